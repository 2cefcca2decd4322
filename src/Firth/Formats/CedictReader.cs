using System.Text.RegularExpressions;
using Firth.Input;
using Firth.Text;

namespace Firth.Formats;

/// <summary>
/// Reads CC-CEDICT, whose lines are <c>traditional simplified [pinyin] /gloss/gloss/</c>. Its glosses are written for
/// people, so remarks, cross-references and long definitions are left out, and what remains could stand in a sentence.
/// </summary>
internal static partial class CedictReader
{
    private const int LongestGloss = 4;

    public static bool Recognises(ReadOnlySpan<char> head) => Start().IsMatch(head);

    /// <summary>Pairs each translation with the simplified word and with the traditional one.</summary>
    public static IEnumerable<SentencePair> Read(TextInput text, Reading reading)
    {
        Direction direction = reading.Languages.Orient("zh", "en");
        while (text.ReadLine()?.Trim() is { } line)
        {
            if (line is "" or ['#', ..])
                continue;
            if (Entry().Match(line) is not { Success: true } entry)
            {
                reading.Reject("the line is not of the form 'traditional simplified [pinyin] /gloss/'", text.Line);
                continue;
            }

            string[] translations = [.. entry.Groups["glosses"].Value.Split('/').SelectMany(Translations).Distinct()];
            if (translations.Length == 0)
                reading.Skip("with only a definition or a cross-reference", text.Line);
            foreach (string word in new[] { entry.Groups["simplified"].Value, entry.Groups["traditional"].Value }.Distinct())
            {
                foreach (string translation in translations)
                {
                    if (reading.Pair(word, translation, text.Line, direction) is { } pair)
                        yield return pair;
                }
            }
        }
    }

    // What follows a comma describes what came before it, as in "Wuchang, a city in Heilongjiang".
    private static IEnumerable<string> Translations(string gloss) => Remark().Replace(gloss, " ").Split(';')
        .Select(sense => sense.Split(", ")[0].Trim())
        .Where(sense => !Reference().IsMatch(sense))
        .Select(sense => Framing().Replace(sense, "").Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .Where(words => words.Length is > 0 and <= LongestGloss)
        .Select(words => string.Join(' ', words));

    [GeneratedRegex(@"\A(?>\s*#[^\r\n]*)*\s*\S+ \S+ \[[^\r\n/]*\] /[^\r\n]+/[ \t]*(\r|\n|\z)")]
    private static partial Regex Start();

    [GeneratedRegex(@"\A(?<traditional>\S+)\s+(?<simplified>\S+)\s+\[[^/]*\]\s+/(?<glosses>.+)/\z")]
    private static partial Regex Entry();

    [GeneratedRegex(@"\([^()]*\)")]
    private static partial Regex Remark();

    [GeneratedRegex(@"[\[\]()\p{Lo}]|\.\.\.|\A(CL:|classifier for|Kangxi radical|used in)")]
    private static partial Regex Reference();

    [GeneratedRegex(@"\A((lit|fig)\. )?(to be |to |surname |an? )?|\b(sb|sth)\b('s)?|[!?]\z")]
    private static partial Regex Framing();
}
