using Firth.Languages;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Core;

/// <summary>A pair of brackets or quotation marks in a source. A lone mark may be an apostrophe, an inch or an arrow.</summary>
/// <param name="Opening">The position of its first mark among the words.</param>
/// <param name="Closing">That of its second.</param>
/// <param name="Marks">As they were typed.</param>
internal readonly record struct Enclosure(int Opening, int Closing, MarkPair Marks)
{
    /// <summary>Well nested, and in the order in which they open.</summary>
    public static List<Enclosure> FindAll(PreparedText source, Range words)
    {
        (int start, int count) = words.GetOffsetAndLength(source.Words.Length);
        int[] marks = [.. Enumerable.Range(start, count).Where(word => IsMark(source, word))];
        return MarkPair.Match(Array.ConvertAll(marks, word => Describe(source, word))).ConvertAll(pair =>
            new Enclosure(marks[pair.Opening], marks[pair.Closing], new(Mark(pair.Opening), Mark(pair.Closing))));

        char Mark(int index) => source.Typed(marks[index])[0];
    }

    public static bool IsMark(PreparedText source, int word) =>
        source.Words[word].Kind == TokenKind.Punctuation && MarkPair.IsMark(source.Typed(word));

    /// <summary>A quotation mark that ends a word does not open, and one that starts a word does not close.</summary>
    public static (char Mark, bool CanOpen, bool CanClose) Describe(PreparedText source, int word)
    {
        char mark = source.Typed(word)[0];
        if (MarkPair.Brackets.Any(pair => pair.Opening == mark || pair.Closing == mark))
            return (mark, true, true);
        bool touchesPrevious = word > 0 && source.Gaps[word] == "";
        bool touchesNext = word + 1 < source.Words.Length && source.Gaps[word + 1] == "";
        bool endsWord = touchesPrevious && (!touchesNext || IsSpacedWord(source.Words[word - 1]));
        bool startsWord = touchesNext && !touchesPrevious && source.Words[word + 1].Kind != TokenKind.Punctuation;
        return (mark, !endsWord, !startsWord);
    }

    private static bool IsSpacedWord(Token token) =>
        token.Kind != TokenKind.Punctuation && !Characters.IsUnspaced(token.Word) && token.Word[^1] != '\'';
}
