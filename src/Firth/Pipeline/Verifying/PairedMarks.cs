using Firth.Languages;
using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Verifying;

/// <summary>A word of a draft after its marks were mended.</summary>
/// <param name="Word">What to write.</param>
/// <param name="Place">The decoder's word that it is, replaces or stands beside.</param>
/// <param name="Source">The source mark that it stands for. Without one, it has the links of the decoder's word.</param>
internal readonly record struct RevisedWord(TargetWord Word, int Place, int? Source = null);

/// <summary>
/// Decides all of a draft's brackets and quotation marks, since the search moves, drops and brings them like any other words. Each pair
/// of the source goes around the translation of its words. A pair that only the draft has stays if it is whole and encloses something,
/// and a lone mark stays only for a lone mark of the source, as the bracket of "a)".
/// </summary>
internal sealed class PairedMarks(PreparedText source, List<TargetWord> words, List<Link> links, Lazy<QuotingHabits> habits)
{
    private const int ShortestSpeech = 4;

    private readonly ILookup<int, int> _sourcesOf = links.ToLookup(link => link.Target, link => link.Source);
    private readonly ILookup<int, int> _placesOf = links.ToLookup(link => link.Source, link => link.Target);
    private readonly List<Placed> _placed = [];

    // For each of the decoder's words, the innermost pair that has been put around it.
    private readonly Placed?[] _owners = new Placed?[words.Count];
    private readonly bool[] _isDropped = new bool[words.Count];

    // By their source words, the quotation marks whose partners are in another segment.
    private readonly Dictionary<int, (RevisedWord Mark, bool Opens)> _halves = [];

    private enum MarkKind
    {
        Quote,
        Apostrophe,
        OpeningBracket,
        ClosingBracket,
    }

    /// <summary>The draft's words anew, or null if neither side has a mark.</summary>
    public static List<RevisedWord>? Mend(PreparedText source, List<TargetWord> words, List<Link> links, Lazy<QuotingHabits> habits) =>
        words.Exists(IsMark) || source.Words.Any(word => MarkPair.IsMark(word.Word))
            ? new PairedMarks(source, words, links, habits).Mend()
            : null;

    private static bool IsMark(TargetWord word) => !word.IsLiteral && MarkPair.IsMark(word.Text);

    private static MarkKind KindOf(char mark) =>
        MarkPair.Brackets.Any(pair => pair.Opening == mark) ? MarkKind.OpeningBracket
        : MarkPair.Brackets.Any(pair => pair.Closing == mark) ? MarkKind.ClosingBracket
        : mark is '\'' or '’' or '‘' or '`' ? MarkKind.Apostrophe
        : MarkKind.Quote;

    private List<RevisedWord>? Mend()
    {
        // A text of which nothing was translated, such as a line of code, stays as it was typed.
        if (words.Count == source.Words.Length && words.Index().All(word => word.Item.Copies == word.Index))
            return null;

        List<Enclosure> enclosures = Enclosure.FindAll(source, ..).FindAll(pair => pair.Closing > pair.Opening + 1 && !IsInLiteral(pair));
        HashSet<int> paired = [.. enclosures.SelectMany(pair => (int[])[pair.Opening, pair.Closing])];
        for (int place = 0; place < words.Count; place++)
            _isDropped[place] = IsMark(words[place]);
        for (int word = 0; word < source.Words.Length; word++)
        {
            if (Enclosure.IsMark(source, word) && !paired.Contains(word))
                KeepLoneMark(word);
        }

        PlaceAll(enclosures);
        KeepOwnPairs([.. Enumerable.Range(0, words.Count).Where(place => _isDropped[place] && !_sourcesOf[place].Any(IsAnswered))]);
        return Write();

        bool IsAnswered(int word) => paired.Contains(word) || _halves.ContainsKey(word);
    }

    private void KeepLoneMark(int word)
    {
        (char typed, bool canOpen, bool canClose) = Enclosure.Describe(source, word);
        (bool isFirst, bool isLast) = (word == 0, word == source.Words.Length - 1);
        bool isHalf = KindOf(typed) == MarkKind.Quote && (canOpen != canClose || isFirst != isLast)
            && !_placesOf[word].Any(place => words[place].IsLiteral);
        if (!isHalf)
        {
            if (MarkFor(word) is int same && KindOf(words[same].Text[0]) == KindOf(typed))
                _isDropped[same] = false;
            return;
        }

        bool opens = isFirst || !isLast && canOpen;
        IEnumerable<int?> beside = _placesOf[opens ? word + 1 : word - 1].Select(place => (int?)place);
        if ((isFirst ? 0 : isLast ? words.Count - 1 : MarkFor(word) ?? (opens ? beside.Min() : beside.Max())) is >= 0 and int found)
            _halves[word] = (Mark((opens ? habits.Value.Outer?.Opening : habits.Value.Outer?.Closing) ?? typed, found, word), opens);
    }

