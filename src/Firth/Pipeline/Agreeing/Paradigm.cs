namespace Firth.Pipeline.Agreeing;

/// <summary>A word's forms after the numbers of each plural category, as translators wrote them.</summary>
/// <param name="Forms">By category. Some may be missing.</param>
/// <param name="Before">The word before the number, which may govern a case: из 2 файлов, but 2 файла.</param>
/// <param name="Follows">Whether the word follows the number, rather than agreeing with it from afar, as a verb does.</param>
/// <param name="Leads">Whether the word after it agrees too, as a noun does after its adjective.</param>
internal sealed record Paradigm(Dictionary<string, string> Forms, string Before, bool Follows, bool Leads)
{
    /// <summary>How many letters all its forms start with.</summary>
    public int StemLength() => Forms.Values.Min(form => form.AsSpan().CommonPrefixLength(Forms.Values.First()));
}
