using System.Runtime.InteropServices;
using System.Text;
using Firth.Alignment;
using Firth.Alignment.Joint;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Glossaries;

/// <summary>What a word can be in a term.</summary>
internal enum WordRole : byte
{
    /// <summary>Punctuation, a number or a placeholder, which no term crosses.</summary>
    Barrier,

    /// <summary>A function word, which may stand only inside a term.</summary>
    Function,

    Content,
}

/// <summary>
/// Tells one language's function words from its content words, and general words from those of the subject, by their use alone.
/// <para>
/// A word of the subject keeps particular company, while "also" or "many" can stand in any sentence. So a word's specificity is
/// how far the words that share its sentences depart from those of the whole text. It is measured as the logarithm of
/// sum over v of p(v | word)^2 / p(v), their Renyi divergence, which can be estimated without bias from a few dozen sentences.
/// </para>
/// </summary>
internal sealed class WordProfiles
{
    /// <summary>Enough sentences to judge a word's company by.</summary>
    private const int SampledOccurrences = 2000;

    /// <summary>Words within this distance are tied by grammar rather than by subject.</summary>
    private const int GrammarReach = 2;

    /// <summary>A word is taken to be this specific until so many sentences say otherwise.</summary>
    private const float UsualSpecificity = 0.5f, SpecificitySmoothing = 10;

    private const int LeastFunctionWordCount = 5;

    /// <summary>What many forms take from the log odds of a function word.</summary>
    private const float InflectionOdds = 3;

    private readonly WordRole[] _roles;
    private readonly float[] _specificities, _functionWordOdds;

    /// <param name="corpus">The text.</param>
    /// <param name="job">Threads and cancellation.</param>
    /// <param name="inflects">By word, whether it or its steady translation takes many forms, as nouns, names and verbs do.</param>
    public WordProfiles(Corpus corpus, Job job, bool[] inflects)
    {
        Concordance = new(corpus);
        int words = corpus.Vocabulary.Count;
        _roles = new WordRole[words];
        for (int word = Vocabulary.FirstWord; word < words; word++)
            _roles[word] = IsBarrier(corpus.Vocabulary.Spelling(word)) ? WordRole.Barrier : WordRole.Content;
        _specificities = new float[words];
        float[] shares = CompanyShares();
        job.For(words, () => new SparseAccumulator(words), (word, company) =>
            _specificities[word] = Divergence(word, shares, company));

        var edges = new ClauseEdges(corpus);
        float[] leans = [.. Enumerable.Range(0, words).Select(edges.Lean)];
        _functionWordOdds = [.. Enumerable.Range(0, words)
            .Select(word => FunctionWordOdds(word, edges, leans) - (inflects[word] ? InflectionOdds : 0))];
        for (int word = 0; word < words; word++)
        {
            if (_roles[word] == WordRole.Content && _functionWordOdds[word] > 0)
                _roles[word] = WordRole.Function;
        }
    }

    public Concordance Concordance { get; }

    public Corpus Corpus => Concordance.Corpus;

    public WordRole this[int word] => _roles[word];

    public float Specificity(int word) => _specificities[word];

    /// <summary>The chance that the word is not a function word.</summary>
    public float ContentChance(int word) => 1 / (1 + MathF.Exp(_functionWordOdds[word]));

    /// <summary>How often each run of words that starts with a given one occurs, by <see cref="Hash.Of"/> the run.</summary>
    public Dictionary<ulong, int> CountRuns(int first, int mostWords)
    {
        Dictionary<ulong, int> counts = [];
        foreach ((int sentence, int start) in Concordance[first])
        {
            ReadOnlySpan<int> rest = Corpus[sentence][start..];
            for (int length = 1; length <= Math.Min(mostWords, rest.Length); length++)
                CollectionsMarshal.GetValueRefOrAddDefault(counts, Hash.Of(rest[..length]), out _)++;
        }

        return counts;
    }

    /// <summary>The word's share of all tokens.</summary>
    public float Share(int word) => (float)Concordance[word].Length / Corpus.TokenCount;

    public static bool IsBarrier(ReadOnlySpan<char> word)
    {
        bool startsAsCode = word is ['%' or '{' or '$' or '<' or '&' or '\\' or '/' or '(', ..] or ['-', '-', ..];
        if (startsAsCode || word.Contains("://", StringComparison.Ordinal))
            return true;
        foreach (Rune letter in word.EnumerateRunes())
        {
            if (Rune.IsLetter(letter))
                return false;
        }

        return true;
    }

    // A function word is common, short and at home in any sentence. It seldom ends a clause, and seldom follows an article or
    // a preposition. No one sign is enough, so each adds to the log odds.
    private float FunctionWordOdds(int word, ClauseEdges edges, float[] leans)
    {
        ReadOnlySpan<Occurrence> occurrences = Concordance[word];
        if (occurrences.Length < LeastFunctionWordCount)
            return float.NegativeInfinity;
        float leanedOn = 0;
        foreach ((int sentence, int position) in occurrences)
            leanedOn += position > 0 ? leans[Corpus[sentence][position - 1]] : 0;
        return (0.8f * MathF.Log(Math.Min(Share(word), 0.004f) / 0.002f))
            - (0.35f * (Math.Min(Spelling.Weight(Corpus.Vocabulary.Spelling(word)), 10) - 5))
            - (1.3f * MathF.Log((_specificities[word] + 0.03f) / 0.25f))
            - (0.8f * MathF.Log((edges.Closing(word) + 0.1f) / 0.5f))
            - (4 * Math.Max(0, (leanedOn / occurrences.Length) - 0.35f));
    }

    // The share of each word among those that can be telling company: neither very common nor very rare.
    private float[] CompanyShares()
    {
        int[] counts = Corpus.CountWords();
        int least = Math.Max(3, Corpus.TokenCount / 100_000);
        int most = counts.OrderDescending().ElementAt(Math.Min(60, counts.Length / 20));
        for (int word = 0; word < counts.Length; word++)
            counts[word] = counts[word] < least || counts[word] > most || _roles[word] == WordRole.Barrier ? 0 : counts[word];
        float total = counts.Sum() + 1;
        return Array.ConvertAll(counts, count => count / total);
    }

    private float Divergence(int word, float[] shares, SparseAccumulator company)
    {
        ReadOnlySpan<Occurrence> occurrences = Concordance[word];
        double coincidences = 0, pairs = 0, seen = 0;
        int step = 1 + (occurrences.Length / SampledOccurrences);
        for (int index = 0, last = -1; index < occurrences.Length; index += step)
        {
            (int number, int place) = occurrences[index];
            if (number == last)
                continue;

            // Each word is compared with those of earlier sentences only, so that repeats within one count for nothing.
            ReadOnlySpan<int> sentence = Corpus[last = number];
            int added = 0;
            for (int position = 0; position < sentence.Length; position++)
            {
                if (!IsCompany(sentence[position], position - place))
                    continue;
                coincidences += company[sentence[position]] / shares[sentence[position]];
                added++;
            }

            for (int position = 0; position < sentence.Length; position++)
            {
                if (IsCompany(sentence[position], position - place))
                    company.Add(sentence[position]);
            }

            (pairs, seen) = (pairs + (added * seen), seen + added);
        }

        company.Clear();
        float measured = pairs == 0 ? 0 : (float)Math.Log(Math.Max(1, coincidences / pairs));
        return float.Lerp(measured, UsualSpecificity, SpecificitySmoothing / (SpecificitySmoothing + occurrences.Length));

        bool IsCompany(int other, int offset) => shares[other] > 0 && other != word && Math.Abs(offset) > GrammarReach;
    }
}
