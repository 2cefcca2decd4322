using System.Text;
using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Input;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>Gathers text and codes in document order, and pairs the codes that nest.</summary>
internal sealed class PassageBuilder(LineBreaks breaks)
{
    private readonly List<Piece> _pieces = [];
    private readonly List<InlineCode> _codes = [];
    private readonly List<(string? Key, int Code)> _open = [];
    private readonly List<(int Piece, CodeRole Role)> _doubtful = [];
    private readonly StringBuilder _text = new();

    public PassageBuilder Text(string text)
    {
        _text.Append(text);
        return this;
    }

    public void Single(string markup, CodeRole role = CodeRole.Markup) => Add(new(markup, Role: role));

    /// <summary>Adds a code that has the role only if it is spaced like a word within a sentence, and is otherwise markup.</summary>
    public void SingleIfSpaced(string markup, CodeRole role)
    {
        Add(new(markup, IsGuess: true));
        _doubtful.Add((_pieces.Count - 1, role));
    }

    /// <summary>Starts a pair. A null key stands for an XML element, whose end is sure to come and must pair with it.</summary>
    public void Open(string? key, string markup)
    {
        int code = Add(new(markup, Role: CodeRole.Half));
        if (key is null || _open.Count < InputLimits.Nesting)
            _open.Add((key, code));
    }

    /// <summary>Ends a pair. Codes that were opened within it and are still open will stay single.</summary>
    public void Close(string? key, string markup)
    {
        int at = _open.FindLastIndex(open => open.Key == key || open.Key is null);
        if (at < 0 || _open[at].Key != key)
        {
            Add(new(markup, Role: CodeRole.Half));
            return;
        }

        FlushText();
        _codes[_open[at].Code] = new(_codes[_open[at].Code].Start, markup);
        _pieces.Add(new("</g>"));
        _open.RemoveRange(at, _open.Count - at);
    }

    public Passage Build()
    {
        FlushText();
        foreach ((int piece, CodeRole role) in _doubtful.Where(code => IsSpacedLikeWord(code.Piece)))
            _codes[_pieces[piece].Code] = _codes[_pieces[piece].Code] with { Role = role };
        return new(string.Concat(_pieces.Select(piece => piece.Literal ?? TagOf(piece.Code))), breaks, _codes);
    }

    private bool IsSpacedLikeWord(int piece) => piece > 0 && piece + 1 < _pieces.Count
        && InlineCodes.IsSpacedLikeWord(_pieces[piece - 1].Literal, _pieces[piece + 1].Literal);

    private string TagOf(int code) =>
        _codes[code].End is null ? Invariant($"<x id=\"{code + 1}\"/>") : Invariant($"<g id=\"{code + 1}\">");

    private int Add(InlineCode code)
    {
        FlushText();
        _pieces.Add(new(null, _codes.Count));
        _codes.Add(code);
        return _codes.Count - 1;
    }

    private void FlushText()
    {
        if (_text.Length == 0)
            return;
        string text = _text.ToString();
        _text.Clear();
        int copied = 0;
        foreach (Match lookalike in Passage.Tag().Matches(text))
        {
            _pieces.Add(new(text[copied..lookalike.Index]));
            Add(new(lookalike.Value, Role: CodeRole.Half, IsText: true));
            copied = lookalike.Index + lookalike.Length;
        }

        _pieces.Add(new(text[copied..]));
    }

    /// <summary>Either finished text, or a code whose tag depends on whether it finds a partner.</summary>
    private readonly record struct Piece(string? Literal, int Code = -1);
}
