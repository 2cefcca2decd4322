using System.Text.RegularExpressions;

namespace Firth.Messages;

/// <summary>
/// One family of codes. Its grammar both finds the codes, so that they are protected, and tells whether a translation is sound.
/// A syntax is tried at one position at a time, and looks a bounded way ahead or stops where its next attempt would start, so
/// hostile text costs linear time. Immutable.
/// </summary>
internal abstract class MessageSyntax
{
    protected const RegexOptions Options =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    /// <summary>The characters at which it is tried.</summary>
    public abstract string Symbols { get; }

    /// <summary>Whether its codes only dress the text, and so say nothing of how a program fills it in.</summary>
    public virtual bool IsMarkup => false;

    /// <summary>The characters that a program takes for a fault if they are no part of a code.</summary>
    protected virtual string Reserved => "";

    private CodeFinder Alone => field ??= new([this]);

    /// <summary>Adds the code that holds the symbol at the reader's position, if there is one.</summary>
    public abstract bool TryRead(ref CodeReader reader);

    /// <summary>How the text of this source's translation must be escaped, if at all.</summary>
    public virtual Func<string, int, string?>? EscaperFor(Segment source) => null;

    /// <summary>Whether a program that formats the source can format the translation with the same arguments.</summary>
    /// <param name="source">The message. If it is malformed, its translation may be too.</param>
    /// <param name="translation">Its translation.</param>
    /// <param name="inPart">Whether the translation may ignore arguments, as "one file" does.</param>
    public virtual bool Agree(string source, string translation, bool inPart) =>
        (SignatureOf(source) is { } sound ? (sound, SignatureOf(translation)) : (AsFound(source), AsFound(translation)))
        is (var before, { } after) && (inPart ? MayIgnoreSome(before, after) : before.IsSameAs(after));

    /// <summary>The arguments that a text's codes of this family take, whatever else is wrong with it.</summary>
    public IEnumerable<Argument> ArgumentsOf(string text) => Alone.Read(new(text)).Codes.SelectMany(code => code.Arguments);

    protected static int Length(Regex pattern, ReadOnlySpan<char> text)
    {
        Regex.ValueMatchEnumerator matches = pattern.EnumerateMatches(text);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    /// <summary>The index of the bracket that closes the first character of the text, or -1.</summary>
    protected static int IndexOfClosing(ReadOnlySpan<char> text, char closing)
    {
        for (int index = 0, depth = 0; index < text.Length; index++)
        {
            depth += text[index] == text[0] ? 1 : text[index] == closing ? -1 : 0;
            if (depth == 0)
                return index;
        }
        return -1;
    }

    protected virtual bool MayIgnoreSome(Signature source, Signature translation) => source.Includes(translation);

    /// <summary>The arguments that a text takes, or nothing if it is malformed.</summary>
    protected virtual Signature? SignatureOf(string text) =>
        CodesOf(text) is { } codes ? new(codes.SelectMany(code => code.Arguments)) : null;

    /// <summary>The codes of this family alone, or nothing if a reserved character stands outside them.</summary>
    protected Code[]? CodesOf(string text)
    {
        Code[] codes = Alone.Read(new(text)).Codes;
        int from = 0;
        foreach (Code code in codes)
        {
            if (text.AsSpan(from..code.Start).ContainsAny(Reserved))
                return null;
            from = code.End;
        }
        return text.AsSpan(from).ContainsAny(Reserved) ? null : codes;
    }

    private Signature AsFound(string text) => new(ArgumentsOf(text));
}
