using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Rules;
using Firth.Text;

namespace Firth.Decoding;

/// <summary>A rule or supplied phrase applied at one place in the sentence. Its arrays lie in an <see cref="OptionList"/>.</summary>
internal struct Option
{
    /// <summary>A rule's id, or the complement of an index into <see cref="Sentence.Supplied"/>.</summary>
    public int Rule;

    /// <summary>From its first source word to the position after its last. Gaps may lie inside and on either side.</summary>
    public int Start, End;

    /// <summary>Its target symbols start here; each sequence feature's symbols follow, <see cref="Length"/> of each.</summary>
    public int FirstSymbol, Length;

    public int FirstLink, LinkCount;

    /// <summary>How many source words it translates itself, rather than through a gap.</summary>
    public int SourceWordCount;

    /// <summary>The weighted sum of the option features.</summary>
    public float Score;

    /// <summary><see cref="Score"/> plus the sequence features' scores without any context.</summary>
    public float Estimate;
}

/// <summary>An option as features see it.</summary>
internal readonly ref struct OptionView
{
    public required Sentence Sentence { get; init; }

    /// <inheritdoc cref="Option.Rule"/>
    public required int Rule { get; init; }

    public required int Start { get; init; }

    public required int End { get; init; }

    /// <inheritdoc cref="Option.SourceWordCount"/>
    public required int SourceWordCount { get; init; }

    /// <summary>Word ids, and negative numbers for gaps.</summary>
    public required ReadOnlySpan<int> Target { get; init; }

    /// <summary>From positions in the sentence to places in <see cref="Target"/>, in source order.</summary>
    public required ReadOnlySpan<Link> Links { get; init; }

    public SuppliedPhrase? Supplied => Rule < 0 ? Sentence.Supplied[~Rule] : null;
}

/// <summary>The options for the current sentence, scored as far as is possible without context. Both searches fill one.</summary>
internal sealed class OptionList(RuleTable table, FeatureSet features)
{
    private readonly Arena<Option> _options = new();
    private readonly Arena<int> _symbols = new();
    private readonly Arena<Link> _links = new();

    public Sentence Sentence { get; private set; } = null!;

    public int Count => _options.Count;

    public ref readonly Option this[int index] => ref _options[index];

    public void Begin(Sentence sentence)
    {
        Sentence = sentence;
        _options.Clear();
        _symbols.Clear();
        _links.Clear();
    }

    public ReadOnlySpan<int> Target(scoped in Option option) => _symbols.Slice(option.FirstSymbol, option.Length);

    /// <summary>What the option's target is to one of <see cref="FeatureSet.OfSequences"/>.</summary>
    public ReadOnlySpan<int> Symbols(scoped in Option option, int sequence) =>
        _symbols.Slice(option.FirstSymbol + ((sequence + 1) * option.Length), option.Length);

    public OptionView View(scoped in Option option) => new()
    {
        Sentence = Sentence,
        Rule = option.Rule,
        Start = option.Start,
        End = option.End,
        SourceWordCount = option.SourceWordCount,
        Target = Target(option),
        Links = _links.Slice(option.FirstLink, option.LinkCount),
    };

    /// <summary>Applies a rule, and returns the option's index, or -1 if it is too poor or a forced phrase forbids it.</summary>
    /// <param name="rule">The rule's id.</param>
    /// <param name="positions">The position that each source symbol matched, or -1 for a gap.</param>
    /// <param name="floor">The lowest estimate worth keeping.</param>
    public int AddRule(int rule, ReadOnlySpan<int> positions, float floor)
    {
        (int start, int end, int words) = (int.MaxValue, 0, 0);
        foreach (int position in positions)
        {
            if (position >= 0)
                (start, end, words) = (Math.Min(start, position), position + 1, words + 1);
        }

        Option option = Open(rule, start, end, words);
        table.GetTarget(rule, _symbols);
        table.GetLinks(rule, _links);
        foreach (ref Link link in _links.Span[option.FirstLink..])
            link = link with { Source = positions[link.Source] };
        return Close(option, positions, floor);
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
        return Close(option, phrase.IsForced ? [] : [.. Enumerable.Range(phrase.Start, length)], float.NegativeInfinity);
    }

    /// <summary>Adds the option of last resort for a word: itself.</summary>
    public int AddCopy(int position) =>
        AddSupplied(Sentence.Supply(new(position, position + 1, [Sentence.TargetId(Sentence.Spellings[position])], PhraseOrigin.Unknown)));

    public void ScoreOptionFeatures(in Option option, ref Accumulator accumulator)
    {
        OptionView view = View(option);
        foreach (OptionFeature feature in features.OfOptions)
            feature.Score(view, ref accumulator);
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

    private int Close(Option option, ReadOnlySpan<int> positions, float floor)
    {
        option.Length = _symbols.Count - option.FirstSymbol;
        option.LinkCount = _links.Count - option.FirstLink;
        if (Sentence.Forced.Count > 0 && !KeepsForcedPhrases(Target(option), positions))
            return Drop(option);

        var accumulator = new Accumulator(features.Weights);
        ScoreOptionFeatures(option, ref accumulator);
        option.Score = accumulator.Total;

        foreach (SequenceFeature feature in features.OfSequences)
        {
            // Log probabilities only lower the estimate, so a poor option is dropped before they are looked up.
            if (accumulator.Total < floor)
                return Drop(option);
            Span<int> symbols = _symbols.Extend(option.Length);
            feature.Project(View(option), symbols);
            accumulator.Add(feature.Index, Estimate(feature, Target(option), symbols));
        }

        option.Estimate = accumulator.Total;
        return option.Estimate < floor ? Drop(option) : _options.Add(option);
    }

    private int Drop(in Option option)
    {
        _symbols.Truncate(option.FirstSymbol);
        _links.Truncate(option.FirstLink);
        return -1;
    }

    private static float Estimate(SequenceFeature feature, ReadOnlySpan<int> target, ReadOnlySpan<int> symbols)
    {
        float total = 0;
        int state = feature.EmptyState;
        for (int place = 0; place < target.Length; place++)
        {
            if (target[place] >= 0)
                total += feature.Read(ref state, symbols[place]);
            else
                state = feature.EmptyState;
        }

        return total;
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
