using Firth.Text.Conventions;
using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>The case of a whole text.</summary>
internal enum CaseStyle
{
    Sentence,

    /// <summary>Open the File</summary>
    Title,

    /// <summary>Open The File</summary>
    EveryWord,
    AllCapitals,
}

/// <summary>
/// Finds the capitals that the source's writer chose, which a translation should keep, as against those that the language
/// demands, like German nouns and English "I", which it should not.
/// </summary>
internal sealed class SourceCase
{
    /// <summary>Title case may leave words of up to this many letters in lower case.</summary>
    public const int MinorWordLength = 3;

    private readonly Token[] _words;

    public SourceCase(PreparedText source, CaseModel model)
    {
        _words = source.Words;
        Shapes = new CaseShape[_words.Length];
        Emphasis = new CaseShape[_words.Length];
        StartsClause = new bool[_words.Length];
        (bool startsSentence, bool followsColon) = (true, false);
        for (int index = 0; index < _words.Length; index++)
        {
            Token word = _words[index];
            if (word.Kind == TokenKind.Word)
            {
                Shapes[index] = Casing.ShapeOf(source.Typed(index));
                bool isMarked = Shapes[index] == CaseShape.Upper || (Shapes[index] == CaseShape.Capitalised && !startsSentence);
                CaseShape usual = Casing.ShapeOf(model.Form(WordAt(index - 1), word.Word, WordAt(index + 1)));
                StartsClause[index] = followsColon && (usual, Shapes[index]) is (CaseShape.Lower, CaseShape.Capitalised);
                bool exceedsUsual = usual == CaseShape.Lower || (usual, Shapes[index]) is (CaseShape.Capitalised, CaseShape.Upper);
                if (isMarked && exceedsUsual && !StartsClause[index])
                    Emphasis[index] = Shapes[index];
            }

            startsSentence = word.Kind == TokenKind.Punctuation && (startsSentence || Characters.IsStop(word.Word[0]));
            followsColon = word.Word == ":";
        }

        Style = FindStyle();
    }

    /// <summary>How each word was typed.</summary>
    public CaseShape[] Shapes { get; }

    /// <summary>For each word, its shape if that has more capitals than the word usually does.</summary>
    public CaseShape[] Emphasis { get; }

    /// <summary>For each word, whether it owes its capital to the colon before it, as in "%s: No such file".</summary>
    public bool[] StartsClause { get; }

    public CaseStyle Style { get; }

    private string WordAt(int index) => (uint)index < (uint)_words.Length ? _words[index].Word : "";

    private CaseStyle FindStyle()
    {
        int[] words = [.. Enumerable.Range(0, _words.Length).Where(index => _words[index].Kind == TokenKind.Word)];
        if (words.Any(index => Shapes[index] == CaseShape.None))
            return CaseStyle.Sentence;
        if (Emphasis.Contains(CaseShape.Upper) && words.All(FitsAllCapitals))
            return CaseStyle.AllCapitals;

        // A sentence that happens to be short, like "Press Save.", is no title.
        if (!Emphasis.Contains(CaseShape.Capitalised) || words.Length < 2 || _words[^1].Word == ".")
            return CaseStyle.Sentence;
        int[] small = [.. words.Where(index => Shapes[index] == CaseShape.Lower && _words[index].Word[0] != '\'')];

        // "Rename File" does not show that its writer would give an article a capital.
        if (small.Length == 0)
            return words[1..^1].Any(index => IsShort(index, MinorWordLength)) ? CaseStyle.EveryWord : CaseStyle.Title;
        bool areMinor = small.All(index => index != words[0] && index != words[^1] && IsShort(index, MinorWordLength));
        return areMinor ? CaseStyle.Title : CaseStyle.Sentence;
    }

    private bool FitsAllCapitals(int index) => Shapes[index] switch
    {
        CaseShape.Capitalised => IsShort(index, 1),
        CaseShape.Lower => index > 0 && _words[index - 1].Kind == TokenKind.Number && IsShort(index, 2),
        _ => true,
    };

    private bool IsShort(int index, int letters) => Characters.CountLetters(_words[index].Word) <= letters;
}
