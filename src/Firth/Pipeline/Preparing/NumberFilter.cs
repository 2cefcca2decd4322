using Firth.Decoding;
using Firth.Languages;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Text;

namespace Firth.Pipeline.Preparing;

/// <summary>
/// Admits only the options whose two sides have the same numbers, however they are spelled. A word that merely has a digit ("2nd") may
/// lose it, and a number word may become digits.
/// </summary>
internal sealed class NumberFilter(Draft draft, NumberHabits habits) : OptionFilter
{
    private readonly Sentence _sentence = draft.Sentence;

    // Read now, since a stand-in may later take a word's place.
    private readonly int[] _words = [.. draft.Sentence.Words];
    private readonly string?[] _digits =
        Array.ConvertAll(draft.Sentence.Spellings, word => Numerals.HasDigit(word) ? Numerals.DigitsOf(word) : null);

    public override bool Admits(in OptionView option, ReadOnlySpan<int> positions)
    {
        foreach (int position in positions)
        {
            if (position >= 0 && _digits[position] is not null)
                return Agree(option, positions);
        }

        foreach (int word in option.Target)
        {
            if (HasDigit(word))
                return Agree(option, positions);
        }

        return true;
    }

    private bool HasDigit(int word) =>
        !Symbol.IsGap(word) && (_sentence.IsKnownTarget(word) ? habits.HasDigit(word) : Numerals.HasDigit(_sentence.TargetSpelling(word)));

    private bool Agree(in OptionView option, ReadOnlySpan<int> positions)
    {
        // The translation of a stand-in will be replaced by the word that it stands in for.
        List<int> sources = [];
        foreach (int position in positions)
        {
            if (position >= 0 && _digits[position] is not null && !IsStoodInFor(option, position))
                sources.Add(position);
        }

        List<(int Place, string Digits)> targets = [];
        for (int place = 0; place < option.Target.Length; place++)
        {
            if (HasDigit(option.Target[place]) && !TranslatesStandIn(option, place))
                targets.Add((place, Numerals.DigitsOf(_sentence.TargetSpelling(option.Target[place]))));
        }

        // One number may be several words on the other side: 10:30, 10 h 30.
        if (string.Concat(sources.Select(position => _digits[position])) == string.Concat(targets.Select(target => target.Digits)))
            return true;
        foreach ((int place, string digits) in targets)
        {
            if (sources.FindIndex(position => _digits[position] == digits) is >= 0 and int match)
                sources.RemoveAt(match);
            else if (!IsSpelledOut(option, place))
                return false;
        }

        return sources.TrueForAll(position => _sentence.Spellings[position].Any(char.IsLetter));
    }

    private bool IsStoodInFor(in OptionView option, int position) => option.Rule >= 0 && _sentence.Words[position] != _words[position];

    private bool TranslatesStandIn(in OptionView option, int place)
    {
        foreach (Link link in option.Links)
        {
            if (link.Target == place && IsStoodInFor(option, link.Source))
                return true;
        }

        return false;
    }

    // What a user corrected or listed needs no second witness.
    private bool IsSpelledOut(in OptionView option, int place)
    {
        int[] linked = [.. option.Links.ToArray().Where(link => link.Target == place).Select(link => link.Source)];
        if (!linked.Any(position => _sentence.Spellings[position].Any(char.IsLetter)))
            return false;
        return option.Supplied?.Origin is PhraseOrigin.Correction or PhraseOrigin.Lexicon
            ? linked.All(position => _digits[position] is null)
            : habits.SpellOut(_words.AsSpan(linked.Min()..(linked.Max() + 1)), option.Target[place]);
    }
}
