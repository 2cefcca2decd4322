using Firth.Alignment;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Lexicons;
using Firth.Lexicons.Ranking;
using Firth.Methods.Common;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Training;

/// <summary>
/// Puts untranslated text to work on words. The links of the pairs and the user's dictionary are the seeds of an
/// induction, whose results guide a second alignment and translate the words that the pairs lack.
/// </summary>
internal static class LexiconTraining
{
    private const int MostWords = 50_000, LeastCount = 2, MostTranslations = 3;
    private const float LeastConfidence = 0.05f, LeastPrior = 0.5f;

    /// <summary>The data with induced translations and new links, if it has the text for that.</summary>
    public static TrainingData Induce(TrainingData data)
    {
        Job job = data.Job;
        if (data.Dictionary.Count > 0)
        {
            var dictionary = new SeedDictionary(data.Dictionary, "The dictionary", data.Text.Tokenizer);
            if (dictionary.WrongWayRound(new(data.SourceText), new(data.TargetText)) is { } message)
                job.Warn(message);
        }

        if (data.MonolingualSource.TokenCount == 0 || CreateTask(data) is not { } task)
            return data;

        Weighted[][] found = SelfLearningInducer.Induce(task, Evidence.All, job).Translations;
        var counter = new ContextCounter(task.Seeds.Count, task.Seeds.Dimensions, job);
        List<PriorPair> priors = [.. data.Priors];
        (int[] inSource, int[] inTarget) = (data.Corpus.Source.CountWords(), data.Corpus.Target.CountWords());
        foreach ((int word, Weighted[] translations) in task.Words.Zip(found))
        {
            foreach ((int translation, float confidence) in translations.Where(translation => translation.Weight >= LeastConfidence))
            {
                counter.Add(word, translation, confidence);

                // Priors also count for stems, where guesses about words that the pairs lack would outweigh the real links.
                if (confidence >= LeastPrior && inSource[word] > 0 && inTarget[translation] > 0)
                    priors.Add(new(word, translation, confidence));
            }
        }

        var settings = new AlignmentSettings { Priors = [.. priors.DistinctBy(pair => (pair.Source, pair.Target))] };
        (AlignmentModel aligner, Jagged<Link> links) = TrainingData.Align(data.Corpus, settings, data.Stages, job);
        return data with { Induced = counter.Build(), Aligner = aligner, Corpus = data.Corpus with { Links = links } };
    }

    private static InductionTask? CreateTask(TrainingData data)
    {
        Corpus sourceText = data.SourceText, targetText = data.TargetText;
        (int Source, int Target)[] known =
            [.. LinkedWords.Of(data.Corpus, data.Job).Union(data.Priors.Select(pair => (pair.Source, pair.Target)))];
        int knownWords = known.DistinctBy(pair => pair.Source).Count();
        if (knownWords < SeedDictionary.LeastWords || Math.Min(sourceText.TokenCount, targetText.TokenCount) < MonolingualText.LeastWords)
        {
            data.Job.Warn(
                $"No translations are induced from the untranslated text. That needs {MonolingualText.LeastWords:N0} words of text in "
                + $"each language and {SeedDictionary.LeastWords} known words, and there are {sourceText.TokenCount:N0} and "
                + $"{targetText.TokenCount:N0} words of text and {knownWords:N0} known. Give more text, more pairs or a dictionary.");
            return null;
        }

        (MonolingualText source, MonolingualText target) =
            data.Options is { SourceParser: { } sourceParser, TargetParser: { } targetParser }
            ? (new(ParsedCorpus.Parse(sourceParser, sourceText, data.Job)), new(ParsedCorpus.Parse(targetParser, targetText, data.Job)))
            : (new MonolingualText(sourceText), new MonolingualText(targetText));
        return new(
            source, target, SeedDictionary.ToVectors(known, source, target, data.Job),
            [.. source.FrequentWords(LeastCount).Where(source.IsWord).Take(MostWords)], LexiconInducer.DefaultCandidates(target),
            MostTranslations);
    }
}
