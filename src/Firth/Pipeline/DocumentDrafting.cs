using Firth.Documents;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Messages;
using Firth.Pipeline.Recalling;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Pipeline;

/// <summary>Connects a pipeline to the readers and writers of documents.</summary>
internal static class DocumentDrafting
{
    public static DocumentTranslator For(
        TranslationPipeline pipeline, DocumentOptions? options, IProgress<ProgressReport>? progress, CancellationToken cancellation) =>
        new(Sentences(pipeline, new() { Threads = pipeline.Options.Threads, Progress = progress, Cancellation = cancellation }))
        {
            Input = new() { Encoding = options?.Encoding, Progress = progress },
            Redrafts = options?.Redraft == true,
        };

    private static SentenceTranslator Sentences(TranslationPipeline pipeline, Job job)
    {
        LiveModel model = pipeline.Model;
        var check = new LanguageCheck(model, job.Progress);

        // A document is walked twice, and must be cut in the same places whatever is learned in between.
        Dictionary<Message, bool> memorized = [];
        var exact = new ExactMatches(model, model.Memory(pipeline.Options.Project));
        return new(TranslateBatch, model.SourceLanguage, model.TargetLanguage)
        {
            SplitSentences = paragraph => model.Using(() => model.Contents.Text.SplitSentences(paragraph)),
            IsMemorized = text => pipeline.Options.ExactMatches && IsMemorized(text),
            RecallSeries = (texts, context) => pipeline.Options.ExactMatches ? model.Using(() => RecallSeries(texts, context)) : null,
            WithoutMemory = () => Sentences(new(model, pipeline.Options with { ExactMatches = false }), job with { Progress = null }),
        };

        DraftedText[] TranslateBatch(IReadOnlyList<Message> sentences, IReadOnlyList<SentencePair> finished)
        {
            foreach (Message sentence in sentences)
                check.Watch(sentence.Text);
            return [.. pipeline.TranslateTogether(sentences, finished, job)
                .Select(outcome => new DraftedText(outcome.Segment, Of(outcome.Evidence)))];
        }

        (string[], Provenance?)? RecallSeries(string[] texts, string? context)
        {
            if (exact.FindSeries(texts, context) is not { } approved || !texts.Zip(approved).All(HasItsTerms))
                return null;
            var first = Message.Read(new Segment(texts[0]).WithContext(context), Dialect.Plain);
            using Session session = pipeline.Open(job.Cancellation);
            return (approved, Of(pipeline.Translate(session, first, alternatives: 0, explain: true).Evidence));
        }

        bool HasItsTerms((string Source, string Target) pair) => pipeline.Terms
            .Find(pipeline.Prepare(model.Contents.Text.Read(pair.Source).Segment)).All(term => term.IsIn(pair.Target, model.Contents.Text));

        bool IsMemorized(Message text) =>
            memorized.TryGetValue(text, out bool known) ? known : memorized[text] = model.Using(() => exact.Find(text) is not null);
    }

    private static Provenance Of(Translation translation) =>
        new(translation.Origin, translation.Confidence, translation.MatchPercent,
            [.. translation.Warnings.Select(warning => warning.Message)]);
}
