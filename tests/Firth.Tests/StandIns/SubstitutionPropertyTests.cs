using Firth.Decoding;
using Firth.Engine;
using Firth.Tests.Rules;
using Firth.Text;

namespace Firth.Tests.StandIns;

/// <summary>
/// In these corpora the stand-in "s" is the only source of the target words that start with "own", and the links are as bad as
/// real ones: they leave such words out, give them to a neighbour, or tie other words to "s".
/// </summary>
public class SubstitutionPropertyTests
{
    private static readonly string[] Ordinary = ["a", "b", "c"];
    private static readonly string[][] OwnTranslations = [["own"], ["own"], ["own-first", "own-second"]];

    [Theory]
    [InlineData(DecoderKind.Phrase, false)]
    [InlineData(DecoderKind.Phrase, true)]
    [InlineData(DecoderKind.Hierarchical, false)]
    [InlineData(DecoderKind.Hierarchical, true)]
    public void The_stand_in_leaves_no_trace_and_the_word_is_never_lost(DecoderKind decoder, bool hasTranslation)
    {
        int inContext = 0;
        for (int seed = 0; seed < 15; seed++)
        {
            var random = new Random(seed);
            var system = new ToySystem(decoder, [.. Enumerable.Range(0, 60).Select(pair => NextPair(random, isNoisy: pair % 3 > 0))]);

            // Rules that say "own" for other words alone are wrong with or without stand-ins.
            system.RemoveRules((source, target) => !source.Contains('s') && target.Contains("own", StringComparison.Ordinal));
            using Model model = system.WithStandIn("s", hasTranslation ? "given words" : null);
            var translator = new Translator(model, new() { Alternatives = 30 });
            for (int trial = 0; trial < 8; trial++)
            {
                int length = 1 + random.Next(6);
                string[] words =
                    [.. Enumerable.Range(0, length).Select(at => random.Next(3) == 0 ? new('ж', at + 1) : Ordinary[random.Next(3)])];
                Translation best = translator.Translate(string.Join(' ', words));
                foreach (Translation translation in best.Alternatives.Prepend(best))
                    inContext += Check(translation, words, hasTranslation);
            }
        }

        Assert.True(inContext > 100, $"Only {inContext} unknown words were translated together with a neighbour.");
    }

    /// <summary>Returns how many unknown words shared a phrase with a neighbour.</summary>
    private static int Check(Translation translation, string[] words, bool hasTranslation)
    {
        Assert.DoesNotContain("own", translation.Text, StringComparison.Ordinal);
        int[] unknown = [.. Enumerable.Range(0, words.Length).Where(at => !Ordinary.Contains(words[at]))];
        foreach (int at in unknown)
        {
            Assert.Equal("s", translation.SourceTokens[at].StandIn);
            IEnumerable<string> linked =
                translation.Links.Where(link => link.Source == at).Select(link => translation.TargetTokens[link.Target].Text);
            Assert.Equal(hasTranslation ? "given words" : words[at], string.Join(' ', linked));
        }

        Assert.Equal(unknown.Length, translation.TargetTokens.Count(token => token.Text == "given" || token.Text[0] == 'ж'));
        Assert.Equal(translation.TargetTokens.Count, translation.Phrases.Max(phrase => phrase.TargetEnd));
        return unknown.Count(at => translation.Phrases.Last(phrase => phrase.SourceStart <= at && at < phrase.SourceEnd) is var inner
            && inner.SourceEnd - inner.SourceStart > 1);
    }

    private static AlignedText NextPair(Random random, bool isNoisy)
    {
        string[] source = [.. Enumerable.Range(0, 1 + random.Next(5)).Select(_ => random.Next(3) == 0 ? "s" : Ordinary[random.Next(3)])];
        int[] order = [.. Enumerable.Range(0, source.Length)];
        if (random.Next(2) == 0)
            Array.Reverse(order);

        List<string> target = [];
        HashSet<Link> links = [];
        foreach (int at in order)
        {
            foreach (string word in source[at] != "s" ? [source[at] + source[at]] : OwnTranslations[random.Next(OwnTranslations.Length)])
            {
                int fault = isNoisy && source[at] == "s" ? random.Next(5) : -1;
                if (fault is not (0 or 1))
                    links.Add(new(at, target.Count));
                if ((fault == 1 && word == "own") || fault == 2)
                    links.Add(new(random.Next(source.Length), target.Count));
                if (fault == 3)
                    links.Add(new(at, random.Next(target.Count + 1)));
                target.Add(word);
            }
        }

        return new(source, [.. target], [.. links.OrderBy(link => (link.Source, link.Target))]);
    }
}
