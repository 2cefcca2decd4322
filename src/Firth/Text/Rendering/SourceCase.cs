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

    // Some styles also leave "from" and "with" so.
    private const int LongestMinorWord = 4;

    private readonly Token[] _words;
    private readonly CaseModel _model;

    public SourceCase(string text, Token[] words, CaseModel model)
    {
        (_words, _model) = (words, model);
        Shapes = new CaseShape[_words.Length];
        Emphasis = new CaseShape[_words.Length];
        StartsClause = new bool[_words.Length];
        (bool startsSentence, bool followsColon) = (true, false);
        for (int index = 0; index < _words.Length; index++)
        {
            Token word = _words[index];
            if (word.Kind == TokenKind.Word)
            {
                Shapes[index] = Casing.ShapeOf(text.AsSpan(word.Start, word.Length));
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
        Chosen = (StartsClause.Contains(true) ? ChosenCapitals.AfterColon : 0) | Style switch
        {
            CaseStyle.Title or CaseStyle.EveryWord => ChosenCapitals.Title,
            CaseStyle.Sentence when Enumerable.Range(0, words.Length).Any(HasUnquotedCapital) => ChosenCapitals.InSentence,
            _ => 0,
        };
    }

    /// <summary>How each word was typed.</summary>
    public CaseShape[] Shapes { get; }

    /// <summary>For each word, its shape if that has more capitals than the word usually does.</summary>
    public CaseShape[] Emphasis { get; }

    /// <summary>For each word, whether it owes its capital to the colon before it, as in "%s: No such file".</summary>
    public bool[] StartsClause { get; }

    public CaseStyle Style { get; }

    public ChosenCapitals Chosen { get; }

    /// <summary>Whether the word starts a quotation, as the name of a button does. Its capital belongs to that name.</summary>
    public bool OpensQuotation(int index) =>
        WordAt(index - 1) is [char mark] && _words[index - 1].End == _words[index].Start && "\"'“„‘‚«»‹".Contains(mark);

    /// <summary>Whether training met the word in capitals too, as usage messages write FILE.</summary>
    public bool IsKnownInCapitals(int index) => _model.HasUpperForm(_words[index].Word);

    public bool IsSmallAfterColon(int index) => Shapes[index] == CaseShape.Lower && WordAt(index - 1) == ":";

    public bool IsSmallMajorWord(int index) => Shapes[index] == CaseShape.Lower && !IsShort(index, LongestMinorWord);

    private bool HasUnquotedCapital(int index) => Emphasis[index] == CaseShape.Capitalised && !OpensQuotation(index);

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
        bool areMinor = small.All(index => index > 0 && index != words[^1] && IsShort(index, LongestMinorWord));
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
