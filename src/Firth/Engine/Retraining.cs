using Firth.Memory;
using Firth.Methods;
using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Training;

namespace Firth.Engine;

/// <summary>Trains a model again, on its own text and its corrections, and measures what that brings.</summary>
public sealed class Retraining
{
    // One in so many of the new pairs is held out for a trial, which with fewer than the least would show only noise.
    private const int HeldOutStep = 4, FewestHeldOut = 25, MostHeldOut = 1000;

    private readonly Model _model;
    private readonly RetrainingText _text;

    /// <param name="model">The model, which the caller keeps open meanwhile. It is not changed.</param>
    /// <param name="more">Further pairs to train on. Those that the model has already are not counted twice.</param>
    /// <exception cref="InputException">The model does not hold its training text.</exception>
    public Retraining(Model model, IEnumerable<SentencePair>? more = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        (_model, _text) = (model, model.Live.Using(() => new RetrainingText(model.Live, more ?? [])));
        ModelSettings settings = model.Contents.Settings;
        Options = new(settings.SourceLanguage, settings.TargetLanguage)
        {
            Tokenized = model.Contents.Text.Tokenizer.IsPrepared,
            Decoder = settings.Decoder,
            SourceParser = model.Contents.SourceParser,
            With = [.. settings.Methods.Where(name => MethodCatalog.Find(name) is { IsDefault: false })],
            Without = [.. MethodCatalog.DefaultsOf(settings.Release).Except(settings.Methods)],
        };
    }

    /// <summary>
    /// The options that the model was trained with. It does not hold a dictionary or untranslated text: give those again.
    /// </summary>
    public TrainingOptions Options { get; }

    /// <summary>How many corrections become training text. Those with a scope stay corrections.</summary>
    public int CorrectionsAbsorbed => _text.Fresh;

    /// <summary>How many pairs the training text gains.</summary>
    public int PairsAdded => _text.Added.Length;

    /// <summary>How many of its pairs give way to a correction of the same message.</summary>
    public int PairsReplaced => _text.Outdated;

    /// <summary>
    /// The new model, with all the corrections. Those that it absorbed still decide their own messages, and count for nothing more.
    /// </summary>
    /// <exception cref="InputException">The text or an option can't be used.</exception>
    public Model Train(
        TrainingOptions? options = null, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        using var lease = _model.Live.Use();
        Model trained = Trainer.Train(_text.Pairs, options ?? Options, progress, cancellation);
        var model = new Model(trained.Contents with { Absorbed = AbsorbedCorrections.Of(_text.Absorbed) }, workFiles: trained);
        model.Corrections.Adopt(_text.Corrections.All);
        return model;
    }

    /// <summary>
    /// Holds some of the new pairs out, and drafts them twice: with the old model and its other corrections, and with a model that was
    /// retrained without them. It takes as long as <see cref="Train"/>. Null if too few pairs are new.
    /// </summary>
    public RetrainingTrial? Try(
        TrainingOptions? options = null, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        int step = Math.Max(HeldOutStep, 1 + (_text.Unseen.Length / MostHeldOut));
        SentencePair[] heldOut = [.. _text.Unseen.Where((_, index) => index % step == step - 1)];
        if (heldOut.Length < FewestHeldOut)
            return null;

        options ??= Options;
        HashSet<string> sources = [.. heldOut.Select(pair => pair.Source)];
        using var lease = _model.Live.Use();
        using var before = new Model(_model.Contents);
        before.Corrections.Adopt(_text.Corrections.All.Where(pair => !sources.Contains(pair.Key)));
        using Model after = Trainer.Train(_text.Pairs.Where(pair => !sources.Contains(pair.Source)), options, progress, cancellation);
        return new(heldOut, Draft(before), Draft(after));

        string[] Draft(Model model) => [.. new Translator(model, new() { Threads = options.Threads })
            .TranslateTogether(heldOut.Select(pair => pair.Source), cancellation: cancellation).Select(draft => draft.Text)];
    }
}

/// <summary>How pairs that neither had seen were drafted by a model and by its retrained successor.</summary>
public sealed class RetrainingTrial
{
    internal RetrainingTrial(SentencePair[] pairs, string[] before, string[] after) => (Pairs, Before, After) = (pairs, before, after);

    /// <summary>The pairs that were held out.</summary>
    public IReadOnlyList<SentencePair> Pairs { get; }

    /// <summary>The old model's draft of each.</summary>
    public IReadOnlyList<string> Before { get; }

    /// <summary>The retrained model's.</summary>
    public IReadOnlyList<string> After { get; }
}
