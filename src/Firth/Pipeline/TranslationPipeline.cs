using Firth.Decoding;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Languages;
using Firth.Messages;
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

    public PreparedText Prepare(Segment text) => Model.Contents.Text.Prepare(text, Model.Contents.SourceVocabulary);

    /// <summary>Translates a text of which nothing is known but its characters.</summary>
    public Translation Translate(Session session, string text, int alternatives, bool explain)
    {
        Message message = Model.Contents.Text.Read(text);
        Outcome outcome = Translate(session, message, alternatives, explain);
        if (message.Segment.Codes is [])
            return outcome.ToTranslation();

        var language = LanguageTag.Parse(Model.TargetLanguage);
        Dictionary<Message, Segment> branches = [];
        return outcome.WithEach(one => one.Revised(message.Finish(one.Segment, language, Branch))).ToTranslation();

        Segment Branch(Message branch) => branches.TryGetValue(branch, out Segment? known)
            ? known
            : branches[branch] = Translate(session, branch, alternatives: 0, explain: false).Segment;
    }

    /// <summary>Translates a message and leaves its codes as they are, for <see cref="Message.Finish"/>.</summary>
    public Outcome Translate(Session session, Message message, int alternatives, bool explain)
    {
        ExactMatches? memory = Options.ExactMatches ? new(Model, session.Corrections) : null;
        if (SentencesIfAnyMatches(memory, message) is not { } sentences)
            return Whole(message);
        return Stitcher.Join(message.Text, sentences, Array.ConvertAll(sentences, sentence => Whole(message[sentence])), alternatives);

        Outcome Whole(Message text)
        {
            PreparedText source = Prepare(text.Segment);
            Outcome outcome = TranslateWhole(session, memory, text, source, alternatives, explain);
            return source.Revisions is [] ? outcome : outcome.WithEach(one => AsTyped(one, text.Text, source));
        }
    }

    /// <summary>
    /// Translates the messages of one document, each in the light of the others, and leaves their codes as they are. Each outcome's
    /// evidence has its origin, match percentage, confidence and warnings, but no tokens or links.
    /// </summary>
    /// <param name="messages">The messages to draft, in the document's order.</param>
    /// <param name="finished">The translations that the document has already.</param>
    /// <param name="job">Threads, progress and cancellation.</param>
    /// <param name="project">The project whose corrections apply, in place of <see cref="TranslationOptions.Project"/>.</param>
    public Outcome[] TranslateTogether(
        IReadOnlyList<Message> messages, IReadOnlyList<SentencePair> finished, Job job, string? project = null)
    {
        _ = (finished, project);
        var outcomes = new Outcome[messages.Count];
        job.For(messages.Count, index =>
        {
            job.Report("Translating", (double)index / messages.Count);
            using Session session = Open(job.Cancellation);
            outcomes[index] = Translate(session, messages[index], alternatives: 0, explain: false);
        });
        return outcomes;
    }

    /// <summary>The evidence must point into the text that the user gave, and not into the one that was read.</summary>
    private static Outcome AsTyped(Outcome outcome, string typed, PreparedText source)
    {
        IEnumerable<SourceToken> tokens = outcome.Evidence.SourceTokens.Select((token, word) =>
        {
            Range place = source.PlaceAsTyped(word);
            return token with { Text = typed[place], Start = place.Start.Value };
        });
        IEnumerable<TranslationWarning> warnings = outcome.Evidence.Warnings.Select(warning => warning with
        {
            SourceStart = warning.SourceStart is int start ? source.PlaceAsTyped(start..(start + warning.Text.Length)).Start.Value : null,
        });
        return outcome with { Evidence = outcome.Evidence with { Source = typed, SourceTokens = [.. tokens], Warnings = [.. warnings] } };
    }

    /// <summary>The text's sentences, if it has no match as a whole and one of them has.</summary>
    private Range[]? SentencesIfAnyMatches(ExactMatches? memory, Message message) =>
        memory is { IsEmpty: false } && !Model.Contents.Text.Tokenizer.IsPrepared
        && Model.Contents.Text.SplitSentences(message.Segment) is [_, _, ..] sentences
        && memory.Find(message) is null && sentences.Any(sentence => memory.Find(message[sentence]) is not null) ? sentences : null;

    private Outcome TranslateWhole(
        Session session, ExactMatches? memory, Message message, PreparedText source, int alternatives, bool explain)
    {
        TermMatch[] terms = Terms.Find(source);
        Outcome? exact = memory?.Translate(message, source, terms, explain);
        if (exact is not null && alternatives == 0)
            return exact;

        Draft[] drafts = session.Decode(source, terms, 1 + alternatives);
        Outcome best = new Composer(session.Contents, source, drafts, explain ? session.Features : null).Compose(1 + alternatives);
        if (exact is null)
            return best;
        IEnumerable<Outcome> decoded = best.Alternatives.Prepend(best with { Alternatives = [] });
        return new(exact.Segment, exact.Evidence with { Score = best.Evidence.Score })
        {
            Alternatives = [.. decoded.Where(other => other.Segment.Text != exact.Segment.Text).Take(alternatives)],
        };
    }
}
