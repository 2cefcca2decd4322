using System.Xml.Linq;
using Firth.Glossaries;
using Firth.Text;

namespace Firth.Tests.Inflection;

public sealed class DictionaryTests
{
    private static readonly SentencePair[] Verses =
        [.. Agglutinating.Seen.Select((pair, verse) => Agglutinating.Reversed(pair) with { Context = $"MRK 1:{verse}" })];

    [Fact]
    public void A_headword_holds_all_the_forms_of_its_verb()
    {
        string stem = Verses[0].Source.Split(' ')[0][4..], meaning = Verses[0].Target.Split(' ')[2];
        Headword entry = Assert.Single(
            Wordbook.Extract(Verses).Headwords, entry => entry.Word.EndsWith(stem, StringComparison.Ordinal));

        Assert.Equal(
            Verses.Select(pair => pair.Source.Split(' ')[0]).Where(verb => verb[4..] == stem).Order(), entry.Forms.Select(form => form.Text)
                .Order());
        Assert.Contains(meaning, entry.Senses[0].Translation);
        SenseExample example = entry.Senses[0].Examples[0];
        Assert.Equal(Verses.Single(pair => pair.Source == example.Source).Context, example.Reference);
    }

    [Fact]
    public void The_command_writes_LIFT_for_the_words_of_one_document()
    {
        using var folder = new TempFolder();
        string[] lines = ["mtu <&>", "watu", "mtu mzuri", "watu wazuri", "siku", "siku nzuri"];
        Tool.Run(
            "glossary", "--source", folder.Write("sw", string.Join('\n', lines)),
            "--target", folder.Write("en", "person <&>\npeople\ngood person\ngood people\nday\ngood day"),
            "--references", folder.Write("refs", string.Join('\n', lines.Select((_, verse) => $"GEN \"1\":{verse + 1}"))),
            "--document", folder.Write("page.html", "<p>Siku <b>mtu</b></p>"), "--from", "sw", "--to", "en", "-o", folder["out.lift"])
                .Succeeded();

        XElement[] entries = [.. XDocument.Load(folder["out.lift"]).Descendants("entry")];
        Assert.Equal(
            [("mtu", "person"), ("siku", "day")],
            entries.Select(entry => (entry.Element("lexical-unit")!.Value, entry.Descendants("gloss").First().Value)));
        Assert.Contains("GEN \"1\":5", entries[1].Descendants("example").Select(example => example.Attribute("source")!.Value));
    }
}
