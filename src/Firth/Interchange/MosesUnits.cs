namespace Firth.Interchange;

internal static class MosesUnits
{
    /// <summary>What Moses and Joshua count for each unknown word, before its weight.</summary>
    public const float UnknownWord = -100;
}
