using Firth.Infrastructure;
using Firth.Messages;
using Firth.Text.Scanning;
using static Firth.Text.Scanning.Characters;

namespace Firth.Text;

/// <summary>
/// Finds the sentences of a paragraph, in any language. A dot is weighed by the shape of the word before it and by what
/// follows. In doubt there is no cut, since two sentences translate together better than half of one does alone.
/// </summary>
internal sealed class SentenceSplitter
{
    private const int LongestAbbreviation = 4;

    // How many quotes, brackets and tags may stand before a sentence's first word.
    private const int LongestLeadIn = 8;

    private readonly Segment _segment;
    private readonly string _text;
    private readonly Vocabulary? _abbreviations;
    private readonly Arena<Lexeme> _lexemes = new();
    private readonly HashSet<string> _lowerCaseWords = [];

    private SentenceSplitter(Segment segment, Vocabulary? abbreviations)
    {
        (_segment, _text, _abbreviations) = (segment, segment.Text, abbreviations);
        Scanner.Scan(segment, _lexemes, Alphabet.Plain);
        _lexemes.Truncate(Notes.Join(segment, _lexemes.Span).Length);
        for (int index = 0; index < _lexemes.Count; index++)
        {
            if (char.IsLower(Typed(index)[0]))
                _lowerCaseWords.Add(WordForm.Folded(Typed(index)));
        }
    }

    /// <summary>The sentences, without the white space around them. No cut falls between a pair of tags.</summary>
    /// <param name="paragraph">Any text. A blank line always ends a sentence; a single line break never does.</param>
    /// <param name="abbreviations">Words, in lower case and without their dot, that are known to be abbreviations.</param>
    public static Range[] Split(Segment paragraph, Vocabulary? abbreviations = null) =>
        new SentenceSplitter(paragraph, abbreviations).Split();

    private Range[] Split()
    {
        List<Range> sentences = [];
        for (int index = 0, first = 0, stop = -1, enclosedUntil = -1; index < _lexemes.Count; index++)
        {
            if (_segment.CodeAt(_lexemes[index].Start) is { Role: CodeRole.Opening } opening)
                enclosedUntil = Math.Max(enclosedUntil, _segment.Codes[opening.Partner].End);
            if (IsStopToken(index))
                stop = index;
            else if (!Trails(index))
                stop = -1;

            int next = index + 1;
            if (next == _lexemes.Count || (_lexemes[index].End >= enclosedUntil && CutsBefore(next, first, stop)))
            {
                sentences.Add(_lexemes[first].Start.._lexemes[index].End);
                (first, stop) = (next, -1);
            }
        }

        return [.. sentences];
    }

    private ReadOnlySpan<char> Typed(int index) => _lexemes[index].In(_text);

    private ReadOnlySpan<char> GapBefore(int index) =>
        _text.AsSpan()[(index == 0 ? 0 : _lexemes[index - 1].End).._lexemes[index].Start];

    private bool CutsBefore(int next, int first, int stop) =>
        HasBlankLine(GapBefore(next)) || (stop >= 0 && !Trails(next) && EndsSentence(first, stop, next));

    private bool IsWordless(int index) => _lexemes[index].Kind is TokenKind.Punctuation or TokenKind.Tag or TokenKind.Escape;

    private static bool HasBlankLine(ReadOnlySpan<char> gap) =>
        gap.Count('\n') > 1 || gap.Count('\r') > 1 || gap.Contains('\u2029');

    private bool IsStopToken(int index) =>
        _lexemes[index].Kind is TokenKind.Punctuation or TokenKind.Word && IsStop(Typed(index)[^1]);

    /// <summary>Whether a token that follows a stop still belongs to its sentence.</summary>
    private bool Trails(int index)
    {
        ReadOnlySpan<char> typed = Typed(index);
        return _lexemes[index].Kind switch
        {
            TokenKind.Tag => _segment.CodeAt(_lexemes[index].Start)!.Role == CodeRole.Closing || typed is ['<', '/', ..]
                || Notes.IsNote(_segment, _lexemes[index]),
            TokenKind.Emoji => true,
            TokenKind.Punctuation when IsStop(typed[0]) => true,

            // German closes a quotation with the marks that open one in English.
            TokenKind.Punctuation when GapBefore(index).IsEmpty => IsClosing(typed[0]) || IsStraightQuote(typed[0])
                || (typed[0] is '“' or '‘' or '«' && ClassAt(_text, _lexemes[index].End) == CharacterClass.Gap),
            TokenKind.Punctuation => IsClosing(typed[0]) && ClassAt(_text, _lexemes[index].End) != CharacterClass.Letter,
            _ => false,
        };
    }

    private bool EndsSentence(int first, int stop, int next)
    {
        char mark = Typed(stop)[^1];
        if (IsPause(Typed(next)[0]))
            return false;
        if (!char.IsAscii(mark) && mark != '…')
            return true;
        bool touches = GapBefore(next).IsEmpty && _lexemes[next].Kind is not (TokenKind.Tag or TokenKind.Escape);
        if (touches && (mark is '.' or '…' || !IsUnspaced(Typed(next))))
            return false;

        bool isEnclosed = next > stop + 1;
        int limit = Math.Min(_lexemes.Count - 1, next + LongestLeadIn);
        while (next < limit && IsWordless(next))
            next++;
        ReadOnlySpan<char> following = Typed(next);
        if (Casing.ShapeOf(following) == CaseShape.Lower || IsWordless(next))
            return false;
        if (_lexemes[stop].Kind == TokenKind.Word)
            return IsCommon(following);
        return isEnclosed || Typed(stop) is not "." || stop == first || !GapBefore(stop).IsEmpty
            || DotEndsSentence(stop - 1, stop - 1 == first, following);
    }

    private bool DotEndsSentence(int index, bool startsSentence, ReadOnlySpan<char> following)
    {
        ReadOnlySpan<char> word = Typed(index);
        int letters = CountLetters(word);
        bool looksLikeOpener = IsCommon(following) || (char.IsUpper(following[0]) && CountLetters(following) <= 3);
        if (_lexemes[index].Kind == TokenKind.Number)
            return !startsSentence && (letters > 2 || looksLikeOpener);
        if (_lexemes[index].Kind != TokenKind.Word || IsUnspaced(word))
            return true;

        string folded = WordForm.Folded(word);
        if (_abbreviations is not null && _abbreviations.Find(folded) != Vocabulary.Unknown)
            return IsCommon(following);
        if (letters > LongestAbbreviation)
            return true;
        if (char.IsDigit(following[0]))
            return false;
        if (letters == 1 || (folded.All(IsConsonant) && char.IsLower(word[^1])))
            return IsCommon(following);
        return Casing.ShapeOf(word) != CaseShape.Capitalised || looksLikeOpener || _lowerCaseWords.Contains(folded);
    }

    private static bool IsConsonant(char letter) => char.IsAsciiLetter(letter) && !"aeiouy".Contains(letter);

    // A word that the paragraph also has in lower case is no name, so its capital starts a sentence.
    private bool IsCommon(ReadOnlySpan<char> word) => CountLetters(word) > 1 && _lowerCaseWords.Contains(WordForm.Folded(word));
}
