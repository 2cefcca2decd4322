using System.Collections.Concurrent;
using Firth.Alignment.Joint;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>One pair's links, ordered by source and then by target.</summary>
/// <param name="Links">The links.</param>
/// <param name="Confidences">Each link's confidence, from 0 to 1.</param>
/// <param name="Score">How well the two sentences translate each other, from 0 to 1.</param>
internal sealed record PairLinks(Link[] Links, float[] Confidences, float Score);

/// <summary>A trained word aligner. Immutable, and safe to share between threads.</summary>
internal sealed class AlignmentModel
{
    /// <summary>Pairs with a longer side are left out of training, and are aligned in pieces.</summary>
    public const int LongestSentence = 255;

    private const int BatchSize = 256;

    private readonly JointParameters _parameters;
    private readonly ConcurrentBag<JointInference> _idle = [];

    private AlignmentModel(JointParameters parameters) => _parameters = parameters;

    /// <summary>Learns from a corpus, and links it. Every pair gets a row, which is empty if one of its sides is.</summary>
    public static (AlignmentModel Model, Jagged<Link> Links) Train(ParallelCorpus corpus, AlignmentSettings settings, Job job)
    {
        int[] usable = [.. Enumerable.Range(0, corpus.Count).Where(pair => Fits(corpus.Source[pair].Length, corpus.Target[pair].Length))];
        var model = new AlignmentModel(new JointTrainer(corpus, usable, settings.Priors, job).Train());
        return (model, model.Align(corpus, settings, job));
    }

    /// <summary>Opens a stored model. The vocabularies may have gained words since it was trained.</summary>
    public static AlignmentModel Read(Container file, string name, Vocabulary source, Vocabulary target) =>
        new(JointParameters.Read(file, name, source, target));

    public void Write(ContainerWriter file, string name) => _parameters.Write(file, name);

    /// <summary>p(target | source), or 0 for words that were never linked.</summary>
    public float TargetGivenSource(int source, int target) =>
        _parameters.Pairs[0][source, target] is > 0 and float count ? count / _parameters.Source.Linked[0][source] : 0;

    /// <summary>p(source | target), or 0 for words that were never linked.</summary>
    public float SourceGivenTarget(int source, int target) =>
        _parameters.Pairs[0][source, target] is > 0 and float count ? count / _parameters.Target.Linked[0][target] : 0;

    /// <summary>Links one pair, given as the tokeniser's words. Of the settings, only the symmetrisation and threshold count.</summary>
    public PairLinks Align(ReadOnlySpan<string> source, ReadOnlySpan<string> target, AlignmentSettings? settings = null)
    {
        if (!Fits(source.Length, target.Length))
            return new([], [], 0);
        settings ??= AlignmentSettings.Default;
        JointInference inference = _idle.TryTake(out JointInference? idle) ? idle : new(_parameters);
        inference.Source.Set(source);
        inference.Target.Set(target);
        inference.Run([], [], []);
        Link[] links = [.. new Symmetrizer().Links(inference.Posteriors, settings.Symmetrization, settings.Threshold)];
        float[] confidences = [.. links.Select(link => inference.Posteriors.Confidence(link.Source + 1, link.Target + 1))];
        var result = new PairLinks(links, confidences, inference.Posteriors.Score);
        _idle.Add(inference);
        return result;
    }

    /// <summary>Links every pair of a corpus, whose vocabularies need not be the model's.</summary>
    public Jagged<Link> Align(ParallelCorpus corpus, AlignmentSettings settings, Job job)
    {
        WordForm[] sourceForms = _parameters.Source.Language.Forms(corpus.Source.Vocabulary);
        WordForm[] targetForms = _parameters.Target.Language.Forms(corpus.Target.Vocabulary);
        var links = new Link[corpus.Count][];
        job.For((corpus.Count + BatchSize - 1) / BatchSize, () => (new JointInference(_parameters), new Symmetrizer()), (batch, worker) =>
        {
            (JointInference inference, Symmetrizer symmetrizer) = worker;
            for (int pair = batch * BatchSize; pair < Math.Min(corpus.Count, (batch + 1) * BatchSize); pair++)
            {
                if (!Fits(corpus.Source[pair].Length, corpus.Target[pair].Length))
                    continue;
                inference.Source.Set(corpus.Source[pair], sourceForms);
                inference.Target.Set(corpus.Target[pair], targetForms);
                inference.Run([], [], []);
                links[pair] = [.. symmetrizer.Links(inference.Posteriors, settings.Symmetrization, settings.Threshold)];
            }
        });
        var rows = new Jagged<Link>.Builder();
        foreach (Link[] row in links)
            rows.Add(row);
        return rows.Build();
    }

    private static bool Fits(int source, int target) => source is > 0 and <= LongestSentence && target is > 0 and <= LongestSentence;
}
