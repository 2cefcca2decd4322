using Firth.Engine;
using Firth.Text;

namespace Firth.Tests.Compatibility;

/// <summary>
/// Release 1 wrote the expected files here. A model knows only the words that its own rules gave, so it must go on splitting text
/// in that way.
/// </summary>
public sealed class Release1TextTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_old_model_splits_text_into_the_words_that_it_was_trained_on()
    {
        using Model model = Open("phrase");
        string[] found = [.. Lines("release1.sample").Concat(Lines("release1.unprotected")).Select(Tokens)];

        Assert.Equal(Lines("release1.tokens"), found);

        string Tokens(string line) => string.Join(' ', model.Contents.Text.Source.Tokenize(line).Select(Show));
        static string Show(Token token) => $"{token.Word}/{token.Kind}/{token.Start}+{token.Length}";
    }

    [Theory]
    [InlineData("phrase")]
    [InlineData("hiero")]
    public void An_old_model_gives_the_drafts_that_it_gave(string name)
    {
        using Model model = Open(name);
        string[] found = [.. new Translator(model).TranslateAll(Lines("release1.sample")).Select(translation => translation.Text)];

        Assert.Equal(Lines($"release1.{name}.drafts"), found);
    }

    private static string Stored(string name) => Repository.PathOf($"tests/Firth.Tests/Compatibility/{name}");

    private static string[] Lines(string name) => File.ReadAllLines(Stored(name));

    private Model Open(string name) => Model.Open(_folder.Write("model.firth", File.ReadAllBytes(Stored($"version1.{name}.firth"))));
}
