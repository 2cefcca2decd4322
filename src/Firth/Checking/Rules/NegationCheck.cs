using Firth.Infrastructure;
using Firth.Methods.Meaning;
using Firth.Pipeline.Verifying;

namespace Firth.Checking;

/// <summary>
/// Finds a side that lacks the negation which the other calls for. Starting from the words that training would take for negators, it
/// counts how often each word brings one ("unable"), and how often each does without one where one was due ("unknown").
/// </summary>
internal sealed class NegationCheck
{
    private const double LeastCall = 0.4;

    /// <summary>A word that stands in for a negator in one of so many uses is taken to negate.</summary>
    private const double Trust = 4;

    private readonly CheckedText _text;

    // For each side and word: whether it negates, its pairs whose other side has a negator, those in which it stands in for one,
    // and those in which it stands beside one.
    private readonly bool[][] _negates;
    private readonly int[][] _brings, _replaces, _escorts;

    // For each side and start of a word, the share of such words that have stood in for one, as those with "un" have.
    private readonly Dictionary<string, double>[] _prefixes;

    public NegationCheck(CheckedText text, Job job)
    {
        (Counterparts source, Counterparts target) = CounterpartLearner.Learn(text.Corpus, text.Pipeline, job);
        _text = text;
        _negates = [.. new[] { source, target }.Select(bool[] (known, side) =>
            [.. Enumerable.Range(0, text.Side(side).Vocabulary.Count).Select(word => known.NeedOf(word) == Need.Negation)])];
        _brings = Count((pair, side) => IsNegated(pair, 1 - side));
        _replaces = Count((pair, side) => !IsNegated(pair, side) && Call(pair, 1 - side).Strength >= LeastCall);
        _escorts = Count(IsNegated);
        _prefixes = [.. _replaces.Select((counts, side) => Enumerable.Range(0, counts.Length).Where(word => PrefixOf(side, word) != "")
            .GroupBy(word => PrefixOf(side, word))
            .ToDictionary(alike => alike.Key, alike => alike.Count(word => Replacing(side, word, own: 0) > 0.5) / (alike.Count() + 20.0)))];

        int[][] Count(Func<int, int, bool> holds) => [.. _negates.Select((words, side) =>
        {
            int[] counts = new int[words.Length];
            foreach (int pair in text.Judge.Distinct.Where(pair => holds(pair, side)))
                Array.ForEach([.. text.Side(side)[pair].ToArray().Distinct()], word => counts[word]++);
            return counts;
        })];
    }

    public bool KnowsNegators => _negates.All(side => side.Contains(true));

    /// <summary>The side and place of a word whose negation the other side lacks.</summary>
    public (int Side, int Position)? FindUnanswered(int pair)
    {
        for (int side = 0; side < 2 && KnowsNegators; side++)
        {
            if (!IsNegated(pair, 1 - side) && Call(pair, side) is ( >= LeastCall, int position))
                return (side, position);
        }

        return null;
    }

    /// <summary>Any word of the other side may hold the negation, if it has done so elsewhere, or is rare and unexplained.</summary>
    public double Score(int pair, int side, Witness witness)
    {
        ReadOnlySpan<int> other = _text.Side(1 - side)[pair];
        double rare = 1, known = 0;
        for (int position = 0; position < other.Length; position++)
        {
            int word = other[position], uses = _text.Uses(1 - side, word) - 1;
            if (!_text.Judge.IsWord(1 - side, word))
                continue;
            known = Math.Max(known, Replacing(1 - side, word, own: 1));
            if (uses < CounterpartLearner.LeastUses)
                known = Math.Max(known, Math.Min(0.8, Trust * _prefixes[1 - side].GetValueOrDefault(PrefixOf(1 - side, word))));
            rare *= witness[1 - side][position].Support >= 1 ? 1 : uses < CounterpartLearner.LeastUses ? 0.75 : 0.9;
        }

        return Call(pair, side).Strength * (1 - known) * rare;
    }

    /// <summary>How surely a word negates by itself. One like "could", which mostly stands beside a negator, does not.</summary>
    private double Replacing(int side, int word, int own)
    {
        double uses = _text.Uses(side, word) - own + 2, alone = 1 - _escorts[side][word] / uses;
        return Math.Min(0.95, Trust * (_replaces[side][word] - own) / uses * alone * alone);
    }

    private string PrefixOf(int side, int word) => _text.Side(side).Vocabulary[word] is { Length: > 5 } spelling ? spelling[..2] : "";

    private bool IsNegated(int pair, int side)
    {
        foreach (int word in _text.Side(side)[pair])
        {
            if (_negates[side][word])
                return true;
        }

        return false;
    }

    /// <summary>
    /// The word that most surely brings a negator in other pairs. A negator is surer than the words that keep it company.
    /// </summary>
    private (double Strength, int Position) Call(int pair, int side)
    {
        (double Strength, int Position) best = default;
        ReadOnlySpan<int> sentence = _text.Side(side)[pair];
        for (int position = 0; position < sentence.Length; position++)
        {
            int word = sentence[position];
            double share = _brings[side][word] / (_text.Uses(side, word) + 3.0);
            double strength = _negates[side][word] ? (1 + 2 * Math.Sqrt(share)) / 3 : 0.8 * share;
            best = strength > best.Strength ? (strength, position) : best;
        }

        return best;
    }
}
