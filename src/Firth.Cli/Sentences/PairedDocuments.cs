using Firth.Alignment;
using Firth.Documents;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Cli.Sentences;

/// <summary>A group of sentences, with its text and its files.</summary>
internal sealed record Match(SentenceGroup Group, string Source, string Target, string SourceFile, string TargetFile);

/// <summary>Pairs the sentences of two documents or two folders, as <c>pair</c> and <c>train</c> both do.</summary>
internal sealed record PairedDocuments(string From, string To)
{
    private const int FilesNamed = 5;

    /// <summary>Whether each line is a segment, whatever the file's name.</summary>
    public bool AreLines { get; init; }

    public WordAligner? Lexicon { get; init; }

    /// <summary>Those that are fit for a memory. It says how many there are, and what is left out.</summary>
    public static SentencePair[] Keep(Match[] matches, float leastConfidence, Job job)
    {
        Match[] paired = Array.FindAll(matches, match => match.Source != "" && match.Target != "");
        Match[] kept = Array.FindAll(paired, match => match.Group.Confidence >= leastConfidence);
        int sources = matches.Count(match => match is { Source: not "", Target: "" });
        int targets = matches.Count(match => match is { Source: "", Target: not "" });
        job.Note(Invariant($"Found {kept.Length:N0} pairs. Left out: {paired.Length - kept.Length:N0} doubtful pairs, and {sources:N0} ")
            + Invariant($"source and {targets:N0} target sentences without a translation."));
        foreach (IGrouping<string, Match> file in matches.GroupBy(match => match.SourceFile))
        {
            if (3 * file.Count(match => match is { Source: not "", Target: not "", Group.Confidence: >= SentenceGroup.Likely })
                < file.Count(match => match.Source != "" || match.Target != ""))
            {
                job.Warn($"little of {file.Key} was found in {file.First().TargetFile}. Check that one translates the other.");
            }
        }

        return Array.ConvertAll(kept, match => new SentencePair(match.Source, match.Target) { File = match.SourceFile });
    }

    public Match[] Align(string source, string target, Invocation run)
    {
        Job job = run.Job;
        job.Report("Reading");
        (string Source, string Target)[] files = (Directory.Exists(source), Directory.Exists(target)) switch
        {
            (true, true) => MatchFiles(source, target, job),
            (false, false) => [(source, target)],
            _ => throw new InputException($"Of {source} and {target}, only one is a folder. Give two files, or two folders."),
        };
        (IReadOnlyList<string> Source, IReadOnlyList<string> Target)[] texts =
            [.. files.Select(pair => (Read(pair.Source, From, run), Read(pair.Target, To, run)))];
        IReadOnlyList<IReadOnlyList<SentenceGroup>> groups =
            SentenceAligner.AlignAll(texts, new() { Lexicon = Lexicon, Threads = job.Threads }, job.Progress, job.Cancellation);
        return
        [
            .. groups.SelectMany((found, file) => found.Select(group => new Match(
                group, DocumentSentences.Join(texts[file].Source, group.Source), DocumentSentences.Join(texts[file].Target, group.Target),
                files[file].Source, files[file].Target))),
        ];
    }

    private string[] Read(string path, string language, Invocation run)
    {
        run.Job.Cancellation.ThrowIfCancellationRequested();
        return AreLines ? [.. run.ReadLines(path).Select(Nfc.Of)] : DocumentSentences.Read(path, language, run.InputOptions);
    }

    private (string Source, string Target)[] MatchFiles(string sources, string targets, Job job)
    {
        ((string, string)[] matches, string[] unmatched) =
            new FolderMatcher(From, To).Match(sources, targets, path => AreLines || DocumentSentences.AreIn(path));
        if (matches is [])
            throw new InputException($"No document in {sources} has its like in {targets}. Name both alike, but for {From} and {To}.");
        if (unmatched is not [])
        {
            job.Warn($"these files have no counterpart, and are left out: {string.Join(", ", unmatched.Take(FilesNamed))}"
                + (unmatched.Length > FilesNamed ? Invariant($" and {unmatched.Length - FilesNamed:N0} more.") : "."));
        }

        return matches;
    }
}
