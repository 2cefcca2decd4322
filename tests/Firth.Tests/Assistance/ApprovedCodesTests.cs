using System.Text;
using Firth.Engine;
using Firth.Text;

namespace Firth.Tests.Assistance;

/// <summary>An approved translation serves a text that differs from its source only in codes.</summary>
public class ApprovedCodesTests
{
    private static readonly Model Model = Trainer.Train(
        [
            new("Move to trash", "In den Müll"), new("_Move to Trash", "In den _Papierkorb verschieben"),
            new("Print Page", "Seite drucken"),
            new("Copy %s to %s", "Nach %2$s kommt %1$s"), new("%d of %d items", "%d von %d Dingen"), new("%d %B", "%d. %B"),
            new("See <b>all</b> items", "<b>Alle</b> Dinge sehen"), new("_Close", "关闭(_C)"), new("max_size", "Höchstmaß"),
            new("Open", "Öffnen") { Context = "verb" }, new("Open", "Offen") { Context = "state" },
            new("Open", "Offen") { Context = "door" }, new("Open", "Auf"),
        ],
        new("en", "de") { Tune = false });

    [Theory]
    [InlineData("Move to Trash", "In den Papierkorb verschieben")]
    [InlineData("Move to _Trash", "In den _Papierkorb verschieben")]
    [InlineData("Mo&ve to Trash", "In den &Papierkorb verschieben")]
    [InlineData("P_rint Page", "Seite d_rucken")]
    [InlineData("Close", "关闭")]
    [InlineData("Copy {from} to {to}", "Nach {to} kommt {from}")]
    [InlineData("Copy {} to {}", null)]
    [InlineData("[X0X] of [X6X] items", "[X0X] von [X6X] Dingen")]
    [InlineData("See <i>all</i> items", "<i>Alle</i> Dinge sehen")]
    [InlineData("See all items", "Alle Dinge sehen")]
    [InlineData("%H %M", null)]
    [InlineData("maxsize", null)]
    public void It_gets_the_texts_own_codes(string source, string? expected)
    {
        Translation translation = new Translator(Model).Translate(source);
        Assert.Equal(expected, translation.IsExactMatch ? translation.Text : null);
    }

    [Theory]
    [InlineData("msgctxt \"verb\"\n", "Öffnen")]
    [InlineData("msgctxt \"state\"\n", "Offen")]
    [InlineData("msgctxt \"another\"\n", "Offen")]
    [InlineData("", "Auf")]
    public void The_same_context_wins_and_else_the_commonest(string context, string expected)
    {
        using var folder = new TempFolder();
        Model.Save(folder["m"]);
        using var stored = Model.Open(folder["m"]);
        using var output = new MemoryStream();

        byte[] catalogue = Encoding.UTF8.GetBytes($"{context}msgid \"Open\"\nmsgstr \"\"");
        new Translator(stored).TranslateDocument(new MemoryStream(catalogue), output, "a.po");
        Assert.EndsWith($"msgstr \"{expected}\"", Encoding.UTF8.GetString(output.ToArray()));
    }

    [Fact]
    public void A_context_does_not_make_pairs_unequal() => Assert.Equal(new SentencePair("a", "b"), new("a", "b") { Context = "c" });
}
