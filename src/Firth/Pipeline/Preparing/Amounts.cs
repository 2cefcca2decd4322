using System.Globalization;
using Firth.Decoding;
using Firth.Languages;
using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Preparing;

/// <summary>
/// Holds a draft to the numbers of its source. A bare whole number is left to the rules that keep it. One that has separators, a sign,
/// a currency or a unit is written here, as the target language writes it, and forced.
/// </summary>
internal sealed class Amounts(Draft draft, NumberHabits habits)
{
    // km/h
    private const int MostWordsInUnit = 3;

    private readonly Token[] _tokens = draft.Tokens;

    private HashSet<int> ClosingMarks => field ??= [.. Enclosure.FindAll(draft.Source, draft.Offset..(draft.Offset + _tokens.Length))
        .Select(pair => pair.Closing - draft.Offset)];

    /// <summary>Call it after the terms are enforced, since they win. Text that came as tokens is not re-spelled.</summary>
    public static void Keep(Draft draft)
    {
        var habits = NumberHabits.Of(draft.Model);
        draft.Sentence.Filter = new NumberFilter(draft, habits);
        if (!draft.Model.Text.Tokenizer.IsPrepared)
            new Amounts(draft, habits).ForceAll();
    }

    private void ForceAll()
    {
        for (int position = 0; position < _tokens.Length; position++)
        {
            if (IsNumber(position))
                position = ForceAmount(position) - 1;
        }

        for (int position = 0; position < _tokens.Length; position++)
        {
            bool isBesideDigits = HasDigitsAt(position - 1) || HasDigitsAt(position + 1);
            if (isBesideDigits && (IsCurrency(position) || IsPercent(position)) || IsTimes(position))
                Force(position, position + 1, Narrowed(position), isLiteral: false);
        }
    }

    /// <summary>Returns the position after the amount.</summary>
    private int ForceAmount(int first)
    {
        int next = EndOfNumber(first);
        (int End, string Symbol)? unit = UnitAt(next);
        bool isMeasured = unit is not null || IsCurrency(first - 1) || IsCurrency(next) || IsPercent(next) || IsMagnitude(next);
        string number = Respelled(first, next, isMeasured);

        (int start, int end, string text) = (first, next, number);
        if (unit is var (afterUnit, symbol) && Continues(next))
            (end, text) = (afterUnit, number + (Characters.IsUnspaced(symbol) ? "" : Gap(next)) + symbol);
        else if (unit is { } parted)
            Force(next, parted.End, parted.Symbol, isLiteral: true);
        else
            (start, end, text) = WithCurrency(first, next, number);
        if (IsPlusOrMinus(start - 1))
            (start, text) = (start - 1, Word(start - 1) + text);

        // The corpus may have made a fraction of the same digits, where this is a version.
        bool isChanged = end - start > 1 || text != Typed(start, end);
        if (isChanged || text.Contains('.'))
            Force(start, end, text, isLiteral: isChanged);
        return end;
    }

    // The sign goes where the target language has it, except in "US$5" and "$5 million", where it belongs to more than the digits.
    private (int Start, int End, string Text) WithCurrency(int first, int next, string number)
    {
        if (IsCurrency(first - 1) && Continues(first))
        {
            bool hasLetters = IsFree(first - 2, TokenKind.Word) && Word(first - 2).All(char.IsAsciiLetter)
                && Continues(first - 1) && Gap(first - 1) == "";
            int start = hasLetters ? first - 2 : first - 1;
            string? moved = !hasLetters && !IsMagnitude(next) ? AsMoney(first - 1) : null;
            return (start, next, moved ?? Typed(start, first) + Gap(first) + number);
        }

        bool startsNextAmount = HasDigitsAt(next + 1) && Gap(next + 1) == "";
        return IsCurrency(next) && Continues(next) && !startsNextAmount
            ? (first, next + 1, AsMoney(next) ?? number + Gap(next) + Word(next))
            : (first, next, number);

        string? AsMoney(int sign) => habits.Target?.MoneyPattern.Replace("#", number).Replace("¤", Narrowed(sign));
    }

    // Where spaces group digits, the plain one is often typed, and the tokeniser parts words at it.
    private int EndOfNumber(int first)
    {
        int end = first + 1;
        while (IsNumber(end) && Gap(end) == " " && Continues(end) && habits.Source is { } format && char.IsWhiteSpace(format.Group)
            && format.Read(Typed(first, end + 1)) is not null)
        {
            end++;
        }

        return end;
    }

    private string Respelled(int first, int end, bool isMeasured)
    {
        string number = habits.InTargetDigits(Typed(first, end));
        if (number.All(char.IsDigit) || habits.Source?.Read(number) is not { } quantity || habits.Target is not { } target)
            return number;
        bool mayBeLabel = !isMeasured && !quantity.IsGrouped && number.Contains('.');
        return mayBeLabel && !CountsSomething(first, quantity) ? number : target.Write(quantity);
    }

