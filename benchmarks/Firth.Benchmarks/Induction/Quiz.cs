using Firth.Contexts;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Lexicons;
using Firth.Text;

namespace Firth.Benchmarks.Induction;

/// <summary>
/// Words to translate, each with the translations that count as right, and a seed dictionary that holds none of the
/// words.
/// </summary>
internal sealed record Quiz(ILookup<string, string> Answers, IEnumerable<DictionaryEntry> Seeds, IEnumerable<string> Candidates)
{
    public InductionTask Pose(MonolingualText source, MonolingualText target, Job job) => new(
        source, target,
        new SeedDictionary(Seeds.Where(entry => !Answers.Contains(entry.Source)), "seeds", Tokenizer.Prepared)
            .Match(source, target, job),
        [.. Answers.Select(word => source.Find(word.Key)).Where(word => word != Vocabulary.Unknown)],
        [.. Candidates.Select(target.Find).Where(word => word != Vocabulary.Unknown)],
        Top: 10);

    /// <summary>"Top 1 / top 10", in per cent of all the words.</summary>
    public string Mark(InductionTask task, Weighted[][] translations) => Mark(task.Words.Zip(translations, (word, best) =>
        (task.Source.Vocabulary[word], best.Select(translation => task.Target.Vocabulary[translation.Id]))));

    public string Mark(IEnumerable<(string Word, IEnumerable<string> Translations)> results)
    {
        int[] places = [.. results.Select(result => result.Translations.Take(10).ToList().FindIndex(Answers[result.Word].Contains))];
        return $"{Share(places.Count(place => place == 0))} / {Share(places.Count(place => place >= 0))}";

        string Share(int words) => $"{100.0 * words / Answers.Count:F1}";
    }
}
