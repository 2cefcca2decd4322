using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Rules;
using Firth.Text;

namespace Firth.Decoding;

/// <summary>The options for the current sentence, scored as far as is possible without context. Both searches fill one.</summary>
internal sealed class OptionList(RuleTable table, FeatureSet features)
{
    private readonly Arena<Option> _options = new();
    private readonly Arena<int> _symbols = new();
    private readonly Arena<Link> _links = new();
    private readonly Arena<Reading> _readings = new();
    private readonly Arena<int> _readers = new();

    public Sentence Sentence { get; private set; } = null!;

    public int SequenceCount => features.OfSequences.Length;

    public ref readonly Option this[int index] => ref _options[index];

    public void Begin(Sentence sentence)
    {
        Sentence = sentence;
        _options.Clear();
        _symbols.Clear();
        _links.Clear();
    }

    public ReadOnlySpan<int> Target(scoped in Option option) => _symbols.Slice(option.FirstSymbol, option.Length);

    /// <summary>Every option's symbols, for a <see cref="Reading"/> to point into.</summary>
    public ReadOnlySpan<int> AllSymbols => _symbols.Span;

    /// <summary>What the option's target is to one of <see cref="FeatureSet.OfSequences"/>.</summary>
    public ReadOnlySpan<int> Symbols(scoped in Option option, int sequence) =>
        _symbols.Slice(option.FirstSymbolOf(sequence), option.Length);

    public OptionView View(scoped in Option option) => new()
    {
        Sentence = Sentence,
        Rule = option.Rule,
        Start = option.Start,
        End = option.End,
        SourceWordCount = option.SourceWordCount,
        InGaps = option.InGaps,
        Target = Target(option),
        Links = _links.Slice(option.FirstLink, option.LinkCount),
    };

    /// <summary>Applies a rule, and returns the option's index, or -1 if a forced phrase or the filter forbids it.</summary>
    /// <param name="rule">The rule's id.</param>
    /// <param name="positions">The position that each source symbol matched, or -1 for a gap.</param>
    public int AddRule(int rule, ReadOnlySpan<int> positions)
    {
        (int start, int end, int words) = (int.MaxValue, 0, 0);
        foreach (int position in positions)
        {
            if (position >= 0)
                (start, end, words) = (Math.Min(start, position), position + 1, words + 1);
        }

        Option option = Open(rule, start, end, words);
        if (words < end - start)
            option.InGaps = InGaps(positions, start);
        table.GetTarget(rule, _symbols);
        table.GetLinks(rule, _links);
        foreach (ref Link link in _links.Span[option.FirstLink..])
            link = link with { Source = positions[link.Source] };
        return Close(option, positions);
    }

    /// <summary>Adds one of <see cref="Sentence.Supplied"/>. Returns as <see cref="AddRule"/> does.</summary>
    public int AddSupplied(int index)
    {
        SuppliedPhrase phrase = Sentence.Supplied[index];
        int length = phrase.End - phrase.Start;
        Option option = Open(~index, phrase.Start, phrase.End, length);
        _symbols.AddRange(phrase.Target);
        foreach (Link link in phrase.Links ?? AllLinks(length, phrase.Target.Length))
            _links.Add(link with { Source = phrase.Start + link.Source });
        return Close(option, phrase.IsForced ? [] : [.. Enumerable.Range(phrase.Start, length)]);
    }

    /// <summary>Adds the option of last resort for a word: itself.</summary>
    public int AddCopy(int position) =>
        AddSupplied(Sentence.Supply(new(position, position + 1, [Sentence.TargetId(Sentence.Spellings[position])], PhraseOrigin.Unknown)));

    /// <summary>Has a sequence feature read some options, each run of words without context, and adds that to their estimates.</summary>
    public void Estimate(ReadOnlySpan<int> options, int sequence)
    {
        SequenceFeature feature = features.OfSequences[sequence];
        int emptyState = feature.EmptyState;
        _readings.Clear();
        _readers.Clear();
        foreach (int index in options)
        {
            ref readonly Option option = ref _options[index];
            OptionView view = View(option);
            int first = option.FirstSymbolOf(sequence);
            feature.Project(view, _symbols.Slice(first, option.Length));
            for (int start = 0, end = 0; start < option.Length; start = ++end)
            {
                while (end < option.Length && !Symbol.IsGap(view.Target[end]))
                    end++;
                _readings.Add(new(emptyState, first + start, first + end));
                _readers.Add(index);
            }
        }

        feature.ReadAll(_readings.Span, AllSymbols);
        for (int run = 0; run < _readings.Count; run++)
            _options[_readers[run]].Estimate += features.Weights[feature.Index] * _readings[run].Value;
    }

    public void ScoreOptionFeatures(in Option option, ref Accumulator accumulator)
    {
        OptionView view = View(option);
        foreach (OptionFeature feature in features.OfOptions)
            feature.Score(view, ref accumulator);
    }

    private static ulong InGaps(ReadOnlySpan<int> positions, int start)
    {
        ulong gaps = ulong.MaxValue;
        foreach (int position in positions)
            gaps &= position < 0 ? gaps : ~(1UL << (position - start));
        return gaps;
    }

    private static Link[] AllLinks(int sources, int targets) =>
        [.. Enumerable.Range(0, sources * targets).Select(cell => new Link(cell / targets, cell % targets))];

    private Option Open(int rule, int start, int end, int sourceWordCount) => new()
    {
        Rule = rule,
        Start = start,
        End = end,
        SourceWordCount = sourceWordCount,
        FirstSymbol = _symbols.Count,
        FirstLink = _links.Count,
    };

    private int Close(Option option, ReadOnlySpan<int> positions)
    {
        option.Length = _symbols.Count - option.FirstSymbol;
        option.LinkCount = _links.Count - option.FirstLink;
        if (Sentence.Forced.Count > 0 && !KeepsForcedPhrases(Target(option), positions))
            return -1;
        if (!positions.IsEmpty && Sentence.Filter?.Admits(View(option), positions) == false)
            return -1;

        var accumulator = new Accumulator(features.Weights);
        ScoreOptionFeatures(option, ref accumulator);
        option.Estimate = option.Score = accumulator.Total;
        _symbols.Extend(features.OfSequences.Length * option.Length);
        return _options.Add(option);
    }

    // A rule that touches forced words must translate all of them, and hold each forced target in turn.
    private bool KeepsForcedPhrases(ReadOnlySpan<int> target, ReadOnlySpan<int> positions)
    {
        foreach (SuppliedPhrase forced in Sentence.Forced)
        {
            int touched = 0;
            foreach (int position in positions)
                touched += position >= forced.Start && position < forced.End ? 1 : 0;
            if (touched == 0)
                continue;

            int place = target.IndexOf(forced.Target);
            if (touched < forced.End - forced.Start || place < 0)
                return false;
            target = target[(place + forced.Target.Length)..];
        }

        return true;
    }
}
