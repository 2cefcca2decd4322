using Firth.Text;

namespace Firth.Formats;

/// <summary>What the reader of one file is asked for, and where it accounts for what it leaves out.</summary>
internal sealed record Reading(
    string File, LanguageChooser Languages, ReadingReport Report, InputOptions Options, bool IsDictionary)
{
    /// <summary>What a blank or bad line gives in a file where pair N must be line N.</summary>
    public static SentencePair Blank { get; } = new("", "");

    /// <summary>Counts a unit that is left out as a matter of course. The reason follows a number, as in "3 fuzzy".</summary>
    public void Skip(string reason, long line) => Report.Skip(reason, File, line);

    /// <summary>Counts a unit that is left out because something is wrong with it.</summary>
    public void Reject(string fault, long line) => Report.Reject(fault, File, line);

    /// <summary>The pair, turned the wanted way, unless it is in other languages or a side is empty.</summary>
    public SentencePair? Pair(string source, string target, long line, Direction direction = Direction.Forward)
    {
        if (string.IsNullOrWhiteSpace(source))
            Skip("without text", line);
        else if (string.IsNullOrWhiteSpace(target))
            Skip(ReadingReport.Untranslated, line);
        else if (direction == Direction.Neither)
            Skip(ReadingReport.OtherLanguages, line);
        else
            return direction == Direction.Forward ? new(source, target) { Line = line } : new(target, source) { Line = line };
        return null;
    }
}
