using Firth.Infrastructure;
using Firth.Messages;
using static Firth.Text.Scanning.Characters;

namespace Firth.Text.Scanning;

/// <summary>
/// Finds the tokens of a segment in one pass. Each code is one. The first character of any other decides which rule reads it, and
/// every rule either consumes what it reads or looks a bounded way ahead, so the time is linear in the text's length.
/// </summary>
internal ref struct Scanner
{
    // Romance languages drop a vowel before one of these, and write an apostrophe in its place.
    private const string Vowels = "aeiouyhàáâäæèéêëìíîïòóôöœùúûü";

    private readonly ReadOnlySpan<char> _text;
    private readonly Arena<Lexeme> _output;
    private readonly Alphabet _alphabet;
    private int _position;

    // Where the next code starts. A rule may look past it, but reads nothing there.
    private int _limit;

    private Scanner(ReadOnlySpan<char> text, Arena<Lexeme> output, Alphabet alphabet)
    {
        _alphabet = alphabet;
        _text = text;
        _output = output;
    }

    /// <summary>The kind of the token that ends just here, if one does.</summary>
    private readonly TokenKind? Touching =>
        _output.Count > 0 && _output[_output.Count - 1].End == _position ? _output[_output.Count - 1].Kind : null;

    /// <summary>Fills <paramref name="output"/>, which must be empty.</summary>
    public static void Scan(Segment segment, Arena<Lexeme> output, Alphabet alphabet)
    {
        var scanner = new Scanner(segment.Text, output, alphabet);
        foreach (Code code in segment.Codes)
        {
            if (code.Role == CodeRole.Escape)
                continue;
            scanner.ReadUpTo(code.Start);
            output.Add(new(code.Start, code.Spelling.Length, KindOf(code)));
            scanner._position = code.End;
        }
        scanner.ReadUpTo(segment.Length);
        Accelerators.Find(segment.Text, output.Span);
    }

    /// <summary>Prepared text has codes only if it comes from a document.</summary>
    public static void SplitAtSpaces(Segment segment, Arena<Lexeme> output)
    {
        int start = 0;
        foreach (Code code in segment.Codes)
        {
            SplitAtSpaces(segment.Text.AsSpan(0, code.Start), start, output);
            output.Add(new(code.Start, code.Spelling.Length, KindOf(code)));
            start = code.End;
        }
        SplitAtSpaces(segment.Text, start, output);
    }

    private static void SplitAtSpaces(ReadOnlySpan<char> text, int start, Arena<Lexeme> output)
    {
        for (int end = start; end <= text.Length; end++)
        {
            if (end < text.Length && text[end] is not (' ' or '\t'))
                continue;
            if (end > start)
                output.Add(new(start, end - start, TokenKind.Word));
            start = end + 1;
        }
    }

    private static TokenKind KindOf(Code code) => code.Role switch
    {
        CodeRole.Variable => TokenKind.Variable,
        CodeRole.Address => TokenKind.Address,
        CodeRole.Option => TokenKind.Option,
        CodeRole.Entity => TokenKind.Entity,
        CodeRole.Break when code.Spelling[0] == '\\' => TokenKind.Escape,
        _ => TokenKind.Tag,
    };

    private void ReadUpTo(int limit)
    {
        _limit = limit;
        while (_position < limit)
            ReadNext();
    }

    private void ReadNext()
    {
        switch (ClassAt(_text, _position, out int width))
        {
            case CharacterClass.Gap:
            case CharacterClass.Mark when _text[_position] is '\u200C' or '\u200D':
                _position += width;
                break;
            case CharacterClass.Digit when _text.At(_position + 1) is '\uFE0F' or '\u20E3':
                Emit(SkipMarks(_position + width), TokenKind.Emoji);
                break;
            case CharacterClass.Letter or CharacterClass.Digit or CharacterClass.Mark:
                ReadWord(_position);
                break;
            case CharacterClass.Han:
                ReadHan(width);
                break;
            case CharacterClass.Katakana:
                ReadKatakana();
                break;
            case CharacterClass.Syllable:
                ReadSyllable(_position);
                break;
            case CharacterClass.Symbol:
                ReadSymbol(width);
                break;
        }
    }

    private void Emit(int end, TokenKind kind)
    {
        end = Math.Min(end, _limit);
        _output.Add(new(_position, end - _position, kind));
        _position = end;
    }

    private void ReadSymbol(int width)
    {
        char symbol = _text[_position];
        if (_text[_position.._limit] is ['(' or '（', '_' or '&', char key, ')' or '）', ..] && char.IsAsciiLetterOrDigit(key))
        {
            Emit(_position + 4, TokenKind.Accelerator);
        }
        else if (MarksSyllable(_position))
        {
            ReadSyllable(_position + 1);
        }
        else if (StartsWord(symbol) || _alphabet.StartsWord(_text, _position))
        {
            ReadWord(_position + 1);
        }
        else if (Emoji.LengthAt(_text[_position..]) is > 0 and int length)
        {
            Emit(_position + length, TokenKind.Emoji);
        }
        else
        {
            int end = _position + width;
            while (end < _limit && _text[end] == symbol && ".-=*#|~+…—".Contains(symbol))
                end++;
            Emit(SkipMarks(end), TokenKind.Punctuation);
        }
    }

    private readonly bool StartsWord(char symbol) => symbol switch
    {
        '_' => _text.At(_position + 1) == '_' || ClassAt(_text, _position + 1).IsAlphanumeric(),
        '&' => ClassAt(_text, _position + 1) == CharacterClass.Letter && Touching is null or TokenKind.Punctuation or TokenKind.Tag,

        // The 's of John's, %s's and <b>John</b>'s, but not the start of a quotation.
        '\'' or '’' when ClassAt(_text, _position + 1) == CharacterClass.Letter => Touching switch
        {
            TokenKind.Word or TokenKind.Number => !IsUnspaced(_text[(_position - 1)..]),
            TokenKind.Variable or TokenKind.Tag => _text.At(_position + 1) == 's' && ClassAt(_text, _position + 2) == CharacterClass.Gap,
            _ => false,
        },
        _ => false,
    };

    private void ReadWord(int end)
    {
        bool isNumber = end == _position;
        while (end < _limit)
        {
            CharacterClass kind = ClassAt(_text, end, out int width);
            if (kind is CharacterClass.Letter or CharacterClass.Mark || _text.At(end) == '_')
                isNumber = false;
            else if (kind != CharacterClass.Digit && !Joins(end) && (isNumber || !_alphabet.ContinuesWord(_text, end)))
                break;
            end += width;
        }

        if (isNumber)
            Emit(end, TokenKind.Number);
        else
            Emit(TakesNext(end) ? end + 1 : end, TokenKind.Word);
    }

    /// <summary>Whether the character at <paramref name="index"/>, which follows part of a word, is inside that word.</summary>
    private readonly bool Joins(int index)
    {
        char joint = _text.At(index);
        if (joint == ':' && (IsScope(index) || IsScope(index - 1)))
            return true;
        if (joint == ' ' || index + 1 >= _limit || !ClassAt(_text, index + 1).IsAlphanumeric())
            return false;
        char before = _text[index - 1], after = _text[index + 1];
        bool betweenDigits = char.IsDigit(before) && char.IsDigit(after);
        return joint switch
        {
            '-' or '\u2010' or '\u2011' => !betweenDigits || !char.IsDigit(_text[_position]),
            '.' => betweenDigits || !char.IsUpper(after) || EndsInCapital(_text[..index]),
            ',' or ':' or '٫' or '٬' => betweenDigits,
            '\u00A0' or '\u202F' or '\u2009' => betweenDigits && IsDigitGroup(index + 1),

            // In other scripts an apostrophe is a letter, as in Ukrainian.
            '\'' or '’' => betweenDigits || after >= '\u0400',
            '&' or '·' or '״' or '׳' => true,
            _ => IsDecoration(joint),
        };
    }

    // The two colons of std::vector.
    private readonly bool IsScope(int start) => _text[start..] is [':', ':', char next, ..] && char.IsAsciiLetter(next);

    private readonly bool IsDigitGroup(int start) =>
        char.IsDigit(_text.At(start + 1)) && char.IsDigit(_text.At(start + 2)) && !char.IsDigit(_text.At(start + 3));

    /// <summary>Whether the word that ends at <paramref name="end"/> also owns the dot or apostrophe there.</summary>
    private readonly bool TakesNext(int end)
    {
        ReadOnlySpan<char> word = _text[_position..end];
        if (_text.At(end) == '.')
            return IsInitials(word) && _text.At(end + 1) != '.';
        return IsApostrophe(_text.At(end)) && IsElided(word, _text[(end + 1)..]);
    }

    private static bool IsInitials(ReadOnlySpan<char> word) =>
        word.Contains('.') && !word.ContainsAnyInRange('0', '9') && CountLetters(word) == word.Count('.') + 1;

    private static bool EndsInCapital(ReadOnlySpan<char> text)
    {
        int last = text.Length - 1;
        while (last > 0 && ClassAt(text, last) == CharacterClass.Mark)
            last--;
        return char.IsUpper(text[last]);
    }

    // An apostrophe goes with the clitic: with the word before it ahead of a vowel (l'eau, dell'arte) or if that word is much
    // the shorter (o'clock), and otherwise with the word after it (we'll, John's).
    private readonly bool IsElided(ReadOnlySpan<char> word, ReadOnlySpan<char> rest)
    {
        bool isShort = CountLetters(word) <= 2;
        if (ClassAt(rest, 0) != CharacterClass.Letter)
        {
            return isShort && !IsApostrophe(_text.At(_position - 1)) && rest is not ['<', '/', ..]
                && (char.IsDigit(rest.At(0)) || "<%{$«_&".Contains(rest.At(0)));
        }

        return Vowels.Contains(char.ToLowerInvariant(rest[0]))
            || (isShort && char.IsLetter(rest.At(1)) && char.IsLetter(rest.At(2)));
    }

    private void ReadHan(int width)
    {
        int end = _position;
        while (end < _limit && HanSegmenter.Covers(_text.At(end)) && ClassAt(_text, end + 1) != CharacterClass.Mark)
            end++;
        if (end - _position < 2)
        {
            Emit(SkipMarks(_position + width), TokenKind.Word);
            return;
        }

        foreach (int length in HanSegmenter.WordLengths(_text[_position..end].ToString()))
            Emit(_position + length, TokenKind.Word);
    }

    private void ReadKatakana()
    {
        int end = _position;
        while (ClassAt(_text, end, out int width) is CharacterClass.Katakana or CharacterClass.Mark)
            end += width;
        Emit(end, TokenKind.Word);
    }

    // Without a dictionary, the unit is a consonant with its vowels and signs, and phrases learn the words.
    private void ReadSyllable(int start)
    {
        int next = MarksSyllable(start + 1) ? start + 2 : start + 1;
        bool vowelFirst = _text[start] is (>= 'เ' and <= 'ไ') or (>= 'ເ' and <= 'ໄ');
        int end = SkipMarks(vowelFirst && ClassAt(_text, next) == CharacterClass.Syllable ? next + 1 : start + 1);
        while (ClassAt(_text, end) == CharacterClass.Syllable && SyllableGoesOn(_text[start..end], _text[end]))
            end = SkipMarks(end + 1);
        Emit(end, TokenKind.Word);
    }

    private static bool SyllableGoesOn(ReadOnlySpan<char> read, char next)
    {
        if ("ะาำະາຳゃゅょ".Contains(next) || read[^1] is '\u17D2' or '\u1039')
            return true;

        // Five Thai consonants never end a word, and three vowels never do, with or without a tone mark.
        return next is >= 'ก' and <= 'ฮ'
            && ("หฉผฝฮ".Contains(read[^1]) || read.TrimEnd("\u0E48\u0E49\u0E4A\u0E4B") is [.., '\u0E31' or '\u0E36' or '\u0E37']);
    }

    // Thai and its neighbours are typed letter by letter, so a shortcut's mark may stand before one. Kana are not.
    private readonly bool MarksSyllable(int index) => _text.At(index) is '_' or '&' && IsThaiLike(_text[(index + 1)..]);

    private readonly int SkipMarks(int index)
    {
        while (ClassAt(_text, index, out int width) == CharacterClass.Mark)
            index += width;
        return index;
    }
}
