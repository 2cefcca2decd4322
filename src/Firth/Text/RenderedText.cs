using Firth.Messages;

namespace Firth.Text;

/// <summary>One word of a translation, as the decoder gives it.</summary>
/// <param name="Text">A model word, or literal text.</param>
/// <param name="Copies">The position of the source word that it copies, or -1.</param>
/// <param name="IsLiteral">Whether <paramref name="Text"/>, which may be several words, must be written exactly.</param>
internal readonly record struct TargetWord(string Text, int Copies = -1, bool IsLiteral = false)
{
    /// <summary>Whether it is a word that the model put together or guessed, and that no text has shown it.</summary>
    public bool IsUnseen { get; init; }

    public static TargetWord Literal(string text) => new(text, IsLiteral: true);
}

/// <summary>A finished translation.</summary>
/// <param name="Segment">What the user gets, with the source's codes.</param>
/// <param name="Words">Where each target word stands in it. A word that was dropped, such as a repeated placeholder, is empty.</param>
internal sealed record RenderedText(Segment Segment, Range[] Words)
{
    public string Text => Segment.Text;

    /// <summary>The words as they are, with a space between them.</summary>
    public static RenderedText Join(IEnumerable<string> words)
    {
        string[] all = [.. words];
        var ranges = new Range[all.Length];
        for (int index = 0, start = 0; index < all.Length; start += all[index++].Length + 1)
            ranges[index] = start..(start + all[index].Length);
        return new(new(string.Join(' ', all)), ranges);
    }
}