    // A term or an amount that holds a mark has seen to it.
    private bool IsInLiteral(Enclosure pair) => _placesOf[pair.Opening].Concat(_placesOf[pair.Closing])
        .Any(place => words[place].IsLiteral && words[place].Text.AsSpan().ContainsAny(pair.Marks.Opening, pair.Marks.Closing));

    private void PlaceAll(List<Enclosure> enclosures)
    {
        Stack<(int Closing, Placed Pair)> around = [];
        foreach (Enclosure pair in enclosures)
        {
            while (around.TryPeek(out var outer) && outer.Closing < pair.Opening)
                around.Pop();
            Placed? parent = around.TryPeek(out var innermost) ? innermost.Pair : null;
            if (parent?.Depth >= Placed.Deepest || BestRun(pair, parent) is not var (first, last))
                continue;

            // The search knows best on which side of a mark an article or a full stop goes.
            (int? opening, int? closing) = (MarkFor(pair.Opening), MarkFor(pair.Closing));
            if (pair.Marks.IsQuote && closing == last - 1 && closing > first && words[last].Text is "." or ",")
                last -= 2;
            bool opensThere = opening < first && AreNeutral(opening.Value + 1, first, pair, parent);
            bool closesThere = closing > last && AreNeutral(last + 1, closing.Value, pair, parent);
            var span = new Placed(opensThere ? opening!.Value : first, closesThere ? closing!.Value : last, parent, pair);
            Add(span with { Marks = MarksFor(pair, parent, opening ?? closing) });
            around.Push((pair.Closing, _placed[^1]));
        }
    }

    private int? MarkFor(int mark) => _placesOf[mark].Where(place => _isDropped[place]).Select(place => (int?)place).FirstOrDefault();

    /// <summary>Of the runs that no other pair has taken, the one with the most of this pair's words and the fewest others.</summary>
    private (int First, int Last)? BestRun(Enclosure pair, Placed? parent)
    {
        int[] places = [.. Enumerable.Range(pair.Opening + 1, pair.Closing - pair.Opening - 1).SelectMany(word => _placesOf[word])];
        (int, int)? best = null;
        (int start, int end) = places is [] ? default : (places.Min(), places.Max() + 1);
        for (int place = start, first = start, sum = 0, most = 0; place < end; place++)
        {
            bool isFree = ReferenceEquals(_owners[place], parent);
            (first, sum) = sum > 0 ? (first, sum) : (place, 0);
            sum = isFree ? sum + Belonging(place, pair) : 0;
            if (sum > most)
                (best, most) = ((first, place), sum);
        }

        return best;
    }

    // To leave one of its own words out is worse than to take another in. Punctuation counts for least, since styles differ on it.
    private int Belonging(int place, Enclosure pair)
    {
        if (_isDropped[place])
            return 0;
        int[] sources = [.. _sourcesOf[place].Where(word => word != pair.Opening && word != pair.Closing)];
        bool isWord = words[place].Text.Any(char.IsLetterOrDigit);
        return sources.Any(word => word > pair.Opening && word < pair.Closing) ? (isWord ? 5 : 1) : sources is [] || !isWord ? 0 : -2;
    }

    private bool AreNeutral(int start, int end, Enclosure pair, Placed? parent) => Enumerable.Range(start, end - start)
        .All(place => ReferenceEquals(_owners[place], parent) && Belonging(place, pair) >= 0);

    private MarkPair MarksFor(Enclosure pair, Placed? parent, int? decoded)
    {
        char? given = decoded is int place ? words[place].Text[0] : null;
        MarkPair[] chosen = [.. MarkPair.Brackets.Where(marks => marks.Opening == given || marks.Closing == given)];
        if (!pair.Marks.IsQuote && !IsTitle(pair.Marks))
            return chosen is [var brackets] && Narrowed(brackets) == Narrowed(pair.Marks) ? brackets : pair.Marks;
        if (chosen is [var title] && IsTitle(title) && !Copies(decoded))
            return title;

        // The marks of name="value" are syntax.
        bool isCode = pair.Opening > 0 && source.Words[pair.Opening - 1].Word == "=" && source.Gaps[pair.Opening] == "";
        return isCode ? pair.Marks : QuotesInside(parent) ?? pair.Marks;

        bool Copies(int? mark) => words[mark!.Value].Copies >= 0;
        static bool IsTitle(MarkPair marks) => marks.Opening is '《' or '〈';
        static char Narrowed(MarkPair marks) => Characters.Narrow(marks.Opening);
    }

