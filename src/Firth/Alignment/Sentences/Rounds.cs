using System.Runtime.Intrinsics;
using Firth.Infrastructure;

namespace Firth.Alignment.Sentences;

/// <summary>
/// Aligns with lengths and shared spellings, and then again and again with what the surer groups of the round before have taught.
/// </summary>
internal static class Rounds
{
    // The most groups whose words are linked, which takes most of a round's time. A long text also needs fewer rounds.
    private const int EarlySample = 2_500;
    private const int LastSample = 20_000;

    public static Group[][] Run(Bitext text, AlignmentModel? known, Job job)
    {
        var learner = new LexiconLearner(text, known);
        int rounds = text.Source.Count > EarlySample ? 3 : 4;
        var found = new Group[text.Documents.Length][];
        Array.Fill(found, []);
        for (int round = 0; round < rounds; round++)
        {
            job.Report("Pairing sentences", (double)round / rounds);
            Group[] all = [.. found.SelectMany(groups => groups)];
            Group[] sure = Array.FindAll(all, group => group.Shape.IsPaired && group.Confidence >= SentenceGroup.Likely);
            LexiconPair lexicons = learner.Learn(Sample(sure, round == rounds - 1 ? LastSample : EarlySample), job);
            (Habits habits, LengthEvidence lengths) = (new(text, all), new(text, sure));
            Job within = text.Documents.Length > 1 ? job with { Threads = 1 } : job;
            job.For(text.Documents.Length, () => (There: NewSums(), Back: NewSums()), (index, sums) =>
            {
                Stretch document = text.Documents[index];
                var band = Band.Around(Landmarks.Find(lexicons.Forward, document), document);
                WordEvidence? there = null, back = null;
                within.Run(
                    () => there = new(lexicons.Forward, document, band, sums.There),
                    () => back = new(lexicons.Backward, document.Reversed, band.Transposed(), sums.Back));
                found[index] = GroupSearch.Run(document, band, new(document, habits, lengths, there!, back!), job.Cancellation);
            });
        }

        return found;

        Vector256<float>[] NewSums() => new Vector256<float>[text.StemCount];
    }

    /// <summary>At most so many, evenly spread.</summary>
    private static Group[] Sample(Group[] groups, int most) =>
        groups.Length <= most ? groups : [.. Enumerable.Range(0, most).Select(index => groups[(long)index * groups.Length / most])];
}
