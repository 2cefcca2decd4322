using Firth.Messages;
using Firth.Text.Scanning;

namespace Firth.Text;

/// <summary>Takes one source text apart.</summary>
internal sealed class SourceReader(Segment segment, Tokenizer tokenizer, Vocabulary? known)
{
    private readonly string _text = segment.Text;
    private readonly TokenBuffer _words = new(tokenizer, segment.Length);
    private readonly List<Markup> _markup = [];
    private readonly List<string> _gaps = [];

    // By where they start, the tokens that the model knows only as they were typed in another way.
    private Dictionary<int, string>? _variants;
    private string _gap = "";
    private Shortcut? _shortcut;

    public PreparedText Read()
    {
        Span<Lexeme> lexemes = Notes.Join(segment, _words.Scan(segment));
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
                _shortcut = new(_text[lexeme.Start + 1], _text[lexeme.Start + 2], Word: -1);
            else if (ModelWords.IsSetAside(lexeme.Kind))
                AddMarkup(lexeme, before, GapBefore(lexemes, index + 1));
            else
                AddWord(lexeme);
        }

        return new()
        {
            Segment = segment,
            Words = _words.ToTokens(),
            Markup = [.. _markup],
            Gaps = [.. _gaps, lexemes.IsEmpty ? "" : _text[lexemes[^1].End..]],
            Indent = lexemes.IsEmpty ? _text : _text[..lexemes[0].Start],
            Shortcut = _shortcut,
        };
    }

    // White space that lays text out in lines or columns is kept, like a tag.
    private static bool IsLayout(string gap) =>
        gap is not ("" or " ") && (gap.Length > 2 || gap.Any(character => Characters.IsLineBreak(character) || character == '\t'));

    // Empty at either end of the text. Nearly every other gap is one space, which needs no new string.
    private string GapBefore(ReadOnlySpan<Lexeme> lexemes, int index)
    {
        ReadOnlySpan<char> gap = index == 0 || index == lexemes.Length ? [] : _text.AsSpan(lexemes[index - 1].End..lexemes[index].Start);
        return gap is " " ? " " : gap.ToString();
    }

    private void AddMarkup(Lexeme lexeme, string before, string after)
    {
        string typed = lexeme.In(_text).ToString();
        Code? code = segment.CodeAt(lexeme.Start);
        MarkupRole role = code?.Role switch
        {
            CodeRole.Opening when code.End == lexeme.End => MarkupRole.Opening,
            CodeRole.Closing => MarkupRole.Closing,
            CodeRole.Break => MarkupRole.Break,
            _ => MarkupRole.Single,
        };
        _markup.Add(new(typed, role, _words.Count, lexeme.Start)
        {
            SpaceBefore = IsLayout(before) ? "" : before,
            SpaceAfter = IsLayout(after) ? "" : after,
            Order = code?.Order ?? CodeOrder.Free,
        });
    }

    private void AddWord(Lexeme lexeme)
    {
        ReadOnlySpan<char> typed = lexeme.In(_text);
        int mark = lexeme.HasAccelerator ? typed.IndexOfAny('_', '&') : -1;
        if (!IsUnknownCompound(lexeme))
        {
            AddPart(0, typed.Length);
            return;
        }
        foreach (Range part in typed.Split('-'))
        {
            _gap = part.Start.Value > 0 ? "-" : _gap;
            AddPart(part.Start.Value, part.End.Value);
        }

        void AddPart(int start, int end)
        {
            bool isMarked = start <= mark && mark < end;
            if (isMarked)
                _shortcut ??= new(_text[lexeme.Start + mark], _text[lexeme.Start + mark + 1], _words.Count);
            Add(new(lexeme.Start + start, end - start, lexeme.Kind, isMarked));
        }
    }

    private void Add(Lexeme lexeme)
    {
        if (_variants?.GetValueOrDefault(lexeme.Start) is { } word)
            _words.AddToken(lexeme, word);
        else
            _words.AddModelWord(_text, lexeme);
        _gaps.Add(_gap);
        _gap = "";
    }

    // Parts of one or two letters, and digits, suggest a name (x-ray, utf-8), which is better copied.
    private bool IsUnknownCompound(Lexeme lexeme) =>
        !tokenizer.IsPrepared && lexeme.Kind == TokenKind.Word && lexeme.In(_text).Contains('-') && IsUnknownCompound(Unmarked(lexeme));

    private string Unmarked(Lexeme lexeme) => lexeme.In(_text).ToString() is var typed && lexeme.HasAccelerator
        ? typed.Remove(typed.AsSpan().IndexOfAny('_', '&'), 1)
        : typed;

    private bool IsUnknownCompound(ReadOnlySpan<char> typed)
    {
        if (IsKnown(typed))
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
        if (Accelerators.Candidate(_text, lexemes) is not (>= 0 and int index))
            return;
        ReadOnlySpan<char> typed = lexemes[index].In(_text);
        int mark = typed.IndexOfAny('_', '&');
        Lexeme marked = lexemes[index] with { HasAccelerator = true };
        if (char.IsLetter(typed[mark + 1]) && !char.IsUpper(typed[mark + 1]) && (IsKnown(Unmarked(marked)) || IsUnknownCompound(marked)))
            lexemes[index] = marked;
    }

    private void FindKnownQuotes(ReadOnlySpan<Lexeme> lexemes)
    {
        foreach ((int first, int last) in Quotations.Pair(_text, lexemes))
        {
            if (IsKnown(lexemes[first].In(_text)) && IsKnown(lexemes[last].In(_text)))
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
            ReadOnlySpan<char> typed = lexeme.In(_text);
            if (lexeme.Kind != TokenKind.Word || !typed.Contains('I') || IsKnown(typed))
                continue;
            string dotless = typed.ToString().Replace('I', 'ı');
            if (IsKnown(dotless))
                (_variants ??= [])[lexeme.Start] = WordForm.Folded(dotless);
        }
    }

    private bool IsKnown(ReadOnlySpan<char> typed) => known is not null && known.Find(WordForm.Folded(typed)) != Vocabulary.Unknown;
}
