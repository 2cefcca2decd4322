using Firth.Decoding;

namespace Firth.Methods.StandIns;

/// <summary>The positions of a sentence's unknown words that a translator would carry over rather than translate.</summary>
internal sealed class UnseenNames : HashSet<int>
{
    public static UnseenNames Of(Sentence sentence)
    {
        if (sentence.Attached<UnseenNames>() is not { } names)
            sentence.Attach(names = []);
        return names;
    }
}
