using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Rules;
using Firth.Text;

namespace Firth.Interchange.Tables;

/// <summary>Reads text tables, adding their words to two vocabularies. The features are named table-1, table-2 and so on.</summary>
internal sealed class RuleTableReader(
    Vocabulary.Builder sourceWords, Vocabulary.Builder targetWords, Job job, InputOptions? options = null)
{
    /// <summary>Reads the tables that a moses.ini names, and ranks each source side's rules by its weights.</summary>
    public RuleTable Read(MosesConfiguration moses) => Read(
        moses.Table.Path, moses.IsHierarchical ? RuleFormat.MosesGrammar : RuleFormat.MosesPhrases,
        moses.Table.Weights, moses.Reordering);

    /// <summary>Reads one table. Without <paramref name="weights"/>, rules are ranked by the sum of their features.</summary>
    public RuleTable Read(string path, RuleFormat format, IReadOnlyList<float>? weights = null, MosesReordering? reordering = null)
    {
        Orientations? orientations = reordering is null ? null : ReadOrientations(reordering);
        RuleTableBuilder? table = null;
        foreach (RuleLine rule in Lines(path, format))
        {
            weights ??= [.. Enumerable.Repeat(1f, rule.Scores.Count)];
            if (rule.Scores.Count != weights.Count)
                throw rule.Problem($"the rule has {rule.Scores.Count} score(s), but {weights.Count} are needed. Mend it.");
            table ??= new(FeatureNames(weights.Count), reordering?.Kind ?? Reordering.None);
            table.Add(rule.Source.Span, rule.Target.Span, rule.Scores.Span, rule.Links.Span,
                orientations is null ? [] : orientations.Of(rule));
        }

        return table?.Build(weights)
            ?? throw InputException.In(path, "the table holds no rules. Check that this is the right file.");
    }

    private static string[] FeatureNames(int count) =>
        [.. Enumerable.Range(1, count).Select(column => FormattableString.Invariant($"table-{column}"))];

    private Orientations ReadOrientations(MosesReordering reordering)
    {
        var orientations = new Orientations();
        foreach (RuleLine rule in Lines(reordering.Path, RuleFormat.MosesPhrases))
        {
            if (rule.Scores.Count != reordering.Weights.Count)
                throw rule.Problem($"the line has {rule.Scores.Count} score(s), but {reordering.Weights.Count} are needed. Mend it.");
            orientations.Add(rule);
        }

        return orientations;
    }

    private IEnumerable<RuleLine> Lines(string path, RuleFormat format)
    {
        job.Report($"Reading {Path.GetFileName(path)}");
        var rule = new RuleLine(path, format, sourceWords, targetWords);
        foreach (string line in TextFile.ReadLines(path, options))
        {
            job.Cancellation.ThrowIfCancellationRequested();
            if (rule.Parse(line))
                yield return rule;
        }
    }

    /// <summary>A reordering table, which need not list the phrase table's pairs in their order, nor all of them.</summary>
    private sealed class Orientations
    {
        private readonly Dictionary<ulong, int> _starts = [];
        private readonly Arena<float> _values = new();

        public void Add(RuleLine rule)
        {
            Span<float> read = rule.Scores.Span;
            _starts[Key(rule)] = _values.AddRange(read.Length == RuleTable.ReorderingValues
                ? read
                : [read[0], read[1], read[2], read[2], read[3], read[4], read[5], read[5]]);
        }

        public ReadOnlySpan<float> Of(RuleLine rule) =>
            _starts.TryGetValue(Key(rule), out int start) ? _values.Slice(start, RuleTable.ReorderingValues) : [];

        private static ulong Key(RuleLine rule) =>
            Hash.Extend(Hash.Of<int>(rule.Source.Span), (long)Hash.Of<int>(rule.Target.Span));
    }
}
