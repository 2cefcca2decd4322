using System.Text.RegularExpressions;
using CsCheck;
using Firth.Engine;
using Firth.Formats;
using Firth.Tests.Learning;
using Firth.Text;
using Firth.Text.Rendering;

namespace Firth.Tests.Assistance;

public sealed class ExactMatchTests
{
    private static readonly SentencePair[] Memory =
    [
        new("Abre el menú.", "Open the  Menu!"), new("Abre el menú.", "Open the  Menu!"), new("Abre el menú.", "Show the menu."),
        new("", "nothing"), new("Cierra todo.", "Close all."), new("Cierra todo.", "Close everything."),
        new("Abre todo.", "Open\nall."),
    ];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("Abre el menú.", "Open the  Menu!")]
    [InlineData(" Abre el menu\u0301.\n", " Open the  Menu!\n")]
    [InlineData("Cierra todo.", "Close everything.")]
    [InlineData("Cierra todo. Abre el menú.", "Close everything. Open the  Menu!")]
    public void The_commonest_approved_translation_comes_back_from_a_saved_model(string source, string expected)
    {
        using var folder = new TempFolder();
        Train(Kitchen.Options).Save(folder["m"]);
        using var model = Model.Open(folder["m"]);
        Translation translation = new Translator(model).Translate(source, Token);
        Assert.Equal((expected, true, 100), (translation.Text, translation.IsExactMatch, translation.MatchPercent));
    }

    [Theory]
    [InlineData("Pica <b>la cebolla</b> y el ajo.", "Chop  <b>the ONION</b> & garlic!")]
    [InlineData(" <p>Pica la cebolla y el <i>ajo</i>.</p> <hr/>", " <p>Chop  the ONION & <i>garlic</i>!</p> <hr/>")]
    [InlineData("<x id=\"1\"/> Pica la cebolla y el ajo.", "<x id=\"1\"/> Chop  the ONION & garlic!")]
    [InlineData("Lava la sartén<br/>con %s y sal", "Wash the pan<br/> with %s and salt")]
    [InlineData("Lava la sartén con <b>%s</b> y sal", "Wash the pan with <b>%s</b> and salt")]
    [InlineData("Lava <x id=\"1\"/> con agua", "Wash <x id=\"1\"/> with water")]
    [InlineData("Lava la <a href=\"%s\">sartén</a> con %s y sal", null)]
    [InlineData("Lava <i>el ajo</i>", null)]
    public void Tags_are_put_into_the_approved_translation_of_the_text_without_them(string source, string? expected)
    {
        Model model = Kitchen.Model();
        model.Corrections.Learn("Pica la cebolla y el ajo.", "Chop  the ONION & garlic!");
        model.Corrections.Learn("Lava la sartén con %s y sal", "Wash the pan with %s and salt");
        model.Corrections.Learn("Lava  con agua", "Wash  with water");
        model.Corrections.Learn("Lava el ajo", "Wash <b>the garlic</b>");
        Translation translation = new Translator(model).Translate(source, Token);
        Assert.Equal(expected, translation.IsExactMatch ? translation.Text : null);
    }

    [Fact]
    public void Placing_tags_keeps_each_of_them_and_all_of_the_translation()
    {
        var pipeline = TextPipeline.Untrained(Tokenizer.Standard);
        string[] plain = ["la", " ", "casa", ", ", "%s", "\n", @"\n", "l'eau", "😀", "猫", "."];
        Gen<string> sources = Gen.OneOf<string>([.. plain, "<b>", "</b>", "<i>", "</i>", "<br/>"]).Array[0, 10].Select(string.Concat);
        Gen<string> targets = Gen.OneOf<string>(plain).Array[0, 8].Select(string.Concat);
        Gen.Select(sources, targets, Gen.Int[0, 999].Array[0, 6]).Check(cases: 2000, (text, target, draws) =>
        {
            (PreparedText source, Token[] words) = (pipeline.Prepare($"el {text}"), pipeline.Target.Tokenize(target));
            Link[] links = words is [] ? [] : [.. draws.Select(draw => new Link(draw % source.Words.Length, draw / 31 % words.Length))];
            string placed = TagTransfer.AddFormatting(source, pipeline.Read(target).Segment, words, links).Text;

            Assert.Equal(TagsIn(text), TagsIn(placed));
            Assert.Equal(Bare(target), Bare(placed));
        });

        static string[] TagsIn(string text) => [.. Regex.Matches(text, "<.*?>").Select(tag => tag.Value).Order(StringComparer.Ordinal)];

        static string Bare(string text) => Regex.Replace(text, "<.*?>| ", "");
    }

    [Fact]
    public void A_segment_with_inline_codes_matches_its_unit_in_a_memory()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["memory.tmx"], """
            <tmx version="1.4"><body><tu>
              <tuv xml:lang="es"><seg>Fríe <bpt i="1">{b}</bpt>la cebolla<ept i="1">{/b}</ept>.<ph>&lt;br/></ph>Lava la sartén.</seg></tuv>
              <tuv xml:lang="en"><seg>Sauté <bpt i="1">{b}</bpt>the onion<ept i="1">{/b}</ept>.<ph>&lt;br/></ph>Scrub the pan.</seg></tuv>
            </tu></body></tmx>
            """);
        File.WriteAllText(folder["in.xlf"], """
            <xliff version="1.2"><file source-language="es" target-language="en"><body>
              <trans-unit id="1"><source>Fríe <g id="7">la cebolla</g>.<x id="8"/>Lava la sartén.</source></trans-unit>
            </body></file></xliff>
            """);
        IEnumerable<SentencePair> pairs = Sample.Pairs.Concat(CorpusReader.Read([folder["memory.tmx"]], "es", "en"));
        using Model model = Trainer.Train(pairs, Kitchen.Options, cancellation: Token);

        new Translator(model).TranslateDocument(folder["in.xlf"], folder["out.xlf"], cancellation: Token);

        const string Expected = """>Sauté <g id="7">the onion</g>.<x id="8"/> Scrub the pan.</target>""";
        Assert.Contains(Expected, File.ReadAllText(folder["out.xlf"]), StringComparison.Ordinal);
    }

    [Fact]
    public void An_approved_translation_that_loses_a_placeholder_gives_way_to_a_fresh_draft()
    {
        using var folder = new TempFolder();
        Model model = Kitchen.Model();
        model.Corrections.Learn("Lava %s.", "Wash.");
        string catalogue = folder.Write("in.po", "#, c-format\nmsgid \"Lava %s.\"\nmsgstr \"\"\n");

        new Translator(model).TranslateDocument(catalogue, folder["out.po"], cancellation: Token);

        Assert.Contains("msgstr \"Wash %s.\"", File.ReadAllText(folder["out.po"]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_correction_wins_and_evidence_counts_over_the_whole_text()
    {
        Model model = Kitchen.Model();
        model.Corrections.Learn("Pica la cebolla y el ajo.", "Mince onion and garlic!");
        Translation whole = new Translator(model, new() { Alternatives = 2 })
            .Translate("Lava la sartén.  Pica la cebolla y el ajo.", Token);

        Assert.Equal(("Wash the pan.  Mince onion and garlic!", false, 2), (whole.Text, whole.IsExactMatch, whole.Alternatives.Count));
        Assert.All(whole.SourceTokens, token => Assert.Equal(token.Text, whole.Source.Substring(token.Start, token.Text.Length)));
        Assert.All(whole.TargetTokens, token => Assert.Equal(token.Text, whole.Text.Substring(token.Start, token.Text.Length)));
        Assert.Contains(("ajo", "garlic"),
            whole.Links.Select(link => (whole.SourceTokens[link.Source].Text, whole.TargetTokens[link.Target].Text)));
    }

    [Fact]
    public void There_is_no_match_for_other_case_or_when_it_is_switched_off_or_left_out()
    {
        Assert.False(new Translator(Train(Kitchen.Options)).Translate("cierra todo.", Token).IsExactMatch);
        Assert.False(
            new Translator(Train(Kitchen.Options), new() { ExactMatches = false }).Translate("Cierra todo.", Token).IsExactMatch);
        Assert.False(
            new Translator(Train(Kitchen.Options with { KeepEvidence = false })).Translate("Cierra todo.", Token).IsExactMatch);
    }

    [Fact]
    public void A_wrapped_translation_still_takes_one_line()
    {
        using var folder = new TempFolder();
        Train(Kitchen.Options).Save(folder["m"]);
        Assert.Equal(["Open all.", "Close everything."],
            Tool.Pipe("Abre todo.\nCierra todo.\n", "translate", "-m", folder["m"]).Succeeded().Lines);
    }

    private static Model Train(TrainingOptions options) => Trainer.Train(Memory, options);
}
