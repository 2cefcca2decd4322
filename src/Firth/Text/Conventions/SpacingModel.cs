using System.Runtime.InteropServices;
using Firth.Infrastructure;
using Firth.Languages;
using Firth.Storage;
using Firth.Text.Scanning;

namespace Firth.Text.Conventions;

/// <summary>
/// What a language's writers put between two tokens: nothing, a space, or a space that does not break. The most frequent choice
/// is stored for each pair of keys. An unseen pair backs off to what each of its marks does beside a word, and then to the
/// conventions that most languages share.
/// </summary>
/// <param name="pairs">Sorted pairs of key codes.</param>
/// <param name="gaps">For each pair, its white space, or NUL for none.</param>
internal sealed class SpacingModel(FlatArray<long> pairs, FlatArray<char> gaps)
{
    private const char NoGap = '\0';

    private static readonly SpacingKey Word = new(SpacingClass.Word), Elided = new(SpacingClass.Elided), Clitic = new(SpacingClass.Clitic);
    private static readonly SpacingKey Unspaced = new(SpacingClass.Unspaced);

    /// <summary>Whether training saw text, and none of it in a script without spaces.</summary>
    public bool SpacesAllWords => pairs.Length > 0 && Find(Unspaced, Unspaced) is null && Find(Unspaced, Word) is null;

    public static SpacingModel Read(Container file, string name) =>
        new(file.Get<long>($"{name}/pairs"), file.Get<char>($"{name}/gaps"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/pairs", pairs);
        file.Add($"{name}/gaps", gaps);
    }

    public string Between(SpacingKey left, SpacingKey right) => (Find(left, right) ?? BackOff(left, right)) switch
    {
        NoGap => "",
        ' ' => " ",
        char other => other.ToString(),
    };

    /// <summary>
    /// German closes „this“ and »this« with marks that elsewhere open. Where training has not shown that, such a mark gets the key of
    /// its role.
    /// </summary>
    public void TurnQuotes(Span<SpacingKey> keys)
    {
        List<int> places = [];
        List<(char, bool, bool)> marks = [];
        for (int place = 0; place < keys.Length; place++)
        {
            if (keys[place].Class != SpacingClass.Symbol || !MarkPair.IsMark([keys[place].Symbol]))
                continue;
            places.Add(place);
            marks.Add((keys[place].Symbol, true, true));
        }

        foreach ((int first, int last) in marks.Count < 2 ? [] : MarkPair.Match(marks))
        {
            (SpacingKey opening, SpacingKey closing) = (keys[places[first]], keys[places[last]]);
            if (!Characters.IsOpening(closing.Symbol) || Find(closing, Word) is not null && Find(opening, Word) is not null)
                continue;
            keys[places[first]] = opening with { Class = SpacingClass.OpeningQuote };
            keys[places[last]] = closing with { Class = SpacingClass.ClosingQuote };
        }
    }

    // On the side without its apostrophe, a clitic is a word like any other.
    private static long Pair(SpacingKey left, SpacingKey right) =>
        ((long)(left.Class == SpacingClass.Clitic ? Word : left).Code << 32)
        | (uint)(right.Class == SpacingClass.Elided ? Word : right).Code;

    private static bool ClingsToNext(SpacingKey key) =>
        key.Class is SpacingClass.Elided or SpacingClass.OpeningQuote || Characters.IsWide(key.Symbol)
        || (key.Class != SpacingClass.ClosingQuote && Characters.IsOpening(key.Symbol))
        || (key.Class == SpacingClass.Symbol && "\"'/\\$£#@".Contains(key.Symbol));

    private static bool ClingsToPrevious(SpacingKey key) =>
        key.Class is SpacingClass.Clitic or SpacingClass.ClosingQuote || Characters.IsWide(key.Symbol)
        || (key.Class != SpacingClass.OpeningQuote && Characters.IsClosing(key.Symbol))
        || Characters.IsStop(key.Symbol) || Characters.IsPause(key.Symbol) || "%/\\°²³®™".Contains(key.Symbol);

    private char? Find(SpacingKey left, SpacingKey right) =>
        pairs.Span.BinarySearch(Pair(left, right)) is >= 0 and int index ? gaps[index] : null;

    private char BackOff(SpacingKey left, SpacingKey right)
    {
        // Where the apostrophe is a letter, a word that ends in one is no clitic.
        if (left == Elided && Find(Elided, Word) == ' ')
            return Find(Word, right) ?? BackOff(Word, right);
        if (right == Clitic && Find(Word, Clitic) == ' ')
            return Find(left, Word) ?? BackOff(left, Word);
        if (left == Unspaced || right == Unspaced)
        {
            // A copied word of such a script is spaced like the words around it.
            (SpacingKey first, SpacingKey second) = (left == Unspaced ? Word : left, right == Unspaced ? Word : right);
            return left == right || !SpacesAllWords ? NoGap : Find(first, second) ?? BackOff(first, second);
        }

        char after = (left.IsSymbol ? Find(left, Word) ?? Find(left, Unspaced) : null) ?? (ClingsToNext(left) ? NoGap : ' ');
        char before = (right.IsSymbol ? Find(Word, right) ?? Find(Unspaced, right) : null) ?? (ClingsToPrevious(right) ? NoGap : ' ');
        return after == NoGap || before == NoGap ? NoGap : after == ' ' ? before : after;
    }

    internal sealed class Learner
    {
        // A mark beside a word is all that backing off has, so once is enough there. Other pairs must recur.
        private const int EnoughToOverrule = 3;

        private readonly Dictionary<(long Pair, char Gap), int> _counts = [];
        private readonly Arena<SpacingKey> _keys = new();

        public void Add(ScannedText text)
        {
            _keys.Clear();
            for (int token = 0; token < text.Count; token++)
                _keys.Add(SpacingKey.Of(text.Word(token)));
            SpacingKey.PairQuotes(_keys.Span);

            for (int token = 1; token < text.Count; token++)
            {
                long pair = Pair(_keys[token - 1], _keys[token]);
                if (pair != Pair(Word, Word) && text.GapBefore(token) is "" or " " or "\u00A0" or "\u202F" or "\u2009")
                    CollectionsMarshal.GetValueRefOrAddDefault(_counts, (pair, text.GapBefore(token).At(0)), out _)++;
            }
        }

        public SpacingModel Build()
        {
            var chosen = _counts
                .GroupBy(entry => entry.Key.Pair, entry => (entry.Key.Gap, Count: entry.Value))
                .Where(pair => pair.Sum(choice => choice.Count) >= (IsMarkBesideWord(pair.Key) ? 1 : EnoughToOverrule))
                .OrderBy(pair => pair.Key)
                .ToArray();
            return new(Array.ConvertAll(chosen, pair => pair.Key), Array.ConvertAll(chosen, Choose));
        }

        // The kinds of space vote together against no space at all.
        private static char Choose(IEnumerable<(char Gap, int Count)> choices) =>
            choices.Sum(choice => choice.Gap == NoGap ? choice.Count : -choice.Count) > 0
                ? NoGap
                : choices.Where(choice => choice.Gap != NoGap).MaxBy(choice => (choice.Count, -choice.Gap)).Gap;

        private static bool IsMarkBesideWord(long pair)
        {
            int low = Math.Min((int)(pair >> 32), (int)pair), high = Math.Max((int)(pair >> 32), (int)pair);
            return (low == Word.Code || low == Unspaced.Code) && high >> 16 >= (int)SpacingClass.Symbol;
        }
    }
}
