using Firth.Learning;
using Firth.Memory;
using Firth.Text;

namespace Firth.Tests.Learning;

/// <summary>Stands in for a model that knows no words and links them in order.</summary>
internal sealed class PlainReader : IPairReader
{
    public Vocabulary SourceVocabulary { get; } = new Vocabulary.Builder().Build();

    public Vocabulary TargetVocabulary => SourceVocabulary;

    /// <summary>How many pairs it has linked.</summary>
    public int Linked { get; private set; }

    public char Separator { get; init; } = ' ';

    public Corrections Open(string modelPath, string from = "es") => new(this, (from, "en"), modelPath, () => Stream.Null);

    public string KeyOf(string source) => source;

    public TokenPair Split(string source, string target) => new(Words(source), Words(target));

    public Link[] Link(TokenPair pair)
    {
        Linked++;
        return [.. Enumerable.Range(0, Math.Min(pair.Source.Length, pair.Target.Length))
            .Select(position => new Link(position, position))];
    }

    private Token[] Words(string text) => Array.ConvertAll(text.Split(Separator), word => new Token(word, 0, 0));
}
