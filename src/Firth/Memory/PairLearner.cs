using System.Text;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Learning;
using Firth.Memory.Indexing;
using Firth.Memory.Journaling;
using Firth.Text;

namespace Firth.Memory;

/// <summary>
/// Turns pairs into linked words, and indexes them. <see cref="Link"/> may be used by any thread, the rest by one at a time.
/// </summary>
internal sealed class PairLearner(IPairReader reader, GrowingVocabulary sourceWords, GrowingVocabulary targetWords)
{
    /// <summary>The most characters on either side of a pair.</summary>
    public const int LongestText = 100_000;

    private LearnedPairs.Builder _index = new(sourceWords, targetWords);

    public static LearnedPairs Nothing(Vocabulary sourceWords, Vocabulary targetWords) =>
        new LearnedPairs.Builder(new(sourceWords), new(targetWords)).Snapshot();

    /// <summary>A document's finished translations, in a branch of the corrections' vocabularies.</summary>
    public static LearnedPairs Finished(IEnumerable<SentencePair> pairs, IPairReader reader, LearnedPairs corrections, Job job)
    {
        var learner = new PairLearner(reader, corrections.SourceWords.Branch(), corrections.TargetWords.Branch());
        Correction[] usable = [.. pairs.Where(IsUsable).Select(pair =>
            new Correction(Id: 0, Clean(pair.Source), Clean(pair.Target), pair.Date ?? default) { Context = pair.Context })];
        var linked = new Learned[usable.Length];
        job.For(usable.Length, index => linked[index] = learner.Link(usable[index]));
        foreach (Learned record in linked)
            learner.Add(record, isAbsorbed: false);
        return learner.Snapshot();
    }

    public static bool IsUsable(SentencePair pair) => IsUsable(pair.Source) && IsUsable(pair.Target);

    // Half a surrogate pair would not come back from the journal as it went in.
    public static string Clean(string text) => Nfc.Of(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))).Trim();

    public Learned Link(Correction correction)
    {
        TokenPair tokens = reader.Split(correction.Source, correction.Target);
        return new(correction, tokens.WordsHash, reader.Link(tokens));
    }

    public void Add(Learned record, bool isAbsorbed)
    {
        Correction correction = record.Correction;
        TokenPair tokens = isAbsorbed ? new([], []) : reader.Split(correction.Source, correction.Target);
        string key = reader.KeyOf(correction.Source);

        // Stored links save aligning every pair at each start, unless a retrained model splits the text differently.
        Link[] links = isAbsorbed ? [] : record.Fits(tokens) ? record.Links : reader.Link(tokens);
        _index.Add(new(correction, sourceWords.AddAll(tokens.Source), targetWords.AddAll(tokens.Target), links)
        {
            Key = key,
            Skeleton = Skeleton.HashOf(key),
            WordsHash = tokens.WordsHash,
            Batch = record.Batch,
            IsAbsorbed = isAbsorbed,
        });
    }

    /// <summary>Drops the other pairs, by building the index again.</summary>
    public void Keep(Func<Correction, bool> isKept)
    {
        LearnedPairs before = Snapshot();
        _index = new(sourceWords, targetWords);
        foreach (LearnedPair pair in before.All.Where(pair => isKept(pair.Correction)))
            _index.Add(pair);
    }

    public LearnedPairs Snapshot() => _index.Snapshot();

    private static bool IsUsable(string text) => !string.IsNullOrWhiteSpace(text) && text.Length <= LongestText;
}
