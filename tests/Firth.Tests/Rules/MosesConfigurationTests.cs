using Firth.Infrastructure;
using Firth.Interchange.Tables;
using Firth.Rules;
using Firth.Text;

namespace Firth.Tests.Rules;

public sealed class MosesConfigurationTests : IDisposable
{
    private const string Smallest = """
        [feature]
        PhraseDictionaryMemory num-features=2 path=/moved/away/table
        [weight]
        PhraseDictionaryMemory0= 0.25 -1 # tuned

        """;

    private readonly TempFolder _folder = new();

    public MosesConfigurationTests() => _folder.Write("table.gz", "");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void FindsMovedFilesAndFillsInDefaults()
    {
        var moses = MosesConfiguration.Read(_folder.Write("moses.ini", Smallest + "[feature]\nUnknownWordPenalty\u00A0"));

        Assert.Equal((_folder["table.gz"], 20, -1), (moses.Table.Path, moses.Table.Limit, moses.DistortionLimit));
        Assert.Equal([0.25f, -1], moses.Table.Weights);
        Assert.Equal((1, 0, false), (moses.UnknownWordWeight, moses.WordPenaltyWeight, moses.IsHierarchical));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ReadsWhatItWrites(bool hierarchical)
    {
        string file = _folder["table.gz"];
        RuleTableWriter.WriteGlue(_folder["glue"], RuleFormat.MosesGrammar);
        var common = new MosesConfiguration(new(file, [0.1f, 1e-7f], 30), [new(file, 4, 0.5f), new(file, null, 0.2f)])
        {
            WordPenaltyWeight = -1,
            PhrasePenaltyWeight = 0.2f,
            UnknownWordWeight = 2,
        };
        var moves = new MosesReordering(file, Reordering.HierarchicalMslr, [1, 2, 3, 4, 5, 6, 7, 8]);
        MosesConfiguration written = hierarchical
            ? common with { Glue = new(_folder["glue"], [0.7f]), MaxChartSpan = 15 }
            : common with { Reordering = moves, DistortionLimit = 6, DistortionWeight = 0.3f };

        written.Write(_folder["moses.ini"]);

        Assert.Equivalent(written, MosesConfiguration.Read(_folder["moses.ini"]), strict: true);
    }

    [Theory]
    [InlineData("[feature]\nOpSequenceModel path=table", "line 6: the feature OpSequenceModel is not supported")]
    [InlineData("[feature]\nPhraseDictionaryCompact path=table", "line 6: PhraseDictionaryCompact is a binary table")]
    [InlineData("[feature]\nPhraseDictionaryMemory path=table", "line 6: this PhraseDictionaryMemory is one too many")]
    [InlineData("[feature]\nKENLM factor=1 path=table", "line 6: factor=1 makes this a factored system")]
    [InlineData("[feature]\nKENLM path=gone", "line 6: there is no file 'gone'")]
    [InlineData("[feature]\nWordPenalty", "line 6: this feature has no weights. Add a line 'WordPenalty0= ...'")]
    [InlineData("[feature]\nLexicalReordering type=monotonicity-f", "line 6: the reordering type 'monotonicity-f'")]
    [InlineData("Distortion0= 1 2\n[feature]\nDistortion", "line 5: Distortion0 has 2 weight(s), but needs 1")]
    [InlineData("[distortion-limit]\nsix", "line 6: 'six' is not a whole number")]
    [InlineData("[input-factors]\n0\n1", "line 7: Firth translates plain words")]
    [InlineData("[ttable-file]", "line 5: [ttable-file] belongs to the format of Moses 1")]
    [InlineData("[weight-file]", "line 5: Firth does not support the section [weight-file]")]
    public void RefusesWhatItWouldDecodeDifferently(string addition, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() =>
            MosesConfiguration.Read(_folder.Write("moses.ini", Smallest + addition))).Message);

    [Fact]
    public void ReadsMosesOwnTestSystem()
    {
        var moses = MosesConfiguration.Read(Repository.SharedData("oracles/moses-phrase/moses.ini"));
        Vocabulary.Builder source = new(), target = new();
        RuleTable table = new RuleTableReader(source, target, Job.Default).Read(moses);

        Assert.Equal((6, 0.5f, -1, 0.5f),
            (moses.DistortionLimit, moses.DistortionWeight, moses.WordPenaltyWeight, moses.LanguageModels[0].Weight));
        Rule rule = AlignedText.ByName(table, source.Build(), target.Build())["\" , un = a"];
        Assert.Equal(Math.Log(0.453125), rule.Features[3], 1e-6);
        Assert.Equal(Math.Log(0.2), rule.Reordering[7], 1e-6);
    }
}
