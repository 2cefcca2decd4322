namespace Firth.Languages;

/// <summary>Two brackets or quotation marks that go together.</summary>
internal readonly record struct MarkPair(char Opening, char Closing)
{
    private static readonly CldrTable QuoteStyles = new("quotes");

    /// <summary>Every style of quoting that some language has. Older manuals quote `like this'.</summary>
    public static IReadOnlyList<MarkPair> Quotes { get; } = Parse("\"\" “” „“ „” «» »« ”” »» ”“ 「」 『』 ‘’ ‚‘ ‚’ ’’ ‹› ›‹ '' `'");

    public static IReadOnlyList<MarkPair> Brackets { get; } = Parse("() [] （） ［］ 【】 〔〕 《》 〈〉");

    /// <summary>All the marks of both kinds.</summary>
    public static string AllMarks { get; } = string.Concat(Quotes.Concat(Brackets).Select(pair => $"{pair.Opening}{pair.Closing}"));

    public bool IsQuote => Quotes.Contains(this);

    /// <summary>Whether its closing mark is also the apostrophe.</summary>
    public bool IsSingle => Closing is '\'' or '’';

    /// <summary>How a language quotes, and how it quotes inside a quotation. Null for a language that CLDR lacks.</summary>
    public static (MarkPair Outer, MarkPair Inner)? QuotesOf(LanguageTag tag) =>
        tag.FindIn(QuoteStyles) is [[var first, var second, var third, var fourth]] ? (new(first, second), new(third, fourth)) : null;

    public static bool IsMark(ReadOnlySpan<char> word) => word is [var mark] && AllMarks.Contains(mark);

    /// <summary>The pairs among some marks, well nested and in the order of their opening marks, as indices into the list.</summary>
    /// <param name="marks">Each with whether its surroundings let it open, and let it close.</param>
    public static List<(int Opening, int Closing)> Match(IReadOnlyList<(char Mark, bool CanOpen, bool CanClose)> marks)
    {
        // A mark with more than this many open after it stays unpaired, which bounds the work on any text.
        const int Deepest = 8;
        List<(int, int)> pairs = [];
        List<int> open = [];
        for (int index = 0; index < marks.Count; index++)
        {
            (char mark, bool canOpen, bool canClose) = marks[index];
            int depth = canClose ? open.FindLastIndex(opening => new MarkPair(marks[opening].Mark, mark).Exists) : -1;
            if (depth >= 0)
            {
                pairs.Add((open[depth], index));
                open.RemoveRange(depth, open.Count - depth);
            }
            else if (canOpen && Quotes.Concat(Brackets).Any(pair => pair.Opening == mark))
            {
                open.Add(index);
                open.RemoveRange(0, Math.Max(0, open.Count - Deepest));
            }
        }

        pairs.Sort();
        return pairs;
    }

    private bool Exists => IsQuote || Brackets.Contains(this);

    private static MarkPair[] Parse(string pairs) => Array.ConvertAll(pairs.Split(' '), pair => new MarkPair(pair[0], pair[1]));
}
