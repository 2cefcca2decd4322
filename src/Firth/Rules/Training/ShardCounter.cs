using System.Runtime.InteropServices;
using Firth.Infrastructure;
using Firth.Rules.Extraction;
using Firth.Text;

namespace Firth.Rules.Training;

/// <summary>What counting a shard leaves. Rules that start with a gap stand apart, as they do in the table.</summary>
internal sealed record CountedShard(Run<CountedRule> GapFirst, Run<CountedRule> WordFirst, List<TargetTotals.Part> Targets, RuleCensus Census);

/// <summary>How many distinct rules there are before pruning, and how many were seen once and twice.</summary>
internal readonly record struct RuleCensus(long Rules, long Once, long Twice)
{
    /// <summary>The Kneser-Ney discount, held away from the extremes that a tiny corpus gives.</summary>
    public float Discount => Math.Clamp(Once / MathF.Max(1, Once + (2 * Twice)), 0.1f, 0.95f);

    public static RuleCensus operator +(RuleCensus one, RuleCensus other) =>
        new(one.Rules + other.Rules, one.Once + other.Once, one.Twice + other.Twice);
}

/// <summary>
/// One thread's workspace for counting shards. Rules are told apart by 64-bit hashes and remembered by where they occur, so
/// that the many which are pruned are never stored as words. A shard too big for its share of memory is counted in
/// several passes, each over the source sides with a certain hash.
/// </summary>
internal sealed class ShardCounter(AlignedCorpus corpus, RuleSettings settings, RunStore store, int targetBuckets, long memory)
{
    /// <summary>A rule's entries in the tables below, with the slack of their growth.</summary>
    private const int BytesPerRule = 300;

    private readonly RuleExtractor _extractor = settings.CreateExtractor();
    private readonly Dictionary<ulong, int> _ruleIds = [];
    private readonly Dictionary<ulong, int> _sourceIds = [];
    private readonly Arena<Entry> _rules = new();
    private readonly Arena<SideTotals> _sources = new();
    private readonly Arena<LinkVote> _votes = new();
    private readonly Arena<CountedRule> _gapFirst = new();
    private readonly Arena<CountedRule> _wordFirst = new();
    private readonly Arena<TargetTotals.Tally> _tallies = new();
    private readonly Arena<(int Sentence, int Position)> _places = new();
    private readonly HashSet<int> _translatedAlone = [];
    private readonly Arena<RuleSpan> _found = new();
    private readonly Arena<Link> _links = new();
    private readonly int[] _symbols = new int[RuleTable.MaxSideLength];
    private int _loaded = -1;
    private int _pass;
    private int _passes;

    /// <summary>The orientations at the edges of every shard that this counter has seen, if the table has reordering.</summary>
    public EdgeOrientations? Edges { get; } = settings.Reordering == Reordering.None ? null : new(corpus);

    public CountedShard Count(Shard shard, CancellationToken cancellation)
    {
        shard.FindWords(corpus, _places);
        _gapFirst.Clear();
        _wordFirst.Clear();
        _translatedAlone.Clear();
        List<TargetTotals.Part> targets = [];
        RuleCensus census = default;
        _passes = (int)Math.Min(64, 1 + ((long)shard.Tokens * settings.RulesPerWord * BytesPerRule / memory));
        for (_pass = 0; _pass < _passes; _pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            CountExtractedRules();
            CountStrandedWords();
            census += Collect();
            targets.Add(TargetTotals.SetAside(_tallies, targetBuckets, store));
        }

        return new(store.Put<CountedRule>(_gapFirst.Span), store.Put<CountedRule>(_wordFirst.Span), targets, census);
    }

    private void CountExtractedRules()
    {
        foreach ((int sentence, int position) in _places.Span)
        {
            Load(sentence);
            _found.Clear();
            _extractor.ExtractAt(position, _found);
            foreach (ref readonly RuleSpan span in _found.Span)
            {
                if (span.Whole.Source.Length == 1)
                    _translatedAlone.Add(corpus.Source[sentence][position]);
                Add(new(sentence, span));
            }
        }
    }

    // A word that was only ever extracted with its neighbours would be copied as unknown. Its links stand in as rules.
    private void CountStrandedWords()
    {
        foreach ((int sentence, int position) in _places.Span)
        {
            if (_translatedAlone.Contains(corpus.Source[sentence][position]))
                continue;
            Load(sentence);
            foreach (Link link in corpus.Links[sentence])
            {
                if (link.Source == position)
                    Add(new(sentence, new(new(new(position, position + 1), new(link.Target, link.Target + 1)))));
            }
        }
    }

