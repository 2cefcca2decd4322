using System.Runtime.InteropServices;

namespace Firth.Alignment.Sentences;

/// <summary>
/// What the stems of one language become in the other: counts of word links, over a prior from spelling and from a model. Each sentence
/// sees it without the links of its own group. Otherwise a wrong group would teach the very translations that confirm it.
/// </summary>
internal sealed class StemLexicon
{
    /// <summary>However well a word is known, it may be translated in some other way.</summary>
    private const float MostKnown = 0.9f;

    private const float LeastProbability = 0.02f;

    /// <summary>How many links the same spelling is worth.</summary>
    private const float SpellingCount = 2;

    private readonly int[] _fromCounts;
    private readonly int[] _toCounts;

    // For each stem, its translations, and how often it had the chance of a link.
    private readonly (int Stem, float Count)[][] _rows;
    private readonly float[] _totals;
    private readonly Evidence?[] _own;

    public StemLexicon(Side from, Side to, int stems, IEnumerable<(int From, int To, float Count)> prior, IReadOnlyList<Evidence> taught)
    {
        (From, To, _fromCounts, _toCounts) = (from, to, from.CountStems(stems), to.CountStems(stems));
        (_totals, _own) = (new float[stems], new Evidence?[from.Count]);
        Dictionary<long, float> counts = [];
        foreach ((int stem, int translation, float count) in prior.Concat(SameSpellings()))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(counts, ((long)stem * stems) + translation, out _) += count;
            _totals[stem] += count;
        }

        foreach (Evidence group in taught)
        {
            _own.AsSpan(group.First, group.Sentences).Fill(group);
            foreach (int stem in group.Stems)
                _totals[stem]++;
            foreach ((int stem, int translation, float count) in group.Links)
                CollectionsMarshal.GetValueRefOrAddDefault(counts, ((long)stem * stems) + translation, out _) += count;
        }

        _rows = new (int, float)[stems][];
        Array.Fill(_rows, []);
        foreach (IGrouping<int, KeyValuePair<long, float>> row in counts.GroupBy(pair => (int)(pair.Key / stems)))
        {
            _rows[row.Key] = [.. row.Where(pair => pair.Value >= LeastProbability * _totals[row.Key])
                .Select(pair => ((int)(pair.Key % stems), pair.Value))];
        }
    }

    public Side From { get; }

    public Side To { get; }

    public int Stems => _rows.Length;

    /// <summary>A stem's share of the words of the language that is translated into.</summary>
    public float Share(int translation) => (float)_toCounts[translation] / To.Stems.Items.Length;

    /// <summary>Adds the translations of a sentence's words. What a word's probabilities lack of 1 is not known of it.</summary>
    public void Translate(int sentence, List<(int From, int To, float Probability)> translations)
    {
        Evidence own = _own[sentence] ?? Evidence.None;
        foreach (int stem in From.Stems[sentence])
        {
            int ownCount = own.Stems.AsSpan().Count(stem);
            float total = _totals[stem] - ownCount + 1;
            foreach ((int translation, float count) in _rows[stem])
            {
                float others = count - (ownCount > 0 ? own.CountOf(stem, translation) : 0);
                if (others > LeastProbability * total)
                    translations.Add((stem, translation, MostKnown * others / total));
            }
        }
    }

    /// <summary>A stem that both languages have is likely its own translation, the more so the more alike its counts are.</summary>
    private IEnumerable<(int From, int To, float Count)> SameSpellings() => Enumerable.Range(0, _totals.Length)
        .Where(stem => _fromCounts[stem] > 0 && _toCounts[stem] > 0)
        .Select(stem =>
            (stem, stem, SpellingCount * Math.Min(_fromCounts[stem], _toCounts[stem]) / Math.Max(_fromCounts[stem], _toCounts[stem])));

    /// <summary>What one group teaches: the stems of its sentences on this side, and their links. Each word shares out one count.</summary>
    internal sealed record Evidence(int First, int Sentences, int[] Stems, (int From, int To, float Count)[] Links)
    {
        public static Evidence None { get; } = new(0, 0, [], []);

        public float CountOf(int from, int to)
        {
            float total = 0;
            foreach ((int From, int To, float Count) link in Links)
                total += link.From == from && link.To == to ? link.Count : 0;
            return total;
        }
    }
}
