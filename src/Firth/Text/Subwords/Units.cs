using System.Buffers;
using Firth.Storage;
using Firth.Text.Scanning;

namespace Firth.Text.Subwords;

/// <summary>One language's words as pieces.</summary>
/// <param name="segmenter">Cuts the words that are made of letters.</param>
/// <param name="vocabulary">The pieces that training met, among them the words that stay whole.</param>
internal sealed class Units(Segmenter segmenter, Vocabulary vocabulary)
{
    private static readonly SearchValues<char> OfCode = SearchValues.Create("0123456789_.{");

    public Segmenter Segmenter => segmenter;

    public Vocabulary Vocabulary => vocabulary;

    /// <summary>Learns the pieces of a text, and gives with them the pieces of each word of its vocabulary.</summary>
    public static (Units Units, Jagged<int> OfWords) Learn(
        Corpus text, int pieceCount, PieceKind kind, WordEdge edge, CancellationToken cancellation)
    {
        bool[] isCut = [.. Enumerable.Range(0, text.Vocabulary.Count).Select(word => IsCut(text.Vocabulary.Spelling(word)))];
        var letters = new Corpus(text.Vocabulary, Jagged.Of([Array.FindAll(text.Sentences.Items.Span.ToArray(), word => isCut[word])]));
        var segmenter = Segmenter.Learn(letters, pieceCount, kind, edge, cancellation);
        var pieces = new Vocabulary.Builder(segmenter.Pieces);
        Jagged<int> ofWords = Jagged.Of(Enumerable.Range(0, text.Vocabulary.Count).Select(word =>
            word < Vocabulary.FirstWord ? [] : Array.ConvertAll(Split(segmenter, text.Vocabulary[word]), piece => pieces.Add(piece))));
        return (new(segmenter, pieces.Build()), ofWords);
    }

    public static Units Read(Container file, string name) => new(Segmenter.Read(file, name), Vocabulary.Read(file, $"{name}/vocabulary"));

    /// <summary>Numbers, marks and names from programs stay whole, and so do the syllables of scripts without spaces.</summary>
    public static bool IsCut(ReadOnlySpan<char> word) => Characters.CountLetters(word) > 0 && !Characters.IsUnspaced(word)
        && !word.ContainsAny(OfCode) && !char.IsDigit(word[0]) && word.Length <= Segmenter.LongestWord;

    public void Write(ContainerWriter file, string name)
    {
        segmenter.Write(file, name);
        vocabulary.Write(file, $"{name}/vocabulary");
    }

    public string[] Split(string word) => Split(segmenter, word);

    private static string[] Split(Segmenter segmenter, string word) => IsCut(word) ? segmenter.Split(word) : [segmenter.Whole(word)];
}
