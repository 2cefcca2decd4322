using Firth.Methods.StandIns;
using Firth.Methods.StandIns.Choosing;
using Firth.Pipeline.Core;
using Firth.Syntax;

namespace Firth.Benchmarks.Papers.Zhang;

/// <summary>Stand-ins add no tuned feature, so as in the paper each system has its baseline's weights.</summary>
internal sealed class ZhangBenchmark()
    : PaperBenchmark("zhang", "Zhang, Zhai and Zong (2012): unknown words.", "paper", "hidden", "default", "variants", "hidden-variants")
{
    private static readonly StandInSettings Best = new() { Model = StandInModel.Bidirectional, Derives = false, IsLiteral = true };
    private static readonly StandInSettings Distributional = Best with { Model = StandInModel.Distributional };

    private static IEnumerable<StandInSettings> Windows =>
        from window in (int[])[4, 5, 6, 7]
        from constraint in (StandInConstraint[])[StandInConstraint.Tag, StandInConstraint.TagAndPhrase]
        select Distributional with { Window = window, Constraint = constraint };

    private Parser Tagger => field ??= OpenParser(Bed.Set.Corpus.From);

    private StandInModels Models => field ??= new(Bed, Bed.Plain.Rules, Tagger);

    private UnknownWord[] Unknown => field ??=
    [
        .. from sentence in Enumerable.Range(0, Models.Test.Count)
           from word in Models.Test[sentence].ToArray().Index()
           where Bed.Plain.Rules.RulesFor([word.Item]).Count == 0
           select Models.WordAt(sentence, word.Index),
    ];

    protected override void Print(string table)
    {
        switch (table)
        {
            case "paper":
                ComparePublished();
                break;
            case "hidden":
                new HiddenWords(Bed, Models).Print([Named(Distributional), Named(Best)], shuffled: Best);
                break;
            case "default":
                CompareDefault();
                break;
            case "variants":
                var comparison = new Comparison(Bed, Bed.PlainBaseline);
                StandInModel[] models = [StandInModel.Bidirectional, StandInModel.Forward, StandInModel.Backward];
                foreach (StandInSettings settings in Windows.Concat(Ngrams(models)))
                    comparison.Add(Published(settings));
                break;
            default:
                new HiddenWords(Bed, Models).Print(Windows.Concat(Ngrams(StandInModel.Bidirectional)).Select(Named), shuffled: Best);
                break;
        }
    }

    private static IEnumerable<StandInSettings> Ngrams(params StandInModel[] models) =>
        from model in models
        from constraint in Enum.GetValues<StandInConstraint>()
        select Best with { Model = model, Constraint = constraint };

    private static (string Name, StandInSettings Settings) Named(StandInSettings settings) => (
        $"{settings.Model}{(settings.Model == StandInModel.Distributional ? $" {settings.Window}" : "")}, {settings.Constraint}"
            + (settings.IsLiteral ? "" : ", safe rules"),
        settings);

    private Contender Published(StandInSettings settings) =>
        Bed.PlainBaseline.Followed(Named(settings).Name, () => Models.Part(settings, new GivenStandIns(Models.Choose(settings, Unknown))));

    private void ComparePublished()
    {
        (UnknownWord Word, int StandIn)[] chosen = Models.Choose(Best, Unknown);
        Console.WriteLine($"\nOf {Models.Test.TokenCount:N0} words, {Unknown.Length:N0} are unknown and {chosen.Length:N0} get stand-ins.");
        File.WriteAllLines(Work($"stand-ins.{Bed.Set.Corpus.Name}.tsv"), chosen.Shuffled().Select(Describe));

        var comparison = new Comparison(Bed, Bed.PlainBaseline);
        comparison.Add(Published(Distributional));
        comparison.Add(Published(Best));
        comparison.Add(Bed.PlainBaseline.Followed(
            "shuffled stand-ins", () => Models.Part(Best, new GivenStandIns(GivenStandIns.Shuffle(chosen)))));
        comparison.Add(Published(Best with { IsLiteral = false }));
        comparison.Add(Bed.PlainBaseline.Followed(
            "`stand-ins`", () => Models.Part(new(), LikenessChooser.Collect(Models.Deriver, Bed.Plain.Rules))));

        string Describe((UnknownWord Word, int StandIn) choice)
        {
            (string[] words, _, int at) = choice.Word;
            string context = string.Join(' ', words[Math.Max(0, at - 3)..Math.Min(words.Length, at + 4)]);
            return $"{context}\t{words[at]}\t{Models.Test.Vocabulary[choice.StandIn]}";
        }
    }

    private void CompareDefault()
    {
        var models = new StandInModels(Bed, Bed.Default.Rules, Tagger);
        var without = new Contender("default, without `stand-ins`", () => Bed.Default.Without(StandInMethods.Name))
        {
            SearchesLike = Bed.DefaultBaseline,
        };
        var comparison = new Comparison(Bed, without, choosesDefault: true);
        comparison.Add(Bed.DefaultBaseline);
        Add("the paper's best", () => models.Part(Best, models.Chooser(Best)));
        Add("its choices with derived translations", () => models.Part(new(), models.Chooser(Best)));
        Add("derived translations alone", () => models.Part(new(), new GivenStandIns([])));

        // The order of parts matters, so the new one takes the old one's place.
        void Add(string name, Func<ModelPart> create) => comparison.Add(new($"default, {name}", () => Bed.Default with
        {
            Parts = [.. Bed.Default.Parts.Select(part => part is StandInPart ? create() : part)],
            SourceParser = Tagger,
        })
        { SearchesLike = without });
    }
}
