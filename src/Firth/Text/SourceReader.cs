using Firth.Text.Rendering;
using Firth.Text.Scanning;

namespace Firth.Text;

/// <summary>Takes one source text apart.</summary>
internal sealed class SourceReader(string text, Tokenizer tokenizer, Vocabulary? known)
{
    private readonly TokenBuffer _words = new(tokenizer, text.Length);
    private readonly List<Markup> _markup = [];
    private readonly List<string> _gaps = [];

    // By where they start, the tokens that the model knows only as they were typed in another way.
    private Dictionary<int, string>? _variants;
    private string _gap = "";
    private Shortcut? _shortcut;

    public PreparedText Read()
    {
        Span<Lexeme> lexemes = _words.Scan(text);
        int[] partners = Tags.Pair(text, lexemes);
        if (!tokenizer.IsPrepared)
        {
            FindShortcutInKnownWord(lexemes);
            FindKnownQuotes(lexemes);
            FindDotlessWords(lexemes);
        }

        for (int index = 0; index < lexemes.Length; index++)
        {
            Lexeme lexeme = lexemes[index];
            string before = GapBefore(lexemes, index);
            if (IsLayout(before))
                _markup.Add(new(before, MarkupRole.Break, _words.Count, lexemes[index - 1].End));
            if (_gap.Length == 0)
                _gap = IsLayout(before) ? " " : before;

            if (lexeme.Kind == TokenKind.Accelerator && _shortcut is null)
                _shortcut = new(text[lexeme.Start + 1], text[lexeme.Start + 2], Word: -1);
            else if (ModelWords.IsSetAside(lexeme.Kind))
                AddMarkup(lexeme, DistanceToPartner(index), before, GapBefore(lexemes, index + 1));
            else
                AddWord(lexeme);
        }

        return new()
        {
            Text = text,
            Words = _words.ToTokens(),
            Markup = [.. _markup],
            Gaps = [.. _gaps, lexemes.IsEmpty ? "" : text[lexemes[^1].End..]],
            Indent = lexemes.IsEmpty ? text : text[..lexemes[0].Start],
            Shortcut = _shortcut,
        };

        int DistanceToPartner(int index) => partners is [] || partners[index] < 0 ? 0 : partners[index] - index;
    }

    // White space that lays text out in lines or columns is kept, like a tag.
    private static bool IsLayout(string gap) =>
        gap is not ("" or " ") && (gap.Length > 2 || gap.Any(character => Characters.IsLineBreak(character) || character == '\t'));

    // Empty at either end of the text. Nearly every other gap is one space, which needs no new string.
    private string GapBefore(ReadOnlySpan<Lexeme> lexemes, int index)
    {
        ReadOnlySpan<char> gap = index == 0 || index == lexemes.Length ? [] : text.AsSpan(lexemes[index - 1].End..lexemes[index].Start);
        return gap is " " ? " " : gap.ToString();
    }

    private void AddMarkup(Lexeme lexeme, int distanceToPartner, string before, string after)
    {
        string typed = lexeme.In(text).ToString();
        MarkupRole role = distanceToPartner switch
        {
            > 0 => MarkupRole.Opening,
            < 0 => MarkupRole.Closing,
            _ when lexeme.Kind == TokenKind.Escape || (lexeme.Kind == TokenKind.Tag && Tags.IsLineBreak(typed)) => MarkupRole.Break,
            _ => MarkupRole.Single,
        };
        _markup.Add(new(typed, role, _words.Count, lexeme.Start)
        {
            SpaceBefore = IsLayout(before) ? "" : before,
            SpaceAfter = IsLayout(after) ? "" : after,
            TakesArgument = Patterns.TakesNextArgument(typed, lexeme.Kind),
        });
    }

    private void AddWord(Lexeme lexeme)
    {
        ReadOnlySpan<char> typed = lexeme.In(text);
        if (lexeme.HasAccelerator)
        {
            int mark = typed.IndexOfAny('_', '&');
            _shortcut ??= new(typed[mark], typed[mark + 1], _words.Count);
        }

        if (!IsUnknownCompound(lexeme))
        {
            Add(lexeme);
            return;
        }

        foreach (Range part in typed.Split('-'))
        {
            (int start, int length) = part.GetOffsetAndLength(typed.Length);
            _gap = start > 0 ? "-" : _gap;
            Add(lexeme with { Start = lexeme.Start + start, Length = length });
        }
    }

    private void Add(Lexeme lexeme)
    {
        if (_variants?.GetValueOrDefault(lexeme.Start) is { } word)
            _words.AddToken(lexeme, word);
        else
            ModelWords.AddToken(_words, text, lexeme);
        _gaps.Add(_gap);
        _gap = "";
    }

    // Parts of one or two letters, and digits, suggest a name (x-ray, utf-8), which is better copied.
    private bool IsUnknownCompound(Lexeme lexeme)
    {
        ReadOnlySpan<char> typed = lexeme.In(text);
        if (tokenizer.IsPrepared || lexeme is not { Kind: TokenKind.Word, HasAccelerator: false })
            return false;
        if (!typed.Contains('-') || IsKnown(typed))
            return false;
        int longParts = 0;
        foreach (Range part in typed.Split('-'))
        {
            if (!IsKnown(typed[part]))
                return false;
            longParts += Characters.CountLetters(typed[part]) > 2 && char.IsLetter(typed[part][0]) ? 1 : 0;
        }

        return longParts >= 2;
    }

    // Its shape does not tell "co_mo" from a name, but the vocabulary does.
    private void FindShortcutInKnownWord(Span<Lexeme> lexemes)
    {
        if (Accelerators.Candidate(text, lexemes) is not (>= 0 and int index))
            return;
        ReadOnlySpan<char> typed = lexemes[index].In(text);
        int mark = typed.IndexOfAny('_', '&');
        if (char.IsLetter(typed[mark + 1]) && !char.IsUpper(typed[mark + 1])
            && IsKnown(string.Concat(typed[..mark], typed[(mark + 1)..])))
            lexemes[index] = lexemes[index] with { HasAccelerator = true };
    }

    private void FindKnownQuotes(ReadOnlySpan<Lexeme> lexemes)
    {
        foreach ((int first, int last) in Quotations.Pair(text, lexemes))
        {
            if (IsKnown(lexemes[first].In(text)) && IsKnown(lexemes[last].In(text)))
                continue;
            if (Quotations.Styles.FirstOrDefault(style => IsKnown(style.Opening) && IsKnown(style.Closing)) is ({ } opening, { } closing))
                ((_variants ??= [])[lexemes[first].Start], _variants[lexemes[last].Start]) = (opening, closing);
        }
    }

    // Only the vocabulary can tell that KAPALI is kapalı.
    private void FindDotlessWords(ReadOnlySpan<Lexeme> lexemes)
    {
        foreach (Lexeme lexeme in lexemes)
        {
            ReadOnlySpan<char> typed = lexeme.In(text);
            if (lexeme.Kind != TokenKind.Word || !typed.Contains('I') || IsKnown(typed))
                continue;
            string dotless = typed.ToString().Replace('I', 'ı');
            if (IsKnown(dotless))
                (_variants ??= [])[lexeme.Start] = WordForm.Folded(dotless);
        }
    }

    private bool IsKnown(ReadOnlySpan<char> typed) => known is not null && known.Find(WordForm.Folded(typed)) != Vocabulary.Unknown;
}
