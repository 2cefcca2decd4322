using Firth.Infrastructure;
using Firth.Memory;
using Firth.Messages;
using Firth.Pipeline;
using Firth.Pipeline.Core;
using Firth.Pipeline.Judging;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Training;

/// <summary>Fits a model's confidence to how often its translations of unseen documents equal the translators' own.</summary>
internal static class Calibrator
{
    private const int MostCharacters = 60_000;

    /// <summary>On an even sample of one document.</summary>
    public static ModelContents Calibrate(ModelContents model, SentencePair[] pairs, Job job)
    {
        long step = 1 + (pairs.Sum(pair => (long)pair.Source.Length) / MostCharacters);
        return Calibrate(model, [[.. pairs.Where((_, index) => index % step == 0)]], job);
    }

    public static ModelContents Calibrate(ModelContents model, IEnumerable<SentencePair[]> documents, Job job)
    {
        job.Report("Calibrating confidence");
        using var live = new LiveModel(model, file: null);
        var pipeline = new TranslationPipeline(live, new());
        List<(float[], bool)> samples = [];
        foreach (SentencePair[] document in documents)
        {
            Message[] messages = Array.ConvertAll(document, pair => Read(pair, model.Text));
            TranslationMemory memory = pipeline.MemoryFor(messages, [], job);
            var outcomes = new Outcome[messages.Length];
            job.For(messages.Length, index =>
            {
                using Session session = pipeline.Open(memory, job.Cancellation);
                outcomes[index] = pipeline.Translate(session, messages[index], alternatives: 0, explain: true);
            });
            samples.AddRange(outcomes.Zip(document).Where(one => one.First.Clues is not null)
                .Select(one => (one.First.Clues!, live.Reader.KeyOf(one.First.Segment.Text) == live.Reader.KeyOf(one.Second.Target))));
        }

        return model with { Settings = model.Settings with { Calibration = Calibration.Fit(samples) } };
    }

    private static Message Read(SentencePair pair, TextPipeline text)
    {
        Message message = text.Read(pair.Source);
        return message with { Segment = message.Segment.WithContext(pair.Context) };
    }
}
