using System.Text.Json;
using Firth.Formats;
using static Firth.Tests.Lexicons.TwinLanguages;

namespace Firth.Tests.Lexicons;

public sealed class InduceCommandTests : IDisposable
{
    private const int Known = 70;

    private readonly TempFolder _folder = new();

    public InduceCommandTests()
    {
        File.WriteAllLines(_folder["source"], Lines(Source, seed: 1));
        File.WriteAllLines(_folder["target"], Lines(Target, seed: 2));
        WriteDictionary(Known, word => $"{Source(word)}\t{Target(word)}");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("combined", 48)]
    [InlineData("adjacent-bag", 40)]
    [InlineData("adjacent-positional", 40)]
    [InlineData("dependency-bag", 40)]
    [InlineData("dependency-positional", 40)]
    [InlineData("dependency-both-ways", 40)]
    [InlineData("tag-filtered", 10)]
    [InlineData("tag-weighted", 10)]
    [InlineData("triples", 40)]
    public void Every_method_finds_new_words_from_unrelated_sentences(string method, int leastOfFifty)
    {
        IEnumerable<string> found =
            Induce("--method", method, "--top", "1").Succeeded().Lines.Select(line => line[..line.LastIndexOf('\t')]);

        Assert.InRange(found.Intersect(Dictionary(Known, Words - Known).Select(entry => $"{entry.Source}\t{entry.Target}"))
            .Count(), leastOfFifty, 50);
    }

    [Fact]
    public void The_output_does_not_depend_on_the_threads() =>
        Assert.Equal(Induce("--json", "--threads", "1").Succeeded().Output, Induce("--json", "--threads", "3").Output);

    [Theory]
    [InlineData("combined")]
    [InlineData("triples")]
    public void Json_shows_contexts_that_translate_each_other(string method)
    {
        ToolResult result =
            Induce("--json", "--method", method, "--words", _folder.Write("words", $"{Source(100).ToUpperInvariant()}\nabsent\n"));

        JsonElement best = JsonElement.Parse(result.Succeeded().Lines[0]).GetProperty("translations")[0];
        Assert.Equal(Target(100), best.GetProperty("target").GetString());
        Assert.Equal(5, best.GetProperty("sharedContexts").GetArrayLength());
        Assert.All(best.GetProperty("sharedContexts").EnumerateArray(), context => Assert.Contains(
            new DictionaryEntry(context.GetProperty("source").GetString()!, context.GetProperty("target").GetString()!),
                Dictionary(0, Words)));
        Assert.Equal("""{"source":"absent","count":0,"translations":[]}""", result.Lines[1]);
        Assert.Contains("lacks 1 of the 2 words to translate, such as 'absent'", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_word_whose_translation_is_no_candidate_gets_little_confidence()
    {
        string[] lists =
            ["--words", _folder.Write("words", $"{Source(100)}\n{Source(101)}\n"), "--candidates",
                _folder.Write("list", $"{Target(100)}\n{Target(5)}\n")];

        Assert.Equal(4, Induce(lists).Succeeded().Lines.Length);
        Assert.StartsWith($"{Source(100)}\t{Target(100)}\t", Assert.Single(Induce([.. lists, "--min-score", "0.5"]).Lines),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Trees_stand_in_for_word_order()
    {
        // Each word hangs on the one before it, and the target's words are written backwards.
        File.WriteAllLines(_folder["source"], Sentences(1).Take(600).SelectMany(words => Tree(words, Source, head: place => place)));
        File.WriteAllLines(_folder["target"], Sentences(2).Take(600)
            .SelectMany(words => Tree([.. words.Reverse()], Target, place => (place + 2) % 9)));
        string word = _folder.Write("words", Source(100));

        foreach (string method in (string[])["dependency-positional", "triples", "combined"])
            Assert.Contains(Target(100), Induce("--method", method, "--words", word).Succeeded().Lines[0], StringComparison.Ordinal);
        Assert.DoesNotContain(
            Target(100), Induce("--method", "adjacent-positional", "--words", word).Lines[0], StringComparison.Ordinal);

        static IEnumerable<string> Tree(int[] words, Func<int, string> spell, Func<int, int> head) =>
            words.Select((id, place) => $"{place + 1}\t{spell(id)}\t_\tX\t_\t_\t{head(place)}\tdep\t_\t_").Append("");
    }

    [Fact]
    public void Too_little_text_is_refused_with_both_amounts()
    {
        File.WriteAllLines(_folder["target"], Lines(Target, seed: 2, sentences: 10));

        Induce().Refused(_folder["target"], "too little text: 80 words", "needs 1,000");
    }

    [Fact]
    public void A_dictionary_that_does_not_fit_is_refused_with_the_cause()
    {
        WriteDictionary(Known, word => $"{Target(word)}\t{Source(word)}");
        Induce().Refused("wrong way round", "fit 0 of its entries, but would fit 70");

        WriteDictionary(Known, word => $"{Source(word)}\tx{Target(word)}");
        Induce().Refused("none of its 70 entries fits", "source text holds 70", "target text 0");

        WriteDictionary(7, word => $"{Source(word)}\t{Target(word)}");
        Induce().Refused("only 7 of its source words", "needs 20");
    }

    [Fact]
    public void A_list_in_the_wrong_language_is_refused() =>
        Induce("--candidates", _folder.Write("list", Source(1))).Refused("None of the 1 candidates occurs in the target text");

    [Fact]
    public void A_cyclic_tree_is_refused_with_its_place()
    {
        _folder.Write("source", "1\ta\t_\tX\t_\t_\t0\troot\t_\t_\n2\tb\t_\tX\t_\t_\t3\tdep\t_\t_\n3\tc\t_\tX\t_\t_\t2\tdep\t_\t_\n");

        Induce().Refused($"{_folder["source"]}, line", "cycle");
    }

    private void WriteDictionary(int count, Func<int, string> line) =>
        File.WriteAllLines(_folder["seeds.tsv"], Enumerable.Range(0, count).Select(line));

    private ToolResult Induce(params string[] flags) => Tool.Run(
        ["induce", "--source-text", _folder["source"], "--target-text", _folder["target"], "--dictionary", _folder["seeds.tsv"],
            .. flags]);
}
