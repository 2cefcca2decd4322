using System.Globalization;
using Firth.Languages;
using Firth.Methods.Common;
using Firth.Pipeline.Agreeing;
using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Methods.Plurals;

/// <summary>Learns how words change with a number: from the plural forms of messages, and from numbers in ordinary text.</summary>
internal static class ParadigmLearner
{
    // Each is tried on every new word.
    private const int MostParadigms = 5000;

    // Forms that are put together from different sentences must share this many letters, and differ in no more.
    private const int SharedStart = 3, LongestEnding = 3;

    public static ModelPart? Train(TrainingData data)
    {
        var language = LanguageTag.Parse(data.Options.TargetLanguage);
        Dictionary<string, string[]>[] messages = [.. data.PluralMessages.Select(message => message
            .DistinctBy(form => PluralPart.CategoryOf(language, form.Count))
            .ToDictionary(form => PluralPart.CategoryOf(language, form.Count), form => data.Text.Target.Words(form.Target)))];
        Paradigm[] given = [.. messages.SelectMany(Compare)];

        // A word that mostly stays as it is changed for some other reason.
        Dictionary<string, int> uses = messages.SelectMany(forms => forms.Values.SelectMany(words => words).Distinct())
            .CountBy(word => word).ToDictionary();
        Dictionary<string, int> changes =
            given.SelectMany(paradigm => paradigm.Forms.Values.Distinct()).CountBy(word => word).ToDictionary();
        IEnumerable<Paradigm> sound = given.Where(one => one.Follows || one.Forms.Values.All(word => 2 * changes[word] > uses[word]));

        // Where two forms are all there is, the source shows which is meant.
        bool hasMore = PluralRules.CategoriesOf(language)?.Count(one => PluralRules.SampleOf(language, one) is < 1000) > 2;
        Paradigm[] all = [.. sound.Concat(hasMore ? AfterNumerals(data.OwnPairs, language, changes) : []).Take(MostParadigms)];
        return all is [] || !(hasMore || messages.Any(forms => forms.Count > 2)) ? null : new PluralPart(all);
    }

    /// <summary>The words that stand in the same place in all of a message's forms, and differ or are counted.</summary>
    private static IEnumerable<Paradigm> Compare(Dictionary<string, string[]> forms)
    {
        string[] first = forms.Values.First();
        if (forms.Count < 2 || forms.Values.Any(words => words.Length != first.Length))
            yield break;
        bool[] differs = [.. first.Select((word, place) => forms.Values.Any(words => words[place] != word)), false];
        int number = Enumerable.Range(0, first.Length)
            .FirstOrDefault(place => ModelWords.IsClassWord(first[place]) && differs[place + 1], -1);
        for (int place = 0, run = number + 1; place < first.Length; place++)
        {
            bool follows = number >= 0 && place == run;
            run += follows && differs[place] ? 1 : 0;
            if (differs[place] && forms.Values.All(words => words[place].Any(char.IsLetter) && !ModelWords.IsClassWord(words[place])))
            {
                yield return new(
                    forms.ToDictionary(form => form.Key, form => form.Value[place]), number > 0 ? first[number - 1] : "", follows,
                    Leads: follows && differs[place + 1] && place == number + 1);
            }
        }
    }

    /// <summary>For each source word that follows numbers, what follows them in its translations, by their category.</summary>
    private static IEnumerable<Paradigm> AfterNumerals(AlignedCorpus corpus, LanguageTag language, Dictionary<string, int> known)
    {
        Vocabulary words = corpus.Target.Vocabulary;
        string?[] categories = [.. Enumerable.Range(0, words.Count).Select(word =>
            words.Spelling(word).Length <= 3
                && int.TryParse(words.Spelling(word), NumberStyles.None, CultureInfo.InvariantCulture, out int n)
                ? PluralPart.CategoryOf(language, n)
                : null)];
        return
            from pair in Enumerable.Range(0, corpus.Count)
            from place in Enumerable.Range(1, Math.Max(0, corpus.Target[pair].Length - 1))
            let category = categories[corpus.Target[pair][place - 1]]
            where category is not null
            let word = words[corpus.Target[pair][place]]
            where word.Length > SharedStart && word.All(char.IsLetter) && !known.ContainsKey(word)
            group (category, word) by word[..(SharedStart + 1)] into uses
            let forms = uses.GroupBy(use => use.category, use => use.word)
                .ToDictionary(used => used.Key, used => used.CountBy(word => word).MaxBy(word => word.Value).Key)
            let paradigm = new Paradigm(forms, Before: "", Follows: true, Leads: false)
            where forms.Values.Distinct().Count() > 1 && forms.Values.All(form => form.Length - paradigm.StemLength() <= LongestEnding)
            select paradigm;
    }
}
