using System.Globalization;
using System.Text;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Lexicons;

namespace Firth.Alignment.Monolingual;

/// <summary>
/// DTSim, which the paper names and does not define: the best Dice overlap of characters between a target word and any
/// of a source word's dictionary translations. Words in an alphabet share letters by chance, so there the unit is a
/// pair of letters.
/// </summary>
internal static class DictionarySimilarity
{
    private const float Least = 0.66f;

    /// <summary>For each source word id, the target word ids that overlap by two thirds or more.</summary>
    public static ContextVectors Of(string[][] sourceHeadwords, string[][] targetHeadwords, SeedDictionary dictionary, Job job)
    {
        ILookup<string, string> translations = dictionary.Pairs.ToLookup(pair => pair.Source, pair => pair.Target);
        (int Word, string[] Units)[] forms =
            [.. targetHeadwords.SelectMany((spellings, word) => spellings.Select(form => (word, Units(form))))];
        ILookup<string, int> formsWith = forms.SelectMany((form, place) => form.Units.Select(unit => (unit, place)))
            .ToLookup(posting => posting.unit, posting => posting.place);
        return ContextVectors.Build(sourceHeadwords.Length, targetHeadwords.Length, job, (source, row) =>
        {
            foreach (string[] units in sourceHeadwords[source].SelectMany(headword => translations[headword]).Select(Units))
            {
                foreach ((int form, int shared) in units.SelectMany(unit => formsWith[unit]).CountBy(place => place))
                {
                    float dice = 2f * shared / (units.Length + forms[form].Units.Length);
                    if (dice >= Least && dice > row[forms[form].Word])
                        row.Add(forms[form].Word, dice - row[forms[form].Word]);
                }
            }
        });
    }

    private static string[] Units(string word) =>
        word.EnumerateRunes().Any(IsIdeographic)
            ? [.. word.EnumerateRunes().Select(character => character.ToString()).Distinct()]
            : [.. $" {word}".Zip($"{word} ", (first, second) => $"{first}{second}").Distinct()];

    private static bool IsIdeographic(Rune character) =>
        character.Value >= 0x2E80 && Rune.GetUnicodeCategory(character) == UnicodeCategory.OtherLetter;
}
