using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Benchmarks.Papers.WangZhou;

/// <summary>Measures q apart from any aligner, and makes the best and the worst q that cover the same words.</summary>
internal sealed class SimilarityControls(ParallelCorpus corpus, GoldHalves gold, Job job)
{
    /// <summary>Each word gets another's row.</summary>
    public static ContextVectors Shuffled(ContextVectors q)
    {
        int[] covered = [.. Enumerable.Range(0, q.Count).Where(word => !q[word].IsEmpty)];
        var other = covered.Zip(covered.Shuffled()).ToDictionary();
        return q.Subset(Enumerable.Range(0, q.Count).Select(word => other.GetValueOrDefault(word, word)));
    }

    /// <summary>The relative frequencies of the gold links, those of the test half included.</summary>
    public ContextVectors Perfect(ContextVectors q)
    {
        ILookup<int, int> partners = Tokens(Enumerable.Range(0, gold.Links.Length))
            .SelectMany(token => token.Partners, (token, partner) => (token.Word, partner))
            .ToLookup(link => link.Word, link => link.partner);
        return ContextVectors.Build(q.Count, q.Dimensions, job, (word, row) =>
        {
            foreach (int partner in q[word].IsEmpty ? [] : partners[word])
                row.Add(partner);
        }).ToDistributions(job);
    }

    /// <summary>Of the linked words that q covers, the per cent whose partner is its first choice, and is in its row at all.</summary>
    public string Accuracy(ContextVectors q, int[] half, Func<int, int[], bool>? counts = null)
    {
        (int Word, int[] Partners)[] tokens =
            [.. Tokens(half).Where(token => !q[token.Word].IsEmpty && counts?.Invoke(token.Word, token.Partners) != false)];
        double first = tokens.Count(token => token.Partners.Contains(q[token.Word].HeaviestId()));
        double any = tokens.Count(token => token.Partners.Any(partner => q[token.Word].WeightOf(partner) > 0));
        return $"{100 * first / tokens.Length:F1} / {100 * any / tokens.Length:F1} of {tokens.Length:N0}";
    }

    private IEnumerable<(int Word, int[] Partners)> Tokens(IEnumerable<int> pairs) =>
        from pair in pairs
        from links in gold.Links[pair].Sure.GroupBy(link => link.Source)
        select (corpus.Source[pair][links.Key], links.Select(link => corpus.Target[pair][link.Target]).ToArray());
}
