using Firth.Documents;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Messages;
using Firth.Pipeline.Recalling;
using Firth.Pipeline.Searching;

namespace Firth.Pipeline;

/// <summary>Connects a pipeline to the readers and writers of documents.</summary>
internal static class DocumentDrafting
{
    public static DocumentTranslator For(
        TranslationPipeline pipeline, DocumentOptions? options, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        var job = new Job { Threads = pipeline.Options.Threads, Progress = progress, Cancellation = cancellation };
        LiveModel model = pipeline.Model;
        TranslationOptions withoutMemory = pipeline.Options with { ExactMatches = false };

        // A document is walked twice, and must be cut in the same places whatever is learned in between.
        Dictionary<Message, bool> memorized = [];
        var exact = new ExactMatches(model, model.Memory(pipeline.Options.Project));
        return new(sentences => TranslateBatch(pipeline, sentences, job), model.SourceLanguage, model.TargetLanguage)
        {
            Input = new() { Encoding = options?.Encoding, Progress = progress },
            SplitSentences = paragraph => model.Using(() => model.Contents.Text.SplitSentences(paragraph)),
            IsMemorized = text => pipeline.Options.ExactMatches && IsMemorized(text),
            RecallSeries = (texts, context) => pipeline.Options.ExactMatches ? model.Using(() => RecallSeries(texts, context)) : null,
            WithoutMemory = () => For(new(model, withoutMemory), options, progress: null, cancellation),
        };

        string[]? RecallSeries(string[] texts, string? context) =>
            exact.FindSeries(texts, context) is { } approved && texts.Zip(approved).All(HasItsTerms) ? approved : null;

        bool HasItsTerms((string Source, string Target) pair) => pipeline.Terms
            .Find(pipeline.Prepare(model.Contents.Text.Read(pair.Source).Segment)).All(term => term.IsIn(pair.Target, model.Contents.Text));

        bool IsMemorized(Message text) =>
            memorized.TryGetValue(text, out bool known) ? known : memorized[text] = model.Using(() => exact.Find(text) is not null);
    }

    private static Segment[] TranslateBatch(TranslationPipeline pipeline, IReadOnlyList<Message> sentences, Job job)
    {
        var check = new LanguageCheck(pipeline.Model, job.Progress);
        foreach (Message sentence in sentences)
            check.Watch(sentence.Text);

        return Array.ConvertAll(pipeline.TranslateTogether(sentences, [], job), outcome => outcome.Segment);
    }
}
