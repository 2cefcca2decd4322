using Firth.Decoding;
using Firth.Distribution;
using Firth.Infrastructure;
using Firth.Memory;
using Firth.Methods;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;
using Firth.Storage;
using Firth.Text;
using Firth.Tuning;

namespace Firth.Training;

/// <summary>Lists each tuning sentence's best translations under given weights, here or on a cluster.</summary>
internal sealed class TuningDecoder
{
    public const string TaskKind = "tune";

    private readonly ModelContents _model;
    private readonly TuningSet _set;
    private readonly TranslationMemory[] _memories;
    private readonly int _listLength;

    // The model's target words, and after them those that only the references have.
    private readonly Vocabulary _words;
    private string? _modelPath;

    public TuningDecoder(ModelContents model, TuningSet set, int listLength = 100)
    {
        (_model, _set, _memories, _listLength) = (model, set, set.MemoriesIn(model), listLength);
        var words = new Vocabulary.Builder(model.TargetVocabulary);
        foreach (string word in set.References.SelectMany(all => all).SelectMany(reference => reference))
            words.Add(word);
        _words = words.Build();
    }

    public bool CountsLetters => _model.Settings.IsTunedOnLetters;

    /// <summary>Each sentence's references, in the ids of the candidates.</summary>
    public int[][][] References =>
        [.. _set.References.Select(all => Array.ConvertAll(all, words => CountsLetters ? LetterRuns.Of(words) : _words.FindAll(words)))];

    public static void RunTask(ClusterTask task)
    {
        using var file = Container.Open(new(task.Input.Get<char>("model").Span), ContainerKind.Checkpoint);
        var model = MethodCatalog.ReadModel(file);
        var set = TuningSet.Read(task.Input, model);
        var decoder = new TuningDecoder(model, set, task.Input.Get<int>("list-length")[0]);
        Candidate[][] lists = decoder.Decode([.. task.Input.Get<float>("weights").Span], task.ShareOf(set.Pairs.Count), task.Job);

        task.Output.Add<int>("lengths", [.. lists.Select(list => list.Length)]);
        Jagged.Of(lists.SelectMany(list => list).Select(candidate => candidate.Words)).Write(task.Output, "words");
        Jagged.Of(lists.SelectMany(list => list).Select(candidate => candidate.Features)).Write(task.Output, "features");
    }

    /// <summary>The words of each sentence's best translation under the model's own weights.</summary>
    public string[][] Translate(Job job) => Decode(
        weights: null, [.. Enumerable.Range(0, _set.Pairs.Count)], job,
        draft => Array.ConvertAll(draft.Hypotheses[0].Words, draft.Sentence.TargetSpelling));

    public Candidate[][] Decode(float[] weights, Job job) => Decode(weights, [.. Enumerable.Range(0, _set.Pairs.Count)], job);

    public Candidate[][] Decode(float[] weights, Cluster cluster, Job job)
    {
        _modelPath ??= cluster.Work.For("model", _model.Write).Share("model", _model.Write);
        return [.. cluster.Run(TaskKind, file =>
        {
            file.Add<char>("model", _modelPath);
            file.Add<float>("weights", weights.AsSpan());
            file.Add<int>("list-length", [_listLength]);
            _set.Write(file);
        }, job).SelectMany(ReadLists)];
    }

    private static IEnumerable<Candidate[]> ReadLists(Container file)
    {
        (var words, var features, int first) = (Jagged<int>.Read(file, "words"), Jagged<float>.Read(file, "features"), 0);
        foreach (int length in file.Get<int>("lengths").Span.ToArray())
        {
            yield return [.. Enumerable.Range(first, length).Select(row => new Candidate([.. words[row]], [.. features[row]]))];
            first += length;
        }
    }

    private Candidate[][] Decode(float[] weights, int[] sentences, Job job) => Decode(weights, sentences, job, draft =>
        Array.ConvertAll(draft.Hypotheses, hypothesis => new Candidate(WordsOf(draft.Sentence, hypothesis), hypothesis.Features)));

    private T[] Decode<T>(float[]? weights, int[] sentences, Job job, Func<Draft, T> read)
    {
        var results = new T[sentences.Length];
        job.For(results.Length, _model.CreateDecoder, (place, decoder) =>
        {
            weights?.CopyTo(decoder.Features.Weights, 0);
            Draft draft = Draft.Split(_model, _set.Pairs[sentences[place]].Source, _listLength, _memories[sentences[place]]).Single();
            Amounts.Keep(draft);
            draft.Decode(decoder, _model.Settings.Limits, job.Cancellation);
            results[place] = read(draft);
        });
        return results;
    }

    private int[] WordsOf(Sentence sentence, Hypothesis hypothesis) => CountsLetters
        ? LetterRuns.Of(hypothesis.Words.Select(sentence.TargetSpelling))
        : Array.ConvertAll(hypothesis.Words, word => sentence.IsKnownTarget(word) ? word : _words.Find(sentence.TargetSpelling(word)));
}
