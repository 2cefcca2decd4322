using Firth.Checking;
using Firth.Engine;
using Firth.Text;

namespace Firth.Server.Editing;

/// <summary>Runs the checker over a whole file, which takes seconds. A finding holds for as long as its pair stays as it was.</summary>
internal sealed class FileCheck
{
    private volatile ILookup<SentencePair, Remark>? _found;

    public IEnumerable<Remark> On(IEnumerable<SentencePair> pairs) => _found is { } found ? pairs.SelectMany(pair => found[pair]) : [];

    public void Run(SentencePair[] pairs, CheckOptions options, IProgress<ProgressReport> progress, CancellationToken cancellation) =>
        _found = Checker.Check(pairs, options, progress, cancellation).Where(IsNews).ToLookup(
            finding => pairs[finding.Pair], finding => new Remark(string.Join(' ', [finding.Message, .. finding.Evidence.Take(1)])));

    /// <summary>Matters of form are checked at every edit, by the file's own rules.</summary>
    private static bool IsNews(Finding finding) => finding.Severity > Severity.Note
        && finding.Kind is not (FindingKind.Placeholder or FindingKind.Tag or FindingKind.Plural or FindingKind.Length);
}
