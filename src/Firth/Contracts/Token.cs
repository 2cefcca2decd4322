namespace Firth.Text;

/// <summary>What a <see cref="Token"/> is.</summary>
public enum TokenKind
{
    /// <summary>A word. In prepared text, every token is one.</summary>
    Word,

    /// <summary>Digits, with any separators between them: <c>1,000.5</c>.</summary>
    Number,

    /// <summary>A punctuation mark or a symbol.</summary>
    Punctuation,

    /// <summary>A slot that a program fills: <c>%1$s</c>, <c>{count}</c>, <c>$HOME</c>.</summary>
    Variable,

    /// <summary>A URL, an e-mail address or a path.</summary>
    Address,

    /// <summary>A command-line option: <c>--force</c>.</summary>
    Option,

    /// <summary>An emoji, with its modifiers and whatever is joined to it.</summary>
    Emoji,

    /// <summary>A character written in code: <c>&amp;amp;</c>, <c>%%</c>, <c>\u00e9</c>.</summary>
    Entity,

    /// <summary>A line break or tab written in code: <c>\n</c>.</summary>
    Escape,

    /// <summary>An HTML or XML tag.</summary>
    Tag,

    /// <summary>A keyboard shortcut written after a label: <c>(_F)</c>.</summary>
    Accelerator,
}

/// <summary>A word and where it stands in the original text.</summary>
/// <param name="Word">The form that models see: normalised and in lower case.</param>
/// <param name="Start">The offset of its first character, in UTF-16 code units.</param>
/// <param name="Length">Its length in the original text.</param>
/// <param name="Kind">What it is.</param>
public readonly record struct Token(string Word, int Start, int Length, TokenKind Kind = TokenKind.Word)
{
    /// <summary>The offset just past its last character.</summary>
    public int End => Start + Length;

    /// <summary>Whether a translation must hold this token exactly as it is written.</summary>
    public bool IsProtected => Kind is not (TokenKind.Word or TokenKind.Number or TokenKind.Punctuation or TokenKind.Accelerator);
}
