using System.Globalization;

namespace Firth.Text.Scanning;

/// <summary>
/// Finds the signs that a language uses as letters. Punctuation gives itself away: a translator carries it over, and it stands between
/// words that also occur alone (and/or, John's, l'eau). A sign that often touches letters and does neither is one of them.
/// </summary>
internal sealed class AlphabetLearner
{
    // A letter's least share of all words, inside them and at an edge, where quotation marks and stops also stand.
    private const double LeastInner = 0.0002, LeastAtEdge = 0.005;

    // Its least share of the sign's own uses. A space that is missing after a stop now and then makes no letter.
    private const double LeastShareOfUses = 0.1;

    private const string Punctuation = ":!?/*‡'‘", OpeningQuotes = "'`‘‚", ClosingQuotes = "'’‘`´";

    private readonly SortedDictionary<char, Uses> _signs = [];
    private readonly HashSet<string> _freeWords = new(StringComparer.OrdinalIgnoreCase);
    private int _words;

    /// <param name="texts">Texts of the language, each with its translation.</param>
    public static Alphabet Learn(IEnumerable<(string Text, string Translation)> texts)
    {
        var learner = new AlphabetLearner();
        foreach ((string text, string translation) in texts)
            learner.Add(text, text == translation ? "" : translation);
        (char Sign, WordPlaces Places)[] letters =
            [.. learner._signs.Select(sign => (sign.Key, Places: learner.Judge(sign.Key, sign.Value))).Where(sign => sign.Places != 0)];
        return new(string.Concat(letters.Select(letter => letter.Sign)), Array.ConvertAll(letters, letter => letter.Places));
    }

    private static bool MayBeLetter(char sign) => sign is not ('<' or '>' or '®' or '™' or '©') && (Punctuation.Contains(sign)
        || char.GetUnicodeCategory(sign) is UnicodeCategory.MathSymbol or UnicodeCategory.ModifierSymbol or UnicodeCategory.OtherNumber);

    private static bool IsStop(char sign) => sign is ':' or '!' or '?';

    private static bool IsInWord(ReadOnlySpan<char> text, int index) =>
        Alphabet.IsLetterAt(text, index) || MayBeLetter(Alphabet.Straight(text.At(index)));

    private void Add(string text, string translation)
    {
        for (int start = 0, end = 0; start < text.Length; start = ++end)
        {
            while (IsInWord(text, end))
                end++;
            if (end > start)
                AddWord(text, start, end, translation);
        }
    }

    private void AddWord(string text, int start, int end, string translation)
    {
        (int first, int last) = (start, end - 1);
        while (first < end && !Alphabet.IsLetterAt(text, first))
            first++;
        while (last > first && !Alphabet.IsLetterAt(text, last))
            last--;
        bool isFree = first < end && !char.IsDigit(text.AsSpan().At(start - 1)) && !char.IsDigit(text.AsSpan().At(end));
        for (int index = start; index < end; index++)
        {
            if (Alphabet.IsLetterAt(text, index))
                continue;
            char sign = Alphabet.Straight(text[index]);
            Uses uses = _signs.TryGetValue(sign, out Uses? known) ? known : _signs[sign] = new();
            bool isInner = index > first && index < last;
            isFree &= !isInner;
            uses.All++;
            if (first == end || IsCarriedOver(text, index, translation) || (index > last && IsStop(sign) && translation.Contains(sign)))
                continue;
            if (isInner && !char.IsUpper(text[index + 1]))
                uses.AddInner(text[first..index], text[(index + 1)..(last + 1)]);
            else if (index == start && IsEdge(text, start - 1) && !IsQuote(text, index, ClosingQuotes, (last + 1)..))
                uses.First++;
            else if (index > last && IsEdge(text, end) && !IsQuote(text, index, OpeningQuotes, ..first))
                uses.Last++;
        }

        _words += first < end ? 1 : 0;
        if (isFree)
            _freeWords.Add(text[first..(last + 1)]);
    }

    // Not the l' of "l'%s".
    private static bool IsEdge(ReadOnlySpan<char> text, int index) =>
        Characters.ClassAt(text, index) == CharacterClass.Gap || text[index] == '"' || Characters.IsStop(text[index])
        || Characters.IsPause(text[index]);

    // Apostrophes on both sides are chance: don't, ha'u.
    private static bool IsCarriedOver(string text, int index, string translation) =>
        !Characters.IsApostrophe(text[index]) && translation.AsSpan().Count(text[index]) == text.AsSpan().Count(text[index]);

    /// <summary>Whether a sign may be a quotation mark, with its partner at the edge of a word near it.</summary>
    private static bool IsQuote(string text, int index, string partners, Range side)
    {
        const int Reach = 200;
        (int start, int length) = side.GetOffsetAndLength(text.Length);
        for (int at = Math.Max(start, index - Reach); at < Math.Min(start + length, index + Reach); at++)
        {
            if (ClosingQuotes.Contains(text[index]) && partners.Contains(text[at]) && !IsInWord(text, at > index ? at + 1 : at - 1))
                return true;
        }
        return false;
    }

    private WordPlaces Judge(char sign, Uses uses)
    {
        // An apostrophe parts a word from its clitic, so there one free half is enough.
        int joining = uses.Halves.Count(halves => sign == '\''
            ? _freeWords.Contains(halves.Left) || _freeWords.Contains(halves.Right)
            : _freeWords.Contains(halves.Left) && _freeWords.Contains(halves.Right));
        bool isInner = IsFrequent(uses.Inner, LeastInner) && 2 * joining < uses.Halves.Count;

        // Only its use inside words can show that a colon at the end of one is no colon.
        bool isStop = IsStop(sign);
        bool isFirst = IsFrequent(uses.First, LeastAtEdge) && (isInner || sign is not ('/' or '*' or ':' or '~' or '`' or '‘'));
        bool isLast = IsFrequent(uses.Last, LeastAtEdge) && (!isStop || (isInner && 2 * (uses.Inner + uses.Last) > uses.All));

        // What is plainly a letter at one edge is one wherever it touches letters.
        bool isCommon = !isStop && (isFirst || isLast) && uses.Inner > 0;
        return (isFirst || (isCommon && uses.First > 0) ? WordPlaces.First : 0) | (isInner || isCommon ? WordPlaces.Inner : 0)
            | (isLast || (isCommon && uses.Last > 0) ? WordPlaces.Last : 0);

        bool IsFrequent(int count, double least) => count > 0 && count >= least * _words && count >= LeastShareOfUses * uses.All;
    }

    /// <summary>How often a sign occurs, and how often in each place where it may be a letter.</summary>
    private sealed class Uses
    {
        public int All, First, Inner, Last;

        /// <summary>What stands before and after it in the words that hold it.</summary>
        public HashSet<(string Left, string Right)> Halves { get; } = [];

        public void AddInner(string left, string right)
        {
            Inner++;
            Halves.Add((left, right));
        }
    }
}
