using Firth.Checking;
using Firth.Methods.Common;
using Firth.Storage;
using Firth.Text;

namespace Firth.Training;

/// <summary>
/// Takes the links from the pairs that <c>firth check</c> would call mismatches, so that no rule is learned from them. Their targets
/// still serve the language models, and the pairs stay in the memory.
/// </summary>
internal static class Screening
{
    private const float LeastMismatch = 0.8f;

    public static TrainingData Apply(TrainingData data)
    {
        AlignedCorpus corpus = data.Corpus;
        Verdict[] verdicts = new PairJudge(corpus, data.Job).Judge(corpus.Count, data.Job);
        int count = verdicts.Count(verdict => verdict.Mismatch >= LeastMismatch);
        if (count == 0)
            return data;

        data.Job.Note($"Pairs whose sides seem not to translate each other, and give no rules: {count:N0}. 'firth check' lists them.");
        Jagged<Link> links = Jagged.Copy(
            Enumerable.Range(0, corpus.Count), pair => verdicts[pair].Mismatch >= LeastMismatch ? [] : corpus.Links[pair]);
        return data with { Corpus = new(corpus.Source, corpus.Target, links) };
    }
}
