using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.Published.SenseVectors;

/// <summary>Which way equation 2 of Apidianaki and others is read.</summary>
internal enum EntropySign
{
    /// <summary>A feature weighs more the more evenly it is spread over a word's translations.</summary>
    AsPrinted = -1,

    /// <summary>It weighs less.</summary>
    Turned = 1,
}

/// <summary>
/// The classifier of Apidianaki and others (2012, section 3). Each translation of a word has a vector of the lemmas of the
/// content words that shared a sentence with the word when it was so translated. In a new sentence, a translation scores the
/// mean weight of the lemmas that its vector has in common with the sentence.
/// </summary>
/// <param name="lexicon">Each word's translations, with their probabilities out of context.</param>
/// <param name="vectors">One row for each of the lexicon's items.</param>
/// <param name="features">Each source word's lemma, or <see cref="NoFeature"/> if it is not a content word.</param>
internal sealed class VectorClassifier(Jagged<Weighted> lexicon, Jagged<Weighted> vectors, FlatArray<int> features) : IWordPredictor
{
    private const int NoFeature = -1;

    public static VectorClassifier Train(
        AlignedCorpus corpus, Jagged<Weighted> lexicon, WordTypes source, EntropySign sign, Job job)
    {
        int[] features = [.. source.Lemmas.Zip(source.IsContent, (lemma, isContent) => isContent ? lemma : NoFeature)];
        var concordance = new Concordance(corpus.Source);
        SparseAccumulator counts = new(features.Length), entropies = new(features.Length), spreads = new(features.Length);
        var vectors = new Jagged<Weighted>.Builder();
        for (int word = 0; word < lexicon.Count; word++)
        {
            job.Report("Building sense vectors", (double)word / lexicon.Count);
            Weighted[] translations = [.. lexicon[word]];
            Weighted[][] senses = Array.ConvertAll(translations, sense => Count(corpus, concordance[word], sense.Id, features, counts));
            Weigh(senses, sign, entropies, spreads);
            foreach (Weighted[] sense in senses)
                vectors.Add(sense);
        }

        return new(lexicon, vectors.Build(), features);
    }

    public static VectorClassifier Read(Container file, string name) => new(
        Jagged<Weighted>.Read(file, $"{name}/lexicon"), Jagged<Weighted>.Read(file, $"{name}/vectors"),
        file.Get<int>($"{name}/features"));

    public void Write(ContainerWriter file, string name)
    {
        lexicon.Write(file, $"{name}/lexicon");
        vectors.Write(file, $"{name}/vectors");
        file.Add($"{name}/features", features);
    }

    public Weighted[] Predict(ReadOnlySpan<int> sentence, int position)
    {
        int word = sentence[position];
        if (word >= lexicon.Count || lexicon[word].IsEmpty)
            return [];

        int[] context = [.. Context(sentence, position).Where(feature => feature != NoFeature).Distinct()];
        Weighted[] senses = lexicon[word].ToArray();
        float[] scores = [.. senses.Select((_, sense) => Associate(vectors[lexicon.Starts[word] + sense], context))];

        // Equation 4 gives a feature seen once no weight, so it may be that nothing speaks for any translation.
        if (scores.Sum() <= 0)
            scores = Array.ConvertAll(senses, sense => sense.Weight);
        float total = scores.Sum();
        return [.. senses.Zip(scores, (sense, score) => new Weighted(sense.Id, score / total))];
    }

    /// <summary>The weight of each word of the sentence in the vector of one of the translations that were predicted.</summary>
    public float[] Support(ReadOnlySpan<int> sentence, int position, int sense)
    {
        int row = lexicon.Starts[sentence[position]] + sense;
        return Array.ConvertAll(Context(sentence, position), feature => vectors[row].WeightOf(feature));
    }

    private static Weighted[] Count(
        AlignedCorpus corpus, ReadOnlySpan<Occurrence> occurrences, int translation, int[] features, SparseAccumulator counts)
    {
        foreach ((int pair, int position) in occurrences)
        {
            if (!IsTranslated(corpus.Links[pair], corpus.Target[pair], position, translation))
                continue;
            ReadOnlySpan<int> words = corpus.Source[pair];
            for (int other = 0; other < words.Length; other++)
            {
                if (other != position && features[words[other]] != NoFeature)
                    counts.Add(features[words[other]]);
            }
        }

        return counts.Take().ToArray();
    }

    private static bool IsTranslated(ReadOnlySpan<Link> links, ReadOnlySpan<int> target, int position, int translation)
    {
        foreach (Link link in links)
        {
            if (link.Source == position && target[link.Target] == translation)
                return true;
        }

        return false;
    }

    // Turns the counts of one word's translations into weights, by equations 1 to 4.
    private static void Weigh(Weighted[][] senses, EntropySign sign, SparseAccumulator entropies, SparseAccumulator spreads)
    {
        foreach (Weighted[] sense in senses)
        {
            foreach ((int feature, float count) in sense)
            {
                float share = count / sense.Length;
                entropies.Add(feature, share * MathF.Log(share));
                spreads.Add(feature);
            }
        }

        foreach (Weighted[] sense in senses)
        {
            foreach (ref Weighted feature in sense.AsSpan())
            {
                // Equation 3's shares can pass 1, and so make this negative.
                float global = Math.Max(0, 1 + ((int)sign * entropies[feature.Id] / spreads[feature.Id]));
                feature = new(feature.Id, global * MathF.Log(feature.Weight));
            }
        }

        entropies.Clear();
        spreads.Clear();
    }

    // Equation 5. A common feature of weight 0 counts towards the mean too.
    private static float Associate(ReadOnlySpan<Weighted> vector, int[] context)
    {
        (float total, int common) = (0, 0);
        foreach (int feature in context)
        {
            if (vector.BinarySearch(new IdIs(feature)) is >= 0 and int found)
                (total, common) = (total + vector[found].Weight, common + 1);
        }

        return total / Math.Max(1, common);
    }

    private int[] Context(ReadOnlySpan<int> sentence, int position) =>
        [.. sentence.ToArray().Select((word, other) => other != position && word < features.Length ? features[word] : NoFeature)];

    private readonly struct IdIs(int id) : IComparable<Weighted>
    {
        public int CompareTo(Weighted other) => id - other.Id;
    }
}