    private void Load(int sentence)
    {
        if (sentence != _loaded)
            _extractor.Load(corpus.Source[sentence].Length, corpus.Target[sentence].Length, corpus.Links[_loaded = sentence]);
    }

    private void Add(in Occurrence occurrence)
    {
        ulong sourceHash = Hash.Of(occurrence.Span.Source.Spell(corpus.Source[occurrence.Sentence], _symbols));
        if (Hash.Bucket(sourceHash, _passes) != _pass)
            return;

        ulong targetHash = Hash.Of(occurrence.Span.Target.Spell(corpus.Target[occurrence.Sentence], _symbols));
        ref int id = ref CollectionsMarshal.GetValueRefOrAddDefault(_ruleIds, Hash.Extend(sourceHash, (long)targetHash), out bool known);
        if (!known)
        {
            ref int source = ref CollectionsMarshal.GetValueRefOrAddDefault(_sourceIds, sourceHash, out bool knownSource);
            source = knownSource ? source : _sources.Add(default);
            _sources[source].Partners++;
            id = _rules.Add(new() { First = occurrence, TargetHash = targetHash, Source = source, Votes = -1 });
        }

        ref Entry rule = ref _rules[id];
        _sources[rule.Source].Count++;
        if (++rule.Count == 2)
            Vote(ref rule, rule.First);
        if (rule.Count >= 2)
            Vote(ref rule, occurrence);
        if (Edges is not null && rule.Count <= ushort.MaxValue)
        {
            (Orientation previous, Orientation next) = _extractor.Links.Orientations(occurrence.Span.Whole);
            rule.Orientations[(int)previous]++;
            rule.Orientations[EdgeOrientations.Kinds + (int)next]++;
            if (!known)
                Edges.Add(occurrence, previous, next);
        }
    }

    private void Vote(ref Entry rule, in Occurrence occurrence)
    {
        _links.Clear();
        occurrence.Span.GetLinks(corpus.Links[occurrence.Sentence], _links);
        ulong links = Hash.Of<Link>(_links.Span);
        int vote = rule.Votes;
        while (vote >= 0 && _votes[vote].Links != links)
            vote = _votes[vote].Next;
        if (vote < 0)
            vote = rule.Votes = _votes.Add(new(links, occurrence, 0, rule.Votes));
        _votes[vote].Count++;
    }

    // Of equally frequent links, the earliest win.
    private Occurrence Elect(in Entry rule)
    {
        (Occurrence winner, int most) = (rule.First, 0);
        for (int vote = rule.Votes; vote >= 0; vote = _votes[vote].Next)
        {
            if (_votes[vote].Count >= most)
                (winner, most) = (_votes[vote].Example, _votes[vote].Count);
        }

        return winner;
    }

    // Pruned rules still count towards the totals of both their sides.
    private RuleCensus Collect()
    {
        _tallies.Clear();
        (int once, int twice) = (0, 0);
        foreach (ref readonly Entry rule in _rules.Span)
        {
            _tallies.Add(new(rule.TargetHash, rule.Count));
            once += rule.Count == 1 ? 1 : 0;
            twice += rule.Count == 2 ? 1 : 0;
            SideTotals source = _sources[rule.Source];
            if (settings.HasEvidence(rule.First.Span, rule.Count, source.Count, corpus.Source.TokenCount))
            {
                (rule.First.Span.StartsWithGap ? _gapFirst : _wordFirst).Add(
                    new() { Example = Elect(rule), Count = rule.Count, Source = source, Orientations = rule.Orientations });
            }
        }

        _ruleIds.Clear();
        _sourceIds.Clear();
        _rules.Clear();
        _sources.Clear();
        _votes.Clear();
        return new(_tallies.Count, once, twice);
    }

    private struct Entry
    {
        public ulong TargetHash;
        public Occurrence First;
        public int Source;
        public int Count;

        /// <summary>The head of a list of votes, which is empty until the rule is seen again.</summary>
        public int Votes;
        public OrientationCounts Orientations;
    }

    private record struct LinkVote(ulong Links, Occurrence Example, int Count, int Next);
}
