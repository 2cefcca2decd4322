using System.Text;
using Firth.Infrastructure;

namespace Firth.Tests.Text;

/// <summary>Seeded texts made of the fragments that the rules look for, broken ones and arbitrary code units.</summary>
internal static class RandomText
{
    private static readonly string[] Fragments =
    [
        .. "the|File|OPEN|iPhone|l'|'s|é|e\u0301|İ|ß|Σ|12|1,5|中文|我们|𠀀|カ|か|เข|ำ|😀|👍🏽|🇫|\u200D|\uFE0F|\u0640".Split('|'),
        .. "%s|%1$d|%|%%|{|}|{a}|{{|$|$X|\\|\\n|&|&amp;|_|(_F)|<|>|<b>|</b>|<i>|</i>|<br/>|<s>|<a href=\"%s\">|</a>".Split('|'),
        .. "http://|www.|a@b.c|/|--|-|.|,|!|\"|'|’|(|)|:|。|\e[1m".Split('|'),
        .. "ห|บั|เ|ក|ស្|ה|ب|ﻣ|ﬁ|ｶﾞ|I|ı|ά|“|”|«|»|？|• |%e|%I|\u0301|\u0338|\uF900|\u200F".Split('|'),
        .. " | | | | | | | |   |\t|\n|\r\n|\u00A0|\u202F|\u200B|\u00AD|\uFEFF|\u2028|\0|\uFFFE".Split('|'),
    ];

    public static IEnumerable<string> Samples(int seed, int count)
    {
        var random = new SeededRandom(seed);
        for (int sample = 0; sample < count; sample++)
        {
            var text = new StringBuilder();
            for (int left = random.Next(20); left > 0; left--)
                text.Append(random.Next(12) == 0 ? ((char)random.Next(0x10000)).ToString() : Fragments[random.Next(Fragments.Length)]);
            yield return text.ToString();
        }
    }
}
