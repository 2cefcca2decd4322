using System.Runtime.InteropServices;

namespace Firth.Alignment.Sentences;

/// <summary>
/// Finds pairs of sentences that almost surely match, to steer the search: those that share rare words, lie on the heaviest chain
/// that runs forwards in both texts, and have a neighbour on that chain that keeps pace with them.
/// </summary>
internal static class Landmarks
{
    private const int MostOccurrences = 50;
    private const float LeastProbability = 0.25f;

    /// <summary>Shared words must be as telling as one that occurs this often.</summary>
    private const int TellingOccurrences = 3;

    private const int Neighbourhood = 12;
    private const int MostDrift = 3;

    /// <summary>The landmarks in order, counted from the document's start.</summary>
    public static (int Source, int Target)[] Find(StemLexicon lexicon, Stretch document)
    {
        (int Source, int Target)[] chain = HeaviestChain(Candidates(lexicon, document), document.Targets);
        bool KeepsPace(int first) => first >= 0 && first + 1 < chain.Length
            && (chain[first + 1].Source - chain[first].Source, chain[first + 1].Target - chain[first].Target) is var (sources, targets)
            && sources <= Neighbourhood && Math.Abs(sources - targets) <= MostDrift;
        return [.. chain.Where((_, index) => KeepsPace(index - 1) && KeepsPace(index))];
    }

    private static Dictionary<int, List<int>> Occurrences(Side side, int first, int count)
    {
        Dictionary<int, List<int>> sentences = [];
        for (int sentence = 0; sentence < count; sentence++)
        {
            foreach (int stem in side.Stems[first + sentence])
            {
                List<int> found = CollectionsMarshal.GetValueRefOrAddDefault(sentences, stem, out _) ??= [];
                if (found.Count <= MostOccurrences && (found is [] || found[^1] != sentence))
                    found.Add(sentence);
            }
        }

        return sentences;
    }

    /// <summary>By rising source, and then by falling target, so that no chain can take two of one source sentence.</summary>
    private static List<(int Source, int Target, float Weight)> Candidates(StemLexicon lexicon, Stretch document)
    {
        Dictionary<int, List<int>> inSource = Occurrences(lexicon.From, document.Source, document.Sources);
        Dictionary<int, List<int>> inTarget = Occurrences(lexicon.To, document.Target, document.Targets);
        float sentences = Math.Max(document.Sources, document.Targets), least = MathF.Log(sentences / TellingOccurrences);

        List<(int, int, float)> candidates = [];
        List<(int From, int To, float Probability)> translations = [];
        Dictionary<int, float> weights = [];
        for (int source = 0; source < document.Sources; source++)
        {
            translations.Clear();
            weights.Clear();
            lexicon.Translate(document.Source + source, translations);
            foreach ((int from, int to, _) in translations.Where(one => one.Probability >= LeastProbability).DistinctBy(one => one.To))
            {
                List<int> targets = inTarget.GetValueOrDefault(to) ?? [];
                int occurrences = Math.Max(inSource[from].Count, targets.Count);
                foreach (int target in occurrences <= MostOccurrences ? targets : [])
                    CollectionsMarshal.GetValueRefOrAddDefault(weights, target, out _) += MathF.Log(sentences / occurrences);
            }

            foreach ((int target, float weight) in weights.Where(one => one.Value >= least).OrderByDescending(one => one.Key))
                candidates.Add((source, target, weight));
        }

        return candidates;
    }

    /// <summary>The heaviest increasing subsequence, with a Fenwick tree of the best chain that ends before each target.</summary>
    private static (int Source, int Target)[] HeaviestChain(List<(int Source, int Target, float Weight)> candidates, int targets)
    {
        var tree = new (double Weight, int Last)[targets + 1];
        Array.Fill(tree, (0, -1));
        int[] before = new int[candidates.Count];
        foreach ((int index, (_, int target, float weight)) in candidates.Index())
        {
            (double total, before[index]) = BestBefore(target);
            for (int node = target + 1; node <= targets; node += node & -node)
                tree[node] = total + weight > tree[node].Weight ? (total + weight, index) : tree[node];
        }

        Stack<(int, int)> chain = [];
        for (int index = BestBefore(targets).Last; index >= 0; index = before[index])
            chain.Push((candidates[index].Source, candidates[index].Target));
        return [.. chain];

        (double Weight, int Last) BestBefore(int target)
        {
            (double Weight, int Last) best = (0, -1);
            for (int node = target; node > 0; node -= node & -node)
                best = tree[node].Weight > best.Weight ? tree[node] : best;
            return best;
        }
    }
}
