using Firth.Decoding;
using Firth.Engine;
using Firth.Pipeline.Composing;
using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;
using Firth.Pipeline.Recalling;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Pipeline;

/// <summary>Takes a text through the stages of translation, with one model and one set of options. Safe to share.</summary>
internal sealed class TranslationPipeline
{
    private readonly SearchLimits _limits;

    public TranslationPipeline(LiveModel model, TranslationOptions options)
    {
        (Model, Options) = (model, options);
        _limits = model.Contents.Settings.Limits with { Beam = options.Beam ?? model.Contents.Settings.Limits.Beam };
        using LiveModel.Lease lease = model.Use();
        Terms = new(options.Glossary ?? [], model.Reader, model.Contents.Text);
    }

    public LiveModel Model { get; }

    public TranslationOptions Options { get; }

    public TermFinder Terms { get; }

    public Session Open(CancellationToken cancellation) => new(Model, _limits, cancellation);

    public PreparedText Prepare(string text) => Model.Contents.Text.Prepare(text, Model.Contents.SourceVocabulary);

    public Translation Translate(string text, int alternatives, bool explain, CancellationToken cancellation)
    {
        using var session = Open(cancellation);
        return Translate(session, Prepare(text), alternatives, explain);
    }

    public Translation Translate(Session session, PreparedText source, int alternatives, bool explain)
    {
        ExactMatches? memory = Options.ExactMatches ? new(Model, session.Corrections) : null;
        if (memory?.SentencesIfAnyMatches(source.Text) is not { } sentences)
            return Whole(source);
        Translation[] parts = Array.ConvertAll(sentences, sentence => Whole(Prepare(source.Text[sentence])));
        return Stitcher.Join(source.Text, sentences, parts, alternatives);

        Translation Whole(PreparedText text) => TranslateWhole(session, memory, text, alternatives, explain);
    }

    private Translation TranslateWhole(Session session, ExactMatches? memory, PreparedText source, int alternatives, bool explain)
    {
        TermMatch[] terms = Terms.Find(source);
        Translation? exact = memory?.Translate(source, terms, explain);
        if (exact is not null && alternatives == 0)
            return exact;

        Draft[] drafts = session.Decode(source, terms, 1 + alternatives);
        Translation best = new Composer(session.Contents, source, drafts, explain ? session.Features : null).Compose(1 + alternatives);
        if (exact is null)
            return best;
        IEnumerable<Translation> decoded = best.Alternatives.Prepend(best with { Alternatives = [] });
        return exact with { Score = best.Score, Alternatives = [.. decoded.Where(other => other.Text != exact.Text).Take(alternatives)] };
    }
}
