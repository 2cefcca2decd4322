using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Rules;

namespace Firth.Methods.Subwords;

/// <summary>Rewards any option for what it shares with the <see cref="Consensus"/>, and prices those that its voice supplied.</summary>
internal sealed class AgreementFeature(Voice voice) : OptionFeature(
    voice.Dimension("agreed-words", 1.2f),
    voice.Dimension("agreed-letters", 0.36f),
    voice.Dimension("letters", 0.03f),
    voice.Dimension("unseen-words", -1.5f),
    voice.Dimension("subword-phrases", 0.4f),
    voice.Dimension("subword-source-words", -1.3f),
    voice.Dimension("subword-share", 0.4f))
{
    private readonly Dictionary<int, Range> _keysOfWords = [];
    private readonly Arena<ulong> _keys = new();
    private Consensus? _consensus;
    private GivenWords _given = null!;

    public override void Begin(Sentence sentence)
    {
        (_consensus, _given) = (voice.In(sentence), new(sentence));
        _keysOfWords.Clear();
        _keys.Clear();
    }

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        if (_consensus is null)
            return;
        (float words, float runs, int letters, int unseen) = (0, 0, 0, 0);
        foreach (int word in option.Target)
        {
            if (Symbol.IsGap(word))
                continue;
            Range place = KeysOf(word, option.Sentence);
            ReadOnlySpan<ulong> keys = _keys.Span[place];
            bool isGiven = _given.Contains(word);
            words += isGiven ? 1 : _consensus.Of(keys[0], option.Start, option.End);
            foreach (ulong key in keys[1..])
                runs += isGiven ? 1 : _consensus.Of(key, option.Start, option.End);
            letters += keys.Length - 1;
            unseen += isGiven || option.Sentence.IsKnownTarget(word) ? 0 : 1;
        }

        accumulator.Add(Index, words);
        accumulator.Add(Index + 1, runs);
        accumulator.Add(Index + 2, letters);
        accumulator.Add(Index + 3, unseen);
        if (option.Supplied is not { } phrase || phrase.Origin != voice.Origin)
            return;
        accumulator.Add(Index + 4, 1);
        accumulator.Add(Index + 5, option.SourceWordCount);
        accumulator.Add(Index + 6, phrase.LogConfidence);
    }

    private Range KeysOf(int word, Sentence sentence)
    {
        if (_keysOfWords.TryGetValue(word, out Range known))
            return known;
        int first = _keys.Count;
        Consensus.AddKeys(sentence.TargetSpelling(word), _keys);
        return _keysOfWords[word] = first.._keys.Count;
    }
}
