using System.CommandLine;
using Firth.Checking;
using Firth.Engine;
using Firth.Text;
using static System.FormattableString;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class CheckCommand : FirthCommand
{
    private readonly CorpusOptions _corpus = new();
    private readonly Option<string?> _model = File(ModelName, "A model whose training text is learned from too.", "-m");
    private readonly Option<string?> _glossary = File("--glossary", "Terms that the translations must use.");
    private readonly Option<bool> _json = Flag("--json", "Write a line of JSON for each finding.");
    private readonly OutputOption _html = new("--html", "Also write the findings as a page.") { Formats = _ => [".html", ".htm"] };
    private readonly OutputOption _sarif = new("--sarif", "Also write them as SARIF, for CI.") { Formats = _ => [".json"] };
    private readonly Option<string?> _accepted = File("--accepted", "A file of findings to leave out.");
    private readonly OutputOption _acceptAll = new("--accept-all", "Write all findings to this file, for --accepted.");

    private readonly Option<string?> _failOn = Word(
        "--fail-on", "WHAT,...", "Exit with 1 on a finding of these kinds, or of at least this level: note, warning or error.");

    private readonly OutputOption _output = PairOutput.Option();

    public CheckCommand()
        : base("check", "Find the translations that say something else, or would break a program.")
    {
        _output.Description = "Write the pairs without the bad ones: .tmx, .csv, or else TSV.";
        _acceptAll.MayReplace = _accepted;
        Runs(Run, [.. _corpus.All, _model, _glossary, _json, _html, _sarif, _failOn, _accepted, _acceptAll, _output, Threads(), Seed()]);
    }

    private static Func<Finding, bool> Failing(string word) =>
        word is "any" ? _ => true
        : word is "never" or "none" ? _ => false
        : Named<Severity>(word) is { } least ? finding => finding.Severity >= least
        : Named<FindingKind>(word) is { } kind ? finding => finding.Kind == kind
        : throw new InputException($"--fail-on cannot take '{word}'. Give note, warning, error, or any of "
            + $"{string.Join(", ", Enum.GetValues<FindingKind>().Select(FindingText.NameOf))}.");

    private static T? Named<T>(string word)
        where T : struct, Enum =>
            Enum.GetValues<T>().Where(value => FindingText.NameOf(value) == word).Select(value => (T?)value).FirstOrDefault();

    private void Run(Invocation run)
    {
        Func<Finding, bool>[] failing = [.. run.Get(_failOn)?.Split(',', StringSplitOptions.TrimEntries).Select(Failing) ?? []];
        HashSet<string> accepted = run.Get(_accepted) is { } list ? AcceptedFindings.Read(list) : [];
        using Model? model = run.Get(_model) is { } path ? Model.Open(path) : null;
        (string? from, string? to) = _corpus.LanguagesFor(run, model?.SourceLanguage, model?.TargetLanguage);
        if (Path.GetExtension(run.Get(_output))?.ToLowerInvariant() == ".tmx" && (from is null || to is null))
            throw new InputException("TMX names its languages. Give --from and --to.");

        SentencePair[] pairs = [.. _corpus.ReadFor(run, from, to)];
        var options = new CheckOptions
        {
            SourceLanguage = from,
            TargetLanguage = to,
            Model = model,
            Glossary = run.ReadDictionary(_glossary, from, to),
            Threads = run.Job.Threads,
            Seed = run.Job.Seed,
        };
        IReadOnlyList<Finding> all = Checker.Check(pairs, options, run.Job.Progress, run.Job.Cancellation);
        Finding[] findings = [.. all.Where(finding => !accepted.Contains(finding.Id))];

        Report(run, findings, pairs.Length);
        if (run.Get(_acceptAll) is { } baseline)
            run.Write(baseline, writer => AcceptedFindings.Write(writer, all));
        string levels = string.Join(", ", findings.CountBy(finding => finding.Severity).OrderByDescending(level => level.Key)
            .Select(level => Invariant($"{level.Value:N0} at {FindingText.NameOf(level.Key)} level")));
        run.Job.Note(Invariant($"{findings.Length:N0} findings in {pairs.Length:N0} pairs") + (levels == "" ? "" : $": {levels}")
            + (all.Count > findings.Length ? Invariant($"; {all.Count - findings.Length:N0} more are accepted.") : "."));
        if (run.Get(_output) is { } cleaned)
        {
            HashSet<int> bad = [.. findings.Where(PairChecker.Condemns).Select(finding => finding.Pair)];
            PairOutput.Write(run, cleaned, pairs.Where((pair, place) => !bad.Contains(place) && pair.Source != ""), from, to);
            run.Job.Note(Invariant($"{cleaned} has all but {bad.Count:N0} of the pairs."));
        }

        if (findings.Any(finding => failing.Any(fails => fails(finding))))
            run.ExitCode = ExitCode.Failure;
    }

    private void Report(Invocation run, Finding[] findings, int pairs)
    {
        if (run.Get(_html) is { } page)
            run.Write(page, writer => HtmlReport.Write(writer, findings, pairs));
        if (run.Get(_sarif) is { } log)
            run.Write(log, writer => SarifReport.Write(writer, findings));

        // Standard output holds one thing.
        if (new[] { _html, _sarif, _output, _acceptAll }.Any(option => run.Get(option) == "-"))
            return;
        foreach (Finding finding in findings)
        {
            if (run.Get(_json))
                run.Output.WriteJsonLine(finding);
            else
                FindingText.Write(run.Output, finding);
        }
    }
}
