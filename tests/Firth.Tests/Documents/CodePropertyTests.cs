using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsCheck;
using Firth.Decoding;
using Firth.Documents;
using Firth.Engine;
using Firth.Text;

namespace Firth.Tests.Documents;

/// <summary>Sends random segments with random codes through a trained model.</summary>
public class CodePropertyTests
{
    // Each # becomes a number of its own, so that every code can be told from the others.
    private static readonly string[] Placeholders =
        ["{v#}", "%(v#)s", "{{v#}}", ":v#x", "%v#x%", "[X#X]", "$t(v#x)", "{ $v#x }", "@v#x", "`v#x`", "https://example.org/v#x"];

    private static readonly string[] Elements =
        ["<x id='#'/>", "<ph id='#'>%s</ph>", "<ph id='#'>{0}</ph>", "<bx id='#'/>", "<ex id='#'/>", "<x id='#' ctype='lb'/>"];

    private static readonly Gen<SentencePair> Sentences = Gen.OneOf<SentencePair>([.. Sample.Pairs.Take(30), .. Sample.TestPairs]);
    private static readonly Gen<int[]> Draws = Gen.Int[0, 99].Array[100];

    [Theory]
    [InlineData(DecoderKind.Phrase)]
    [InlineData(DecoderKind.Hierarchical)]
    public void Each_code_of_a_document_comes_out_once_and_well_nested(DecoderKind decoder)
    {
        var translator = new Translator(Sample.ModelFor(decoder), new() { Threads = 1 });
        Segments([.. Elements, .. Placeholders, "&lt;/g&gt;", "&amp;"], "<g id='#'>", "</g>").Check(cases: 200, source =>
        {
            string file = $"<xliff version='1.2'><file><trans-unit><source>{source}</source></trans-unit></file></xliff>";
            using var output = new MemoryStream();
            DocumentReport report = translator.TranslateDocument(new MemoryStream(Encoding.UTF8.GetBytes(file)), output, "a.xlf");

            XElement unit = XElement.Parse(Encoding.UTF8.GetString(output.ToArray())).Descendants("trans-unit").Single();
            Assert.Equal((1, 0), (report.Drafted, report.Failed));
            AssertSameCodes(unit.Element("source")!, unit.Element("target")!);
            Assert.Equal(Arguments(unit.Element("source")!), Arguments(unit.Element("target")!));
        });

        static IEnumerable<string?> Arguments(XElement side) => side.Descendants("ph").Where(code => code.Value == "%s").Select(Id);
    }

    [Fact]
    public void Each_code_of_a_plain_text_comes_out_once_and_the_evidence_points_at_its_words()
    {
        var translator = new Translator(Sample.ModelFor(DecoderKind.Phrase));
        Segments([.. Placeholders, "<img id='#'/>"], "<b id='#'>", "</b>").Check(cases: 300, source =>
        {
            Translation translation = translator.Translate(source);

            AssertSameCodes(XElement.Parse($"<p>{source}</p>"), XElement.Parse($"<p>{translation.Text}</p>"));
            Assert.All(translation.SourceTokens, token => Assert.Equal(token.Text, source.Substring(token.Start, token.Text.Length)));
            Assert.All(translation.TargetTokens, token => Assert.StartsWith(token.Text, translation.Text[token.Start..]));
        });
    }

    private static void AssertSameCodes(XElement source, XElement target)
    {
        Assert.Equal(Tree(source), Tree(target));
        Assert.Equal(Variables(source), Variables(target));

        // A code that stands for a word moves as words do, so only pairs must keep their parents.
        static IEnumerable<(string?, string?)> Tree(XElement side) =>
            side.Descendants().Select(code => (Id(code), code.Name.LocalName is "g" or "b" ? Id(code.Parent!) : null)).Order();

        static IEnumerable<string> Variables(XElement side) =>
            Regex.Matches(side.Value, string.Join('|', Placeholders.Select(form => Regex.Escape(form).Replace(@"\#", "[0-9]+"))))
                .Select(found => found.Value).Order(StringComparer.Ordinal);
    }

    private static string? Id(XElement code) => code.Attribute("id")?.Value;

    /// <summary>Sentences of the sample, seen and unseen, with lone codes and nested pairs at random places.</summary>
    private static Gen<string> Segments(string[] lone, string opening, string closing) =>
        Gen.Select(Sentences.Array[1, 2], Draws).Select((pairs, draws) =>
        {
            var text = new StringBuilder();
            (int depth, int number, int drawn) = (0, 0, 0);
            foreach (string word in pairs.SelectMany(pair => pair.Source.Split(' ')))
            {
                if (Draw() < 15)
                    text.Append(Numbered(lone[Draw() % lone.Length])).Append(' ');
                for (; Draw() < 20; depth++)
                    text.Append(Numbered(opening));
                int cut = Draw() < 10 && depth > 0 ? word.Length / 2 : word.Length;
                text.Append(word[..cut]);
                for (; depth > 0 && Draw() < 50; depth--)
                    text.Append(closing);
                text.Append(word[cut..]).Append(' ');
            }
            return text.ToString().TrimEnd() + string.Concat(Enumerable.Repeat(closing, depth));

            int Draw() => draws[drawn++ % draws.Length];
            string Numbered(string form) => form.Replace("#", $"{++number}");
        });
}
