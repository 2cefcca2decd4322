using Firth.Languages;

namespace Firth.Messages;

/// <summary>A segment whose codes have all been found, and the dialect that found them, in which its translation is written.</summary>
internal sealed record Message(Segment Segment, Dialect Dialect)
{
    public string Text => Segment.Text;

    public static Message Read(Segment segment, Dialect dialect) => new(dialect.Read(segment), dialect);

    public Message this[Range range] => this with { Segment = Segment[range] };

    /// <summary>Finishes a translation in which each code is still the source's: translates its choices, and escapes its text.</summary>
    /// <param name="translation">The translation of the whole message.</param>
    /// <param name="language">Its language.</param>
    /// <param name="translateBranch">Translates a branch of a choice, leaving the codes as they are.</param>
    public Revision Finish(Segment translation, LanguageTag language, Func<Message, Segment> translateBranch)
    {
        return Revise(translation, Dialect.EscaperFor(Segment));

        // A choice escapes its own branches, since its rules may differ from those of the text around it.
        Segment Branch(Segment branch) => Revise(translateBranch(this with { Segment = branch }), escape: null).Result;

        Revision Revise(Segment text, Func<string, int, string?>? escape)
        {
            var revision = new Revision(text);
            foreach ((int index, (int start, int end)) in text.Runs().Index())
            {
                for (int at = start; escape is not null && at < end; at++)
                {
                    if (escape(text.Text, at) is { } spelling)
                        revision.Replace(at, at + 1, new Code(CodeRole.Escape, spelling) { Meaning = text.Text[at..(at + 1)] });
                }
                if (text.Codes.ElementAtOrDefault(index) is { Choice: { } choice } code)
                    revision.Replace(code.Start, code.End, choice.Translate(language, Branch));
            }
            return revision;
        }
    }
}
