using Firth.Text;

namespace Firth.Pipeline.Verifying;

/// <summary>
/// A phrase may bring along a bracket or quotation mark that stood beside it in training. Such a mark is left out if it has no
/// partner or encloses nothing, unless it stands for punctuation of the source, as the bracket of "a)" may.
/// </summary>
internal sealed class StrayMarks(List<TargetWord> words, HashSet<int> fromPunctuation)
{
    private const string Opening = "([（「", Closing = ")]）」", Quotes = "\"“”„«»", SourceQuotes = Quotes + "'‘’";

    private static readonly (string Opening, string Closing)[] Styles = [("“", "”"), ("«", "»"), ("„", "“"), ("»", "«")];

    /// <summary>Empties the strays, so that the other words keep their places.</summary>
    public static void Remove(PreparedText source, List<TargetWord> words, List<Link> links)
    {
        if (!words.Exists(word => IsAmong(word, Opening + Closing + Quotes)))
            return;
        var marks = new StrayMarks(
            words, [.. links.Where(link => source.Words[link.Source].Kind == TokenKind.Punctuation).Select(link => link.Target)]);
        marks.PairBrackets();
        marks.PairQuotes(source.Words.Count(word => word.Word is [var mark] && SourceQuotes.Contains(mark)));
    }

    private static bool IsAmong(TargetWord word, string marks) => word.Text is [var mark] && marks.Contains(mark);

    private void PairBrackets()
    {
        var open = new Stack<int>();
        for (int place = 0; place < words.Count; place++)
        {
            if (IsAmong(words[place], Opening))
                open.Push(place);
            else if (IsAmong(words[place], Closing) && open.TryPop(out int start))
                DropIfEmpty(start, place);
            else if (IsAmong(words[place], Closing))
                Drop(place);
        }

        foreach (int unclosed in open)
            Drop(unclosed);
    }

    // Languages differ on which marks open, so only their number counts.
    private void PairQuotes(int inSource)
    {
        List<int> quotes = [.. Enumerable.Range(0, words.Count).Where(place => IsAmong(words[place], Quotes))];
        if (quotes.Count % 2 == 1)
        {
            // Half of a pair that the source has whole is worse than none.
            if (quotes is [int half] && inSource == 2 && !words[half].IsLiteral)
                words[half] = new("");
            else if (quotes.FindAll(IsDispensable) is [int only])
                Drop(only);
            return;
        }

        for (int index = 0; index < quotes.Count; index += 2)
        {
            Match(quotes[index], quotes[index + 1]);
            DropIfEmpty(quotes[index], quotes[index + 1]);
        }
    }

    // A memory of many hands has several styles. A straight mark takes that of its partner.
    private void Match(int start, int end)
    {
        foreach ((string opening, string closing) in Styles)
        {
            if (words[start].Text == opening && words[end] is { Text: "\"", IsLiteral: false })
                words[end] = new(closing);
            else if (words[end].Text == closing && words[start] is { Text: "\"", IsLiteral: false })
                words[start] = new(opening);
        }
    }

    private bool IsDispensable(int place) => words[place] is { Copies: < 0, IsLiteral: false } && !fromPunctuation.Contains(place);

    private void Drop(int place)
    {
        if (IsDispensable(place))
            words[place] = new("");
    }

    private void DropIfEmpty(int start, int end)
    {
        if (end == start + 1 && IsDispensable(start) && IsDispensable(end))
            words[start] = words[end] = new("");
    }
}
