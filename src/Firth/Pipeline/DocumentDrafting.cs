using Firth.Documents;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Pipeline.Recalling;

namespace Firth.Pipeline;

/// <summary>Connects a pipeline to the readers and writers of documents.</summary>
internal static class DocumentDrafting
{
    public static DocumentTranslator For(
        TranslationPipeline pipeline, DocumentOptions? options, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        var job = new Job { Threads = pipeline.Options.Threads, Progress = progress, Cancellation = cancellation };

        // A document is walked twice, and must be cut in the same places whatever is learned in between.
        Dictionary<string, bool> memorized = [];
        var exact = new ExactMatches(pipeline.Model, pipeline.Model.Corrections.Latest());
        return new(sentences => TranslateBatch(pipeline, sentences, job), pipeline.Model.SourceLanguage, pipeline.Model.TargetLanguage)
        {
            Input = new() { Encoding = options?.Encoding, Progress = progress },
            SplitSentences = paragraph => pipeline.Model.Using(() => pipeline.Model.Contents.Text.SplitSentences(paragraph)),
            IsMemorized = text => pipeline.Options.ExactMatches && IsMemorized(text),
            RecallSeries = texts => pipeline.Options.ExactMatches ? pipeline.Model.Using(() => RecallSeries(texts)) : null,
            WithoutMemory = () =>
                For(new(pipeline.Model, pipeline.Options with { ExactMatches = false }), options, progress: null, cancellation),
        };

        string[]? RecallSeries(string[] texts) =>
            exact.FindSeries(texts) is { } approved && texts.Zip(approved).All(HasItsTerms) ? approved : null;

        bool HasItsTerms((string Source, string Target) pair) =>
            pipeline.Terms.Find(pipeline.Prepare(pair.Source)).All(term => term.IsIn(pair.Target, pipeline.Model.Contents.Text));

        bool IsMemorized(string text) =>
            memorized.TryGetValue(text, out bool known) ? known : memorized[text] = pipeline.Model.Using(() => exact.Find(text) is not null);
    }

    private static string[] TranslateBatch(TranslationPipeline pipeline, IReadOnlyList<string> sentences, Job job)
    {
        var check = new LanguageCheck(pipeline.Model, job.Progress);
        foreach (string sentence in sentences)
            check.Watch(sentence);

        string[] translations = new string[sentences.Count];
        job.For(sentences.Count, index =>
        {
            job.Report("Translating", (double)index / sentences.Count);
            translations[index] = pipeline.Translate(sentences[index], alternatives: 0, explain: false, job.Cancellation).Text;
        });
        return translations;
    }
}
