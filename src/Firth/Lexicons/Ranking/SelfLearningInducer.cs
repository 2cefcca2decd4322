using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons.Ranking;

/// <summary>
/// The default method. Words are compared in several kinds of context, and a ranker weighs those similarities together
/// with frequency, spelling and grammar. The ranker is trained on the user's own dictionary, each entry treated as if it
/// were unknown, so the weights suit the language pair. Confident guesses then join the dictionary, which makes more
/// contexts comparable, and the work is repeated.
/// </summary>
internal sealed class SelfLearningInducer
{
    private const string Stage = "Inducing translations";
    private const int Rounds = 3;
    private const int NearRadius = 2, WideRadius = 10;
    private const float LeastConfidence = 0.15f;

    private readonly WordPools _pools;
    private readonly Evidence _evidence;
    private readonly Job _job;
    private readonly ContextView[] _views;
    private readonly ICue[] _cues;
    private readonly Proposals _proposals;

    // What one round hands to the next.
    private ContextVectors _dictionary;
    private float[][]? _hubness;

    private SelfLearningInducer(InductionTask task, Evidence evidence, Job job)
    {
        (_pools, _dictionary, _evidence, _job) = (new(task), task.Seeds, evidence, job);
        _views = [.. Views()];
        _cues = [.. Cues()];
        _proposals = new(_pools, _cues, _pools.SourceWords[.._pools.LearningCount], _pools.TargetWords, job);
    }

    public static InductionResult Induce(InductionTask task, Evidence evidence, Job job)
    {
        job.Report("Counting contexts");
        var inducer = new SelfLearningInducer(task, evidence, job);
        for (int round = 1; round < Rounds && evidence.HasFlag(Evidence.SelfLearning); round++)
        {
            job.Report(Stage, (round - 1.0) / Rounds);
            inducer.ExtendDictionary();
        }

        job.Report(Stage, (Rounds - 1.0) / Rounds);
        InductionResult result = inducer.Answer(task);
        job.Report(Stage, 1);
        return result;
    }

    private void ExtendDictionary()
    {
        Round round = StartRound(Project(new(_dictionary, _pools.Source, _job)));
        _hubness = round.Hubness();
        _dictionary = ContextVectors.Build(_dictionary.Count, _dictionary.Dimensions, _job, (word, entry) =>
        {
            int row = _pools.RowOf[word];
            bool isGuessed = _pools.Seeds[word].IsEmpty && row >= 0 && row < _pools.LearningCount;
            entry.Add(isGuessed ? [.. round.Rank(row).TakeWhile(guess => guess.Weight >= LeastConfidence)] : _pools.Seeds[word]);
        });
    }

    private InductionResult Answer(InductionTask task)
    {
        var bridge = new Bridge(_dictionary, _pools.Source, _job);
        (ContextVectors Source, ContextVectors Target)[] projected = Project(bridge);
        return new(
            StartRound(projected).Answer(task.Words, new(_pools, _cues, task.Words, task.Candidates, _job), task.Top),
            (source, target) => _views.Take(2).SelectMany((view, i) => view.SharedContexts(projected[i], bridge, source, target)));
    }

    private (ContextVectors Source, ContextVectors Target)[] Project(Bridge bridge) =>
        Array.ConvertAll(_views, view => view.Project(bridge, _job));

    private Round StartRound((ContextVectors Source, ContextVectors Target)[] projected) =>
        new(_pools, new(_pools, projected, _evidence, _hubness, _job), _cues, _proposals, _job);

    /// <summary>The first two are bags of words, which also supply the contexts that users are shown.</summary>
    private IEnumerable<ContextView> Views()
    {
        (MonolingualText source, MonolingualText target) = (_pools.Source, _pools.Target);
        yield return Windows(NearRadius);
        if (!_evidence.HasFlag(Evidence.MoreViews))
            yield break;
        yield return Windows(WideRadius);
        yield return Windows(1, byPosition: true);
        if (source.Parse is not null && target.Parse is not null)
            yield return new(_pools, DependencyContexts.CountTriples(source, target, _job), _job);

        ContextView Windows(int radius, bool byPosition = false) => new(
            _pools,
            (source.Concordance.CountWindows(radius, _job, byPosition), target.Concordance.CountWindows(radius, _job, byPosition)),
            _job);
    }

    private IEnumerable<ICue> Cues()
    {
        (MonolingualText source, MonolingualText target) = (_pools.Source, _pools.Target);
        if (_evidence.HasFlag(Evidence.Frequency))
            yield return new FrequencyCue(source, target);
        if (_evidence.HasFlag(Evidence.Tags))
            yield return new AgreementCue(_pools.Seeds, WordTags.Of(source, _job).Likeliest, WordTags.Of(target, _job).Likeliest, _job);
        if (!_evidence.HasFlag(Evidence.Spelling))
            yield break;
        yield return new CognateCue(_pools, _job);
        yield return new RelativesCue(_pools, _job);
        for (int length = 1; length <= 3; length++)
            yield return AgreementCue.OfEndings(_pools, length, _job);
    }
}
