using Firth.Decoding;
using Firth.Engine.Translating;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Engine;

/// <summary>Translates with a model. It is cheap to create, and safe to share between threads.</summary>
public sealed class Translator
{
    private readonly Model _model;
    private readonly TranslationOptions _options;
    private readonly SearchLimits _limits;

    /// <param name="model">The model, which the caller keeps open and disposes.</param>
    /// <param name="options">How to translate.</param>
    public Translator(Model model, TranslationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        (_model, _options) = (model, options ?? new());
        _limits = model.Contents.Settings.Limits with { Beam = _options.Beam ?? model.Contents.Settings.Limits.Beam };
        ArgumentOutOfRangeException.ThrowIfLessThan(_limits.Beam, 1, nameof(TranslationOptions.Beam));
        ArgumentOutOfRangeException.ThrowIfLessThan(_options.Threads, 1, nameof(TranslationOptions.Threads));
        ArgumentOutOfRangeException.ThrowIfNegative(_options.Alternatives, nameof(TranslationOptions.Alternatives));
    }

    /// <summary>Translates a sentence, or a longer text in pieces. Tags and placeholders come out intact.</summary>
    public Translation Translate(string text, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        using Model.Lease lease = _model.Use();
        ModelContents model = _model.Contents;
        PreparedText source = model.Text.Prepare(text, model.SourceVocabulary);
        Decoder decoder = _model.RentDecoder();
        try
        {
            Draft[] drafts = Draft.Split(model, source, 1 + _options.Alternatives);
            foreach (Draft draft in drafts)
            {
                draft.Decode(decoder, _limits, cancellation);
                if (_options.Explain)
                    draft.Explain();
            }

            return new Composer(model, source, drafts, _options.Explain ? decoder.Features : null).Compose(1 + _options.Alternatives);
        }
        finally
        {
            _model.Return(decoder);
        }
    }

    /// <summary>Translates texts on several threads. Results stream out in the order of the input.</summary>
    public IEnumerable<Translation> TranslateAll(IEnumerable<string> texts, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(texts);
        return OrderedParallel.Select(texts, text => Translate(text, cancellation), new() { Threads = _options.Threads, Cancellation = cancellation });
    }
}
