using Firth.Alignment;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Checking;

/// <summary>
/// The pairs to check as words and links, followed by any others that only bear witness. Sides are numbered: 0 is the source.
/// </summary>
internal sealed class CheckedText
{
    private const int LongestSentence = AlignmentModel.LongestSentence;

    private readonly SentencePair[] _texts;
    private readonly int[] _places;
    private readonly Dictionary<int, (int Word, int Pairs)[]>[] _partners = [[], []];

    public CheckedText(IReadOnlyList<SentencePair> pairs, IEnumerable<SentencePair> witnesses, string language, Job job)
    {
        // The pipeline keeps the pairs that have words and are not too long, in order.
        List<SentencePair> kept = [];
        TrainingText text = TextPipeline.Train(pairs.Concat(witnesses), Tokenizer.Standard, LongestSentence, job, kept.Add, language);
        List<int> places = [];
        for (int place = 0; place < pairs.Count && places.Count < kept.Count; place++)
        {
            if (pairs[place] == kept[places.Count])
                places.Add(place);
        }

        (_texts, _places, Pipeline, TooLong) = ([.. kept], [.. places], text.Pipeline, text.TooLong);
        Corpus = new(text.Corpus.Source, text.Corpus.Target, AlignmentModels.Train(text.Corpus, AlignmentSettings.Default, job).Links);
        Judge = new(Corpus, job, pair => (MarksOf(_texts[pair].Source), MarksOf(_texts[pair].Target)));
    }

    public TextPipeline Pipeline { get; }

    public AlignedCorpus Corpus { get; }

    public PairJudge Judge { get; }

    /// <summary>How many of the corpus's pairs, from the first, are checked.</summary>
    public int Count => _places.Length;

    public int TooLong { get; }

    /// <summary>A pair's place in the input.</summary>
    public int PlaceOf(int pair) => _places[pair];

    public SentencePair TextOf(int pair) => _texts[pair];

    public Corpus Side(int side) => side == 0 ? Corpus.Source : Corpus.Target;

    /// <summary>The distinct pairs that have a word.</summary>
    public int Uses(int side, int word) => Judge.Words.Tallies[side][Judge.Words.Units[side][word]].Uses;

    /// <summary>Some words of a pair as they are typed.</summary>
    public string[] Typed(int pair, int side, IEnumerable<int> positions)
    {
        (string text, WordReader reader) = side == 0 ? (_texts[pair].Source, Pipeline.Source) : (_texts[pair].Target, Pipeline.Target);
        ILookup<string, Token> tokens = reader.Tokenize(text).ToLookup(token => token.Word);
        return [.. positions.Select(position => Side(side).Vocabulary[Side(side)[pair][position]]).Distinct()
            .Select(word => tokens[word].Select(token => text[token.Start..token.End]).FirstOrDefault(word))];
    }

    /// <summary>The words that a word is linked to, the commonest first, each with the number of distinct pairs that link them.</summary>
    public (int Word, int Pairs)[] PartnersOf(int side, int word)
    {
        lock (_partners)
        {
            if (_partners[side].Count == 0)
                _partners[side] = CountPartners(side);
            return _partners[side].GetValueOrDefault(word, []);
        }
    }

    /// <summary>A word's usual translation, for a reader.</summary>
    public string? Describe(int side, int word) => PartnersOf(side, word) is [var (partner, count), ..] && count > 1
        ? FormattableString.Invariant(
            $"'{Side(side).Vocabulary[word]}' goes with '{Side(1 - side).Vocabulary[partner]}'")
            + FormattableString.Invariant($" in {count:N0} of its {Uses(side, word):N0} pairs.")
        : null;

    /// <summary>What words do not show: a capital, a shortcut's mark, white space at an end, a tag, several lines.</summary>
    private static int MarksOf(string text)
    {
        ReadOnlySpan<bool> marks =
        [
            char.IsLower(text.FirstOrDefault(char.IsLetter)), text.Contains('_'), text.Contains('&'), char.IsWhiteSpace(text[0]),
            char.IsWhiteSpace(text[^1]), text.Contains('<'), text.AsSpan().Trim().Contains('\n'),
        ];
        int bits = 0;
        foreach (bool mark in marks)
            bits = 2 * bits + (mark ? 1 : 0);
        return bits;
    }

    private Dictionary<int, (int, int)[]> CountPartners(int side)
    {
        Dictionary<(int Word, int Partner), int> counts = [];
        HashSet<(int, int)> inPair = [];
        foreach (int pair in Judge.Distinct)
        {
            inPair.Clear();
            foreach (Link link in Corpus.Links[pair])
            {
                (int source, int target) = (Corpus.Source[pair][link.Source], Corpus.Target[pair][link.Target]);
                if (inPair.Add((source, target)))
                    System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(
                        counts, side == 0 ? (source, target) : (target, source), out _)++;
            }
        }

        return counts.GroupBy(count => count.Key.Word, count => (count.Key.Partner, count.Value))
            .ToDictionary(word => word.Key, word => word.OrderByDescending(partner => partner.Value).ToArray());
    }
}
