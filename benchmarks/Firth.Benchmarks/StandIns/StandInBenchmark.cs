using System.CommandLine;
using Firth.LanguageModels;
using Firth.Methods.StandIns;
using Firth.Methods.StandIns.Choosing;
using Firth.Methods.StandIns.Derivation;
using Firth.Methods.StandIns.Published;
using Firth.Pipeline.Core;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Benchmarks.StandIns;

internal sealed class StandInBenchmark : Benchmark
{
    private const int ClassCount = 200;

    private readonly Option<string> _set =
        new("--set") { Description = "news, chinese or swahili.", DefaultValueFactory = _ => "news" };
    private readonly Option<int> _seeds =
        new("--seeds") { Description = "How many tunings to average.", DefaultValueFactory = _ => 3 };
    private readonly Option<string?> _tagger = new("--tagger") { Description = "A source parser, to add the paper's tables 3 to 6." };

    public StandInBenchmark()
        : base("stand-ins", "What each way of handling unknown words adds to a tuned phrase-based model.")
    {
        Add(_set);
        Add(_seeds);
        Add(_tagger);
    }

    protected override void Run()
    {
        string setName = Arguments.GetRequiredValue(_set);
        PublicCorpus set = DataSet(setName);
        using var system = new BaseSystem(set, Work($"stand-ins.{setName}"), Job);
        using Parser? tagger = Arguments.GetValue(_tagger) is { } path ? Parser.Open(path) : null;
        IEnumerable<int> seeds = Enumerable.Range(1, Arguments.GetValue(_seeds));
        ModelContents[] tuned = [.. seeds.Select(seed => system.Tuned(seed, Job) with { SourceParser = tagger })];
        var comparison = new Comparison(tuned, set, Job);

        ModelContents model = system.Untuned;
        Corpus text = model.Corpus!.Source;
        var deriver = Deriver.Train(model.Corpus, Job);
        var likeness = LikenessChooser.Collect(deriver, model.Rules);
        var bidirectional = NgramRoleModel.Train(text, StandInModel.Bidirectional, Job);
        var candidates = Candidates.ByClass(model.Rules, text, WordClasses.Induce(text, ClassCount, Job));
        var byClass = new PublishedChooser(bidirectional, candidates, StandInConstraint.TagAndPhrase);
        AddRow("default", likeness, derives: true);
        AddRow("default stand-ins, words copied", likeness);
        AddRow("bidirectional, class and phrase", byClass);
        AddRow("bidirectional, class and phrase, derived translations", byClass, derives: true);
        foreach ((string name, PublishedChooser chooser) in tagger is null ? [] : PublishedRows(model, tagger, bidirectional))
            AddRow(name, chooser);

        void AddRow(string name, IStandInChooser chooser, bool derives = false) =>
            comparison.Add(name, new StandInPart(new() { Derives = derives }, model.Rules, deriver, chooser));
    }

    private IEnumerable<(string Name, PublishedChooser Chooser)> PublishedRows(
        ModelContents model, Parser tagger, IRoleModel bidirectional)
    {
        Corpus text = model.Corpus!.Source;
        Candidates all = Candidates.Unconstrained(model.Rules, text), byTag = Candidates.ByTag(model.Rules, text, tagger, Job);
        foreach (StandInModel kind in (StandInModel[])[StandInModel.Bidirectional, StandInModel.Forward, StandInModel.Backward])
        {
            IRoleModel ngrams = kind == StandInModel.Bidirectional ? bidirectional : NgramRoleModel.Train(text, kind, Job);
            string name = kind.ToString().ToLowerInvariant();
            yield return ($"{name}, no constraint", new(ngrams, all, StandInConstraint.None));
            yield return ($"{name}, tag", new(ngrams, byTag, StandInConstraint.Tag));
            yield return ($"{name}, tag and phrase", new(ngrams, byTag, StandInConstraint.TagAndPhrase));
        }

        for (int window = 4; window <= 7; window++)
        {
            var vectors = DistributionalRoleModel.Train(text, model.Rules, window, Job);
            yield return ($"distributional, window {window}, tag", new(vectors, byTag, StandInConstraint.Tag));
            yield return ($"distributional, window {window}, tag and phrase", new(vectors, byTag, StandInConstraint.TagAndPhrase));
        }
    }
}
