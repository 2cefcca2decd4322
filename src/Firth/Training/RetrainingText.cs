using Firth.Learning;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Training;

/// <summary>
/// What a model is retrained on: its own pairs, any that it is given and lacks, and its corrections. A correction takes the place of the
/// pairs that translate its message otherwise, so that it holds even without the journal. One with a scope stays out, and in the journal.
/// </summary>
internal sealed class RetrainingText
{
    private const string FileOfCorrections = "corrections";

    private readonly TrainedPairs _trained;
    private readonly HashSet<int> _outdated = [];

    /// <param name="model">The model, which the caller keeps in use.</param>
    /// <param name="more">Further pairs.</param>
    /// <exception cref="InputException">The model does not hold its training text.</exception>
    public RetrainingText(LiveModel model, IEnumerable<SentencePair> more)
    {
        TranslationMemory memory = model.Memory();
        _trained = memory.Trained is { } trained && (trained.HasTexts || model.Contents.Text.Tokenizer.IsPrepared)
            ? trained
            : throw new InputException(
                "This model does not hold its training text, since it was imported or trained with --no-evidence or without "
                + "exact-matches. Train a new model to the same name: the journal then applies to that.");
        Corrections = memory.Corrections;

        int[] taken = [.. Enumerable.Range(0, Corrections.Count).Where(pair => Corrections[pair].Correction.Scope is null)];
        Absorbed = [.. taken.Select(pair => Corrections[pair].Correction)];
        Fresh = taken.Count(pair => !Corrections[pair].IsAbsorbed);

        // Several translations of one message that were learned together are its plural forms, and all stand.
        SentencePair[] corrected = [.. taken.GroupBy(pair => Corrections[pair].Message)
            .SelectMany(pairs => pairs.Where(pair => pair == pairs.Last() || WereLearnedTogether(pair, pairs.Last()))).Order()
            .Select(Corrections.Text).Select(pair => Keyed(pair with { File = pair.File ?? FileOfCorrections }))];
        ILookup<string, SentencePair> bySource = corrected.ToLookup(pair => pair.Source);
        SentencePair[] offered = [.. more.Select(Keyed).Where(pair => !IsOutdated(pair)), .. corrected];

        HashSet<(SentencePair, string?)> lacking = [.. offered.Select(pair => (pair, pair.Context))];
        HashSet<string> unmet = [.. offered.Select(pair => pair.Source)];
        for (int index = 0; index < _trained.Count; index++)
        {
            SentencePair pair = _trained.Text(index);
            if (IsOutdated(pair))
                _outdated.Add(index);
            lacking.Remove((pair, pair.Context));
            unmet.Remove(pair.Source);
        }

        Added = [.. offered.Where(pair => lacking.Remove((pair, pair.Context)))];
        Unseen =
            [.. Added.GroupBy(pair => pair.Source).Where(alike => alike.Count() == 1 && unmet.Contains(alike.Key)).SelectMany(one => one)];

        SentencePair Keyed(SentencePair pair) =>
            pair with { Source = model.Reader.KeyOf(pair.Source), Target = model.Reader.KeyOf(pair.Target) };

        bool IsOutdated(SentencePair pair) => !bySource[pair.Source].Contains(pair)
            && bySource[pair.Source].Any(correction => correction.Context is null || correction.Context == pair.Context);
    }

    /// <summary>All the model's corrections, as they were when this was made.</summary>
    public LearnedPairs Corrections { get; }

    /// <summary>Those that the retrained model has no more need of.</summary>
    public Correction[] Absorbed { get; }

    /// <summary>How many of those no earlier retraining has absorbed.</summary>
    public int Fresh { get; }

    /// <summary>The pairs that the model lacked.</summary>
    public SentencePair[] Added { get; }

    /// <summary>Those of them whose source is nowhere else in the text.</summary>
    public SentencePair[] Unseen { get; }

    /// <summary>How many of the model's pairs a correction replaces.</summary>
    public int Outdated => _outdated.Count;

    public IEnumerable<SentencePair> Pairs =>
        Enumerable.Range(0, _trained.Count).Where(pair => !_outdated.Contains(pair)).Select(_trained.Text).Concat(Added);

    private bool WereLearnedTogether(int first, int second) => Corrections[first].Batch > 1
        && Corrections[first].Batch == Corrections[second].Batch
        && Corrections[first].Correction.Time == Corrections[second].Correction.Time;
}
