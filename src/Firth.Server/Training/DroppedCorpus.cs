using Firth.Alignment;
using Firth.Documents;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Server.Training;

/// <summary>Reads whatever a person drops as pairs: any memories, or a text and then its translation.</summary>
internal static class DroppedCorpus
{
    /// <summary>Lines that are longer on average are paragraphs, whose sentences have yet to be paired.</summary>
    private const int LongestLines = 250;

    /// <exception cref="InputException">The files cannot be read.</exception>
    public static IEnumerable<SentencePair> Read(string[] paths, string from, string to, Job job)
    {
        var options = new InputOptions { Progress = job.Progress };
        if (paths is [var only] && !BilingualFiles.HoldsPairs(only) && DocumentPairs.FormatOf(only) is { Pairing: Pairing.ByPosition })
            throw InputException.In(only, "this file holds one language. Add its translation.");
        if (paths is not [var source, var target] || paths.All(BilingualFiles.HoldsPairs))
            return CorpusReader.Read(paths, from, to, options);
        return DocumentPairs.AreDocuments(source, target) || AreLineByLine(source, target)
            ? CorpusReader.ReadSides(source, target, from, to, options)
            : PairSentences(DocumentSentences.Read(source, from, options), DocumentSentences.Read(target, to, options), job);
    }

    private static bool AreLineByLine(string source, string target) =>
        (DocumentPairs.FormatOf(source) ?? DocumentPairs.FormatOf(target)) is null
        && TextFile.ReadLines(source).Select(line => line.Length).ToArray() is [_, ..] lengths
        && lengths.Average() <= LongestLines && lengths.Length == TextFile.ReadLines(target).Count();

    private static SentencePair[] PairSentences(string[] source, string[] target, Job job)
    {
        IReadOnlyList<SentenceGroup> groups =
            SentenceAligner.AlignAll([(source, target)], new() { Threads = job.Threads }, job.Progress, job.Cancellation)[0];
        SentencePair[] pairs =
        [
            .. groups.Where(group => group.Confidence >= SentenceGroup.Likely)
                .Select(group => new SentencePair(
                    DocumentSentences.Join(source, group.Source), DocumentSentences.Join(target, group.Target)))
                .Where(pair => pair is { Source: not "", Target: not "" }),
        ];
        job.Note(Invariant($"The documents have {source.Length:N0} and {target.Length:N0} sentences. ")
            + "Those without a sure partner are left out.");
        return pairs;
    }
}