    private MarkPair? QuotesInside(Placed? parent) => parent?.IsInQuotes == true ? habits.Value.Inner : habits.Value.Outer;

    // The corpus may quote what the source does not, as German does a file's name. A lone apostrophe is no mark at all.
    private void KeepOwnPairs(List<int> unclaimed)
    {
        foreach ((int first, int last) in MarkPair.Match(unclaimed.ConvertAll(place => (words[place].Text[0], true, true))))
        {
            (int opening, int closing) = (unclaimed[first], unclaimed[last]);
            var marks = new MarkPair(words[opening].Text[0], words[closing].Text[0]);
            (unclaimed[first], unclaimed[last]) = (-1, -1);
            Placed? parent = _owners[opening];
            bool isInner = marks.IsSingle && marks == habits.Value.Inner;
            bool isDoubled = marks.IsQuote ? parent?.IsInQuotes == true && !isInner : parent is { Marks.IsQuote: false };
            bool fits = parent?.Depth is not >= Placed.Deepest && Enumerable.Range(opening, closing - opening + 1)
                .All(place => ReferenceEquals(_owners[place], parent));
            if (isDoubled || !fits || !_isDropped.AsSpan(opening..closing).Contains(false))
                continue;
            marks = marks.IsQuote && !isInner ? QuotesInside(parent) ?? marks : marks;
            Add(new(opening, closing, parent, Enclosure: null) { Marks = marks });
        }

        unclaimed.RemoveAll(place => place > 0 && words[place - 1].Text == ":" && CloseSpeech(place));
        foreach (int place in unclaimed.Where(place => place >= 0 && Characters.IsApostrophe(words[place].Text[0])))
            _isDropped[place] = !_sourcesOf[place].Any(word => source.Words[word].Kind == TokenKind.Word);
    }

    // The corpus may quote speech after a colon where the source does not. A rule then brings only the opening mark.
    private bool CloseSpeech(int opening)
    {
        Placed? parent = _owners[opening];
        int last = parent?.Last ?? words.Count - 1;
        if (QuotesInside(parent) is not { } marks || marks.Opening != words[opening].Text[0] || parent?.Depth >= Placed.Deepest
            || last - opening < ShortestSpeech || _owners[opening..(last + 1)].Any(owner => !ReferenceEquals(owner, parent)))
        {
            return false;
        }
        Add(new(opening, last, parent, Enclosure: null) { Marks = marks });
        return true;
    }

    private void Add(Placed span)
    {
        _placed.Add(span);
        _owners.AsSpan(span.First..(span.Last + 1)).Fill(span);
    }

    private List<RevisedWord> Write()
    {
        ILookup<int, Placed> opening = _placed.ToLookup(span => span.First), closing = _placed.ToLookup(span => span.Last);
        ILookup<(int, bool), RevisedWord> halves = _halves.Values.ToLookup(half => (half.Mark.Place, half.Opens), half => half.Mark);
        List<RevisedWord> revised = [];
        for (int place = 0; place < words.Count; place++)
        {
            revised.AddRange(halves[(place, true)]);
            revised.AddRange(opening[place].Select(span => Mark(span.Marks.Opening, place, span.Enclosure?.Opening)));
            if (!_isDropped[place])
                revised.Add(new(words[place], place));
            revised.AddRange(closing[place].Reverse().Select(span => Mark(span.Marks.Closing, place, span.Enclosure?.Closing)));
            revised.AddRange(halves[(place, false)]);
        }

        return revised;
    }

    // A mark that is the source's own is spaced, and narrowed, as other copies are.
    private RevisedWord Mark(char mark, int place, int? origin)
    {
        bool isCopy = origin is int word && source.Typed(word)[0] == mark && source.Words[word].Word[0] == mark;
        return new(new($"{mark}", Copies: isCopy ? origin!.Value : -1), place, origin);
    }

    /// <summary>A pair that is put around the decoder's words from the first to the last.</summary>
    private sealed record Placed(int First, int Last, Placed? Parent, Enclosure? Enclosure)
    {
        public const int Deepest = 16;

        public MarkPair Marks { get; init; }

        public int Depth { get; } = 1 + (Parent?.Depth ?? 0);

        public bool IsInQuotes => Marks.IsQuote || Parent?.IsInQuotes == true;
    }
}
