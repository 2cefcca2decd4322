using Firth.Formats;
using Firth.Input;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>Gathers text and a file's own codes in document order, and pairs by their keys the codes that nest.</summary>
internal sealed class PassageBuilder(LineBreaks breaks)
{
    private readonly List<(string Text, Code? Code)> _pieces = [];
    private readonly List<(string? Key, int Piece, CodeOrder Order)> _open = [];

    public PassageBuilder Text(string text)
    {
        if (_pieces is [.., (string before, null)])
            _pieces[^1] = (before + text, null);
        else if (text != "")
            _pieces.Add((text, null));
        return this;
    }

    public void Single(string markup, CodeRole role = CodeRole.Markup) => Single(new Code(role, markup));

    /// <summary>Adds a lone code. One that <see cref="Code.IsGuess"/> is a word only if it is spaced like one within a sentence.</summary>
    public void Single(Code code) => _pieces.Add(("", code with { IsNative = true }));

    /// <summary>Adds text that must stay as it is. It stands for a word, and the white space around it is the sentence's.</summary>
    public void Protected(string text, Func<string, string> spell)
    {
        Text(text[..^text.TrimStart().Length]);
        Single(spell(text.Trim()), CodeRole.Variable);
        Text(text[text.TrimEnd().Length..]);
    }

    /// <summary>Adds a code that ends the text before it, as a tab does. Each side is translated by itself.</summary>
    public void Boundary(string markup) => Single(new Code(CodeRole.Break, markup) { Order = CodeOrder.Fixed });

    /// <summary>Starts a pair. A null key stands for an XML element, whose end is sure to come and must pair with it.</summary>
    public void Open(string? key, string markup, CodeOrder order = CodeOrder.Free)
    {
        if (key is null || _open.Count < InputLimits.Nesting)
            _open.Add((key, _pieces.Count, order));
        Single(Half(markup));
    }

    /// <summary>Ends a pair. Codes that were opened within it and are still open will stay halves.</summary>
    public void Close(string? key, string markup)
    {
        int at = _open.FindLastIndex(open => open.Key == key || open.Key is null);
        if (at < 0 || _open[at].Key != key)
        {
            Single(Half(markup));
            return;
        }

        int opening = _open[at].Piece;
        _pieces[opening] = ("", _pieces[opening].Code! with { Role = CodeRole.Opening, Order = _open[at].Order });
        Single(markup, CodeRole.Closing);
        _open.RemoveRange(at, _open.Count - at);
    }

    public Passage Build(string? context = null)
    {
        var segment = new SegmentBuilder(context);
        foreach ((int index, (string text, Code? code)) in _pieces.Index())
        {
            if (code is null)
                segment.Append(text);
            else
                segment.Append(code.IsGuess && !IsSpacedLikeWord(index) ? code with { Role = CodeRole.Markup, Order = default } : code);
        }
        return new(segment.Build(), breaks);
    }

    private static Code Half(string markup) => new(CodeRole.Markup, markup) { Order = CodeOrder.Half };

    private bool IsSpacedLikeWord(int piece) =>
        piece > 0 && piece + 1 < _pieces.Count && InlineCodes.IsSpacedLikeWord(_pieces[piece - 1].Text, _pieces[piece + 1].Text);
}
