using static Firth.Tests.Lexicons.TwinLanguages;

namespace Firth.Tests.Engine;

public sealed class LexiconPartTests : IDisposable
{
    // The pairs hold only the words below this one.
    private const int FirstUnseen = 105;

    private readonly TempFolder _folder = new();

    public LexiconPartTests()
    {
        int[][] sentences = [.. Sentences(3).Where(words => words.Max() < FirstUnseen).Take(150)];
        File.WriteAllLines(_folder["pairs.tsv"],
            sentences.Select(words => $"{string.Join(' ', words.Select(Source))}\t{string.Join(' ', words.Select(Target))}"));
        File.WriteAllLines(_folder["source"], Lines(Source, seed: 1));
        File.WriteAllLines(_folder["target"], Lines(Target, seed: 2));
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Untranslated_text_translates_a_word_that_the_pairs_lack()
    {
        string[] texts = ["--mono-source", _folder["source"], "--mono-target", _folder["target"]];

        Train(texts);
        Assert.Equal($"{Target(110)} 2024", Translate($"{Source(110)} 2024"));
        Train([.. texts, "--without", "lexicon"]);
        Assert.Equal(Source(110), Translate(Source(110)));
    }

    [Fact]
    public void The_dictionary_fills_gaps_with_words_and_terms()
    {
        Train("--dictionary", _folder.Write("terms.tsv", "Perro\tdog\nPerro\thound\nagua mineral\tspring water\n"));

        Assert.Equal("dog", Translate("perro"));
        Assert.Equal("spring water", Translate("agua mineral"));
    }

    [Fact]
    public void A_dictionary_the_wrong_way_round_is_warned_of()
    {
        string backwards =
            _folder.Write("terms.tsv", string.Concat(Dictionary(0, 30).Select(entry => $"{entry.Target}\t{entry.Source}\n")));

        Assert.Contains("wrong way round", Train("--dictionary", backwards).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Too_little_to_induce_from_is_a_warning_and_the_model_is_still_made()
    {
        _folder.Write("pairs.tsv", "uno dos\tone two\nuno tres\tone three\n");

        Assert.Contains("No translations are induced", Train("--mono-source", _folder["source"]).Error, StringComparison.Ordinal);
    }

    private ToolResult Train(params string[] flags) => Tool.Run(
        ["train", "--corpus", _folder["pairs.tsv"], "--from", "es", "--to", "en", "--tokenized", "--no-tune", "-o",
            _folder["model"], .. flags]).Succeeded();

    private string Translate(string text) => Tool.Pipe(text, "translate", "-m", _folder["model"]).Succeeded().Lines[0];
}