    // A version or a section follows its name ("GIMP 2.10", "section 3.2"). A quantity follows a function word and comes before a noun.
    private bool CountsSomething(int position, Quantity number)
    {
        bool isBeforeNoun = IsFree(position + 1, TokenKind.Word) && !IsFunctionWord(position + 1)
            && char.IsLower(Typed(position + 1, position + 2)[0]);
        return IsFree(position - 1, TokenKind.Word) && IsFunctionWord(position - 1) && (number.Whole == "0" || isBeforeNoun);
    }

    /// <summary>The position after the unit that starts here, if one does, and its symbol in the target.</summary>
    private (int End, string Symbol)? UnitAt(int start)
    {
        if (!IsFree(start, TokenKind.Word) && !IsFree(start, TokenKind.Punctuation))
            return null;
        if (Word(start) is "'" or "\"" or "′" or "″" or "’" or "”" && Gap(start) == "" && !ClosingMarks.Contains(start))
            return (start + 1, Typed(start, start + 1));

        int longest = start + 1;
        while (longest - start < MostWordsInUnit && Continues(longest) && Gap(longest) == "")
            longest++;
        for (int end = longest; end > start; end--)
        {
            if (habits.SourceUnits.Find(Typed(start, end)) is >= 0 and int unit && !(end == start + 1 && IsRatherAWord(start, unit)))
                return (end, habits.SymbolFor(unit, Typed(start, end)));
        }

        return null;
    }

    // "5 in the room", and the Russian "2010 г.", whose letter also stands for grams. Chinese has words for its units.
    private bool IsRatherAWord(int position, int unit) => _tokens[position].Kind == TokenKind.Word
        && (Characters.IsUnspaced(Word(position))
            || IsFunctionWord(position) && position + 1 < _tokens.Length && !Characters.IsStop(Word(position + 1)[0])
            || Word(position - 1) is ['1' or '2', _, _, _] && Typed(position, position + 1) != habits.SourceUnits.International(unit));

    private void Force(int start, int end, string text, bool isLiteral) =>
        ForcedPhrase.Supply(draft, start..end, text, PhraseOrigin.Placeholder, isLiteral);

    private bool IsNumber(int position) => IsFree(position, TokenKind.Number);

    private bool HasDigitsAt(int position) => Numerals.HasDigit(Word(position));

    private bool IsCurrency(int position) =>
        IsFree(position, TokenKind.Punctuation) && char.GetUnicodeCategory(Word(position)[0]) == UnicodeCategory.CurrencySymbol;

    private bool IsPercent(int position) => IsFree(position, TokenKind.Punctuation) && Word(position) is "%" or "‰" or "％";

    // The x of "8' x 10'".
    private bool IsTimes(int position) => Word(position) is "x" or "×" && !draft.Sentence.IsForced(position, position + 1)
        && HasDigitsAt(position + 1)
        && (HasDigitsAt(position - 1) || HasDigitsAt(position - 2) && draft.Sentence.IsForced(position - 1, position));

    // Not the dash of a range.
    private bool IsPlusOrMinus(int position) => IsFree(position, TokenKind.Punctuation) && Word(position) is "-" or "−" or "+" or "±"
        && Continues(position + 1) && Gap(position + 1) == "" && !HasDigitsAt(position - 1)
        && (position == 0 || Gap(position) != "" || Characters.IsOpening(Word(position - 1)[0]));

    private bool IsMagnitude(int position) =>
        IsFree(position, TokenKind.Word) && habits.Source?.Magnitudes.Contains(Word(position)) == true;

    private bool IsFunctionWord(int position) => habits.IsFunctionWord(draft.Sentence.Words[position]);

    private bool IsFree(int position, TokenKind kind) =>
        (uint)position < (uint)_tokens.Length && _tokens[position].Kind == kind && !draft.Sentence.IsForced(position, position + 1);

    /// <summary>Whether a word may be in one phrase with the word before it: it is not forced, and no tag parts them.</summary>
    private bool Continues(int position) => position < _tokens.Length && !draft.Sentence.IsForced(position, position + 1)
        && _tokens[position].Start - _tokens[position - 1].End == Gap(position).Length && !Gap(position).Any(Characters.IsLineBreak);

    private string Word(int position) => (uint)position < (uint)_tokens.Length ? _tokens[position].Word : "";

    private string Narrowed(int position) => string.Concat(Word(position).Select(Characters.Narrow));

    private string Gap(int position) => draft.Source.Gaps[draft.Offset + position];

    private string Typed(int start, int end) => string.Concat(Enumerable.Range(start, end - start)
        .Select(position => $"{(position > start ? Gap(position) : "")}{draft.Source.Typed(draft.Offset + position)}"));
}
