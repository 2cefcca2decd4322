using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Methods.Common;
using Firth.Rules;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.NeuralDrafts;

/// <summary>
/// Makes pairs of untranslated target text by translating it into the source language (Sennrich and others 2016). A plain, untuned
/// phrase model will do, since only the target side is learned by heart.
/// </summary>
internal static class BackTranslation
{
    private const int LongestSentence = 60, Order = 4;

    private static readonly SearchLimits Limits = new(Beam: 5);

    /// <summary>Sentences from all through the text, of about so many words in all. Null if there are none.</summary>
    public static ParallelCorpus? Make(TrainingData data, long words)
    {
        Corpus text = data.MonolingualTarget;
        int[] usable = [.. Enumerable.Range(0, text.Count).Where(sentence => text[sentence].Length is > 0 and <= LongestSentence)];
        long all = usable.Sum(sentence => (long)text[sentence].Length);
        int count = (int)(usable.Length * Math.Clamp(words / (double)Math.Max(all, 1), 0, 1));
        if (count == 0)
            return null;

        data.Job.Report("Making pairs of the untranslated text");
        Corpus targets = text.Subset(Enumerable.Range(0, count).Select(place => usable[(long)place * usable.Length / count]));
        return new(Corpus.FromWords(Translate(targets, data)), targets);
    }

    private static string[][] Translate(Corpus text, TrainingData data)
    {
        (Job job, Vocabulary sourceWords) = (data.Quietly, data.Corpus.Source.Vocabulary);
        var settings = new PhraseSettings { MemoryBudget = data.Options.MemoryBudget, WorkFolder = data.Stages.Folder?.Path };
        RuleTable rules = RuleTrainer.Train(Reversed(data.Corpus), settings, job);
        NgramModel model = NgramModel.Estimate(data.Corpus.Source.Sentences, sourceWords.Count, Order, job);

        string[][] drafts = new string[text.Count][];
        job.For(text.Count, CreateDecoder, (index, decoder) =>
        {
            var sentence = new Sentence(text.Vocabulary.Spell(text[index]), text.Vocabulary, sourceWords);
            Hypothesis best = decoder.Decode(sentence, Limits, 1, distinct: false, job.Cancellation)[0];
            drafts[index] = [.. best.Words.Select(sentence.TargetSpelling)];
        });
        return drafts;

        Decoder CreateDecoder() =>
            new(DecoderKind.Phrase, rules, [new NgramFeature(NgramFeature.OfWords, model)], new Dictionary<string, float>());
    }

    private static AlignedCorpus Reversed(AlignedCorpus corpus)
    {
        var links = new Jagged<Link>.Builder();
        for (int pair = 0; pair < corpus.Count; pair++)
        {
            links.Add([.. corpus.Links[pair].ToArray().Select(link => new Link(link.Target, link.Source))
                .OrderBy(link => (link.Source, link.Target))]);
        }

        return new(corpus.Target, corpus.Source, links.Build());
    }
}
