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

    /// <summary>The characters that a program takes for a fault if they are no part of a code.</summary>
    protected virtual string Reserved => "";

    /// <summary>Adds the code that holds the symbol at the reader's position, if there is one.</summary>
    public abstract bool TryRead(ref CodeReader reader);

    /// <summary>How the text of this source's translation must be escaped, if at all.</summary>
    public virtual Func<string, int, string?>? EscaperFor(Segment source) => null;

    /// <summary>Whether a program that formats the source can format the translation with the same arguments.</summary>
    /// <param name="source">The message. As in msgfmt, nothing is asked of the translation of one that is itself malformed.</param>
    /// <param name="translation">Its translation.</param>
    /// <param name="inPart">Whether the translation may ignore arguments, as "one file" does.</param>
    public virtual bool Agree(string source, string translation, bool inPart) =>
        SignatureOf(source) is not { } before
        || (SignatureOf(translation) is { } after && (inPart ? MayIgnoreSome(before, after) : before.IsSameAs(after)));

    protected static int Length(Regex pattern, ReadOnlySpan<char> text)
    {
        Regex.ValueMatchEnumerator matches = pattern.EnumerateMatches(text);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    protected virtual bool MayIgnoreSome(Signature source, Signature translation) => source.Includes(translation);

    /// <summary>The arguments that a text takes, or nothing if it is malformed.</summary>
    protected virtual Signature? SignatureOf(string text) => CodesOf(text) is { } codes ? new(codes.SelectMany(code => code.Arguments)) : null;

    /// <summary>The codes of this family alone, or nothing if a reserved character stands outside them.</summary>
    protected Code[]? CodesOf(string text)
    {
        Code[] codes = new CodeFinder([this]).Read(new(text)).Codes;
        int from = 0;
        foreach (Code code in codes)
        {
            if (text.AsSpan(from..code.Start).ContainsAny(Reserved))
                return null;
            from = code.End;
        }
        return text.AsSpan(from).ContainsAny(Reserved) ? null : codes;
    }
}
