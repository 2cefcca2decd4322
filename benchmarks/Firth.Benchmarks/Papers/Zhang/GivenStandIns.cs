using Firth.Methods.StandIns.Choosing;
using Firth.Storage;

namespace Firth.Benchmarks.Papers.Zhang;

/// <summary>Stand-ins that were chosen beforehand, so that one choice serves every seed and can be shuffled.</summary>
internal sealed class GivenStandIns(IEnumerable<(UnknownWord Word, int StandIn)> choices) : IStandInChooser
{
    private readonly ILookup<(string, int), int> _choices = choices.ToLookup(choice => KeyOf(choice.Word), choice => choice.StandIn);

    /// <summary>The same stand-ins, dealt out at random among the words that have one.</summary>
    public static (UnknownWord Word, int StandIn)[] Shuffle(IEnumerable<(UnknownWord Word, int StandIn)> choices) =>
        [.. choices.Zip(choices.Shuffled(), (own, other) => (own.Word, other.StandIn))];

    public int Choose(UnknownWord word, PhraseContext context) => _choices[KeyOf(word)].FirstOrDefault();

    public void Write(ContainerWriter file, string name) => throw new NotSupportedException("Given stand-ins are never stored.");

    private static (string, int) KeyOf(UnknownWord word) => (string.Join(' ', word.Spellings), word.Position);
}
