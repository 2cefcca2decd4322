using Firth.Decoding;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Languages;
using Firth.Memory;
using Firth.Messages;
using Firth.Pipeline.Adapting;
using Firth.Pipeline.Agreeing;
using Firth.Pipeline.Composing;
using Firth.Pipeline.Core;
using Firth.Pipeline.Judging;
using Firth.Pipeline.Preparing;
using Firth.Pipeline.Recalling;
using Firth.Pipeline.Searching;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Pipeline;

/// <summary>Takes a text through the stages of translation, with one model and one set of options. Safe to share.</summary>
internal sealed class TranslationPipeline
{
    private readonly SearchLimits _limits;
    private readonly Calibration _calibration;

    // Thai has no full stop that would keep the search from running two sentences into each other.
    private readonly bool _partsSentencesBySpace;

    public TranslationPipeline(LiveModel model, TranslationOptions options)
    {
        (Model, Options) = (model, options);
        _limits = model.Contents.Settings.Limits with { Beam = options.Beam ?? model.Contents.Settings.Limits.Beam };
        _calibration = new(model.Contents.Settings.Calibration);
        using LiveModel.Lease lease = model.Use();
        Vocabulary words = model.Contents.TargetVocabulary;
        int sample = Math.Min(words.Count, 200);
        _partsSentencesBySpace = 4 * Enumerable.Range(0, sample).Count(word => Characters.IsThaiLike(words.Spelling(word))) > sample;
        Terms = new(options.Glossary ?? [], model.Reader, model.Contents);
    }

    public LiveModel Model { get; }

    public TranslationOptions Options { get; }

    public TermFinder Terms { get; }

    public Session Open(CancellationToken cancellation) => Open(Model.Memory(Options.Project), cancellation);

    public Session Open(TranslationMemory memory, CancellationToken cancellation) => new(Model, memory, _limits, cancellation);

    public PreparedText Prepare(Segment text) => Model.Contents.Text.Prepare(text, Model.Contents.SourceVocabulary);

    /// <summary>Translates a text of which nothing is known but its characters.</summary>
    public Translation Translate(Session session, string text, int alternatives, bool explain)
    {
        Message message = Model.Contents.Text.Read(text);
        return Finish(session, message, Translate(session, message, alternatives, explain));
    }

    /// <summary>Translates the branches of an outcome's choices, and escapes its text.</summary>
    public Translation Finish(Session session, Message message, Outcome outcome)
    {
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
        ExactMatches? memory = Options.ExactMatches ? new(Model, session.Memory) : null;
        if (SeparateSentences(memory, message) is not { } sentences)
            return Whole(message);
        return Stitcher.Join(message.Text, sentences, Array.ConvertAll(sentences, sentence => Whole(message[sentence])), alternatives);

        Outcome Whole(Message text)
        {
            PreparedText source = Prepare(text.Segment);
            Outcome outcome = PluralPart.Agree(
                Model.Contents, text.Segment, TranslateWhole(session, memory, text, source, alternatives, explain));
            return source.Revisions is [] ? outcome : outcome.WithEach(one => AsTyped(one, text.Text, source));
        }
    }

    /// <summary>
    /// Translates the messages of one document, each in the light of the others, and leaves their codes as they are. Each outcome's
    /// evidence is whole, with its origin, match percentage and confidence.
    /// </summary>
    /// <param name="messages">The messages to draft, in the document's order.</param>
    /// <param name="finished">The translations that the document has already.</param>
    /// <param name="job">Threads, progress and cancellation.</param>
    /// <param name="project">The project whose corrections apply, in place of <see cref="TranslationOptions.Project"/>.</param>
    public Outcome[] TranslateTogether(
        IReadOnlyList<Message> messages, IReadOnlyList<SentencePair> finished, Job job, string? project = null)
    {
        using LiveModel.Lease lease = Model.Use();
        TranslationMemory memory = MemoryFor(messages, finished, job, project);
        var outcomes = new Outcome[messages.Count];
        job.For(messages.Count, index =>
        {
            job.Report("Translating", (double)index / messages.Count);
            outcomes[index] = Draft(index, Options.Alternatives);
        });

        var terms = new DocumentTerms(outcomes.Select(outcome => outcome.Evidence));
        job.For(messages.Count, index =>
        {
            if (terms.Disagree(outcomes[index].Evidence))
                outcomes[index] = terms.Choose(Draft(index, Math.Max(Options.Alternatives, DocumentTerms.Choices)), Options.Alternatives);
        });
        return outcomes;

        Outcome Draft(int index, int alternatives)
        {
            using Session session = Open(memory, job.Cancellation);
            return Translate(session, messages[index], alternatives, explain: true);
        }
    }

    /// <summary>The model's memory as it bears on one document. The caller keeps the model in use.</summary>
    public TranslationMemory MemoryFor(
        IReadOnlyList<Message> messages, IReadOnlyList<SentencePair> finished, Job job, string? project = null)
    {
        TranslationMemory memory = Model.Memory(project ?? Options.Project);
        return memory.For(
            messages.Select(message => Prepare(message.Segment).Words),
            finished.Count == 0 ? null : PairLearner.Finished(finished, Model.Reader, memory.Corrections, job));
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

    /// <summary>The text's sentences, if it has no match as a whole and one of them has, or if only a space can part them.</summary>
    private Range[]? SeparateSentences(ExactMatches? memory, Message message) =>
        (memory is { IsEmpty: false } || _partsSentencesBySpace) && !Model.Contents.Text.Tokenizer.IsPrepared
        && Model.Contents.Text.SplitSentences(message.Segment) is [_, _, ..] sentences && memory?.Find(message) is null
        && (_partsSentencesBySpace || sentences.Any(sentence => memory!.Find(message[sentence]) is not null)) ? sentences : null;

    private Outcome TranslateWhole(
        Session session, ExactMatches? memory, Message message, PreparedText source, int alternatives, bool explain)
    {
        TermMatch[] terms = Terms.Find(source);
        ExactMatch? match = memory?.Find(message);
        Outcome? exact = match is null ? null : memory!.Translate(match, message, source, terms, explain);
        if (exact is not null && alternatives == 0 && !explain)
            return exact;

        Draft[] drafts = session.Decode(source, terms, Math.Max(1 + alternatives, explain ? Judge.Rivals : 0));
        var judge = new Judge(source, drafts, _calibration);
        Outcome best = new Composer(session.Contents, source, drafts, explain ? session.Features : null).Compose(1 + alternatives)
            .WithEach(draft => explain ? judge.OfDraft(judge.WithOrigin(draft)) : judge.WithOrigin(draft));
        if (exact is not null)
        {
            IEnumerable<Outcome> decoded = best.Alternatives.Prepend(best with { Alternatives = [] });
            exact = explain ? judge.OfMatch(exact, match!, best.Evidence) : exact;
            best = exact with
            {
                Evidence = exact.Evidence with { Score = alternatives == 0 ? 0 : best.Evidence.Score },
                Alternatives = [.. decoded.Where(other => other.Segment.Text != exact.Segment.Text).Take(alternatives)],
            };
        }

        if (!explain)
            return best;
        MemoryMatch[] matches =
            new MatchList(Model.Contents.Text, Model.Reader, session.Memory).For(message.Text, source, match?.Vote.Entry);
        return best with { Evidence = best.Evidence with { Matches = matches } };
    }
}
