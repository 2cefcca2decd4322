using System.Runtime.InteropServices;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Senses.StandIns.Derivation;

/// <summary>
/// What each source word is linked to in a corpus. This covers more words than the rules do: a word that always shares its
/// target word with a neighbour, as "dignos" shares "worthy" with "de", has no rule of its own.
/// </summary>
/// <param name="texts">Runs of target words, joined by spaces.</param>
/// <param name="shares">For each source word, its main texts with their shares, best first.</param>
internal sealed class LinkedTranslations(Jagged<char> texts, Jagged<Weighted> shares)
{
    private const int LongestRun = 4;
    private const int MostKept = 3;
    private const float LeastShare = 0.1f;
    private const int OccurrencesRead = 100;

    public ReadOnlySpan<Weighted> this[int word] => shares[word];

    public static LinkedTranslations Collect(AlignedCorpus corpus)
    {
        var runs = new Jagged<int>.Builder();
        (long Pair, int Count)[] pairs = [.. Count(corpus, runs).Select(entry => (entry.Key, entry.Value))];
        Array.Sort(Array.ConvertAll(pairs, entry => entry.Pair), pairs);

        var texts = new Jagged<char>.Builder();
        var shares = new Jagged<Weighted>.Builder();
        int[] textOfRun = [.. Enumerable.Repeat(-1, runs.Count)];
        for (int word = 0, start = 0, end = 0; word < corpus.Source.Vocabulary.Count; word++, start = end)
        {
            float total = 0;
            while (end < pairs.Length && pairs[end].Pair >> 32 == word)
                total += pairs[end++].Count;
            shares.Add([.. pairs[start..end]
                .OrderByDescending(entry => entry.Count)
                .Take(MostKept)
                .Where((entry, rank) => rank == 0 || entry.Count >= LeastShare * total)
                .Select(entry => new Weighted(TextOf((int)entry.Pair), entry.Count / total))]);
        }

        return new(texts.Build(), shares.Build());

        int TextOf(int run)
        {
            if (textOfRun[run] < 0)
            {
                textOfRun[run] = texts.Count;
                texts.Add(string.Join(' ', Array.ConvertAll(runs[run].ToArray(), word => corpus.Target.Vocabulary[word])));
            }

            return textOfRun[run];
        }
    }

    public static LinkedTranslations Read(Container file, string name) =>
        new(Jagged<char>.Read(file, $"{name}/texts"), Jagged<Weighted>.Read(file, $"{name}/shares"));

    public void Write(ContainerWriter file, string name)
    {
        texts.Write(file, $"{name}/texts");
        shares.Write(file, $"{name}/shares");
    }

    public ReadOnlySpan<char> Text(int id) => texts[id];

    /// <summary>Counts each source word, in the high half of a key, with each unbroken run of target words that it is linked to.</summary>
    private static Dictionary<long, int> Count(AlignedCorpus corpus, Jagged<int>.Builder runs)
    {
        Dictionary<long, int> counts = [];
        Dictionary<ulong, int> runIds = [];
        int[] read = new int[corpus.Source.Vocabulary.Count];
        for (int pair = 0; pair < corpus.Count; pair++)
        {
            ReadOnlySpan<Link> links = corpus.Links[pair];
            for (int start = 0, end = 0; start < links.Length; start = end)
            {
                while (end < links.Length && links[end].Source == links[start].Source)
                    end++;
                int word = corpus.Source[pair][links[start].Source], length = end - start;
                if (length > LongestRun || links[end - 1].Target - links[start].Target >= length || read[word]++ >= OccurrencesRead)
                    continue;

                ReadOnlySpan<int> run = corpus.Target[pair].Slice(links[start].Target, length);
                ref int id = ref CollectionsMarshal.GetValueRefOrAddDefault(runIds, Hash.Of(run), out bool isKnown);
                if (!isKnown)
                {
                    id = runs.Count;
                    runs.Add(run);
                }

                CollectionsMarshal.GetValueRefOrAddDefault(counts, ((long)word << 32) + id, out _)++;
            }
        }

        return counts;
    }
}
