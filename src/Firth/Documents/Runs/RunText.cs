using Firth.Messages;
using static System.FormattableString;

namespace Firth.Documents;

internal enum PieceKind
{
    Text,

    /// <summary>Something that is not text: a picture, a tab, a field, a note's mark.</summary>
    Object,

    /// <summary>The start of something that holds text, as a link does.</summary>
    Opening,

    Closing,
}

/// <summary>A piece of a paragraph. For a text, <paramref name="Item"/> is one that has its formatting.</summary>
internal readonly record struct Piece<T>(PieceKind Kind, T Item, string Text = "");

/// <summary>
/// A paragraph of an office document. Its programs cut text into runs wherever it was edited, so runs that look alike are joined.
/// The look that most of the text has needs no code, and each stretch with another becomes a pair.
/// </summary>
/// <typeparam name="T">What the format needs to write a piece again.</typeparam>
internal sealed class RunText<T>
{
    private readonly List<(Piece<T> Piece, string Look, Code? Code)> _pieces = [];

    // By the spelling of a code: what it writes, and the formatting of the text that follows it.
    private readonly Dictionary<string, (Piece<T>? Piece, T? Formatting)> _codes = [];
    private T? _formatting;

    /// <param name="text">The text of a run.</param>
    /// <param name="look">Equal for runs that a reader cannot tell apart.</param>
    /// <param name="run">The run.</param>
    public void Text(string text, string look, T run)
    {
        if (_pieces is [.., ({ Kind: PieceKind.Text } last, var lastLook, _)] && lastLook == look)
            _pieces[^1] = (last with { Text = last.Text + text }, look, null);
        else if (text != "")
            _pieces.Add((new(PieceKind.Text, run, text), look, null));
    }

    /// <summary>Adds an object with the role that it has in the sentence. A break ends the text before it.</summary>
    public void Object(T item, CodeRole role, bool isGuess = false) => _pieces.Add((
        new(PieceKind.Object, item), "", new(role, "") { IsGuess = isGuess, Order = role == CodeRole.Break ? CodeOrder.Fixed : default }));

    /// <summary>Adds an object that starts or ends something which lies partly outside the paragraph.</summary>
    public void Half(T item) => _pieces.Add((new(PieceKind.Object, item), "", new(CodeRole.Markup, "") { Order = CodeOrder.Half }));

    public void Open(T item) => _pieces.Add((new(PieceKind.Opening, item), "", null));

    public void Close(T item) => _pieces.Add((new(PieceKind.Closing, item), "", null));

    public Passage ToPassage(LineBreaks breaks)
    {
        var passage = new PassageBuilder(breaks);
        int index = 0;
        _codes.Clear();
        _formatting = UsualOf(index, default).Run;
        AddLevel(passage, ref index, UsualOf(index, default));
        return passage.Build();
    }

    /// <summary>The pieces of a translation of <see cref="ToPassage"/>.</summary>
    public IEnumerable<Piece<T>> Arrange(Segment translation)
    {
        var formatting = new Stack<T?>([_formatting]);
        int copied = 0;
        foreach (Code code in translation.Codes.Where(code => code.IsNative))
        {
            if (copied < code.Start)
                yield return new(PieceKind.Text, formatting.Peek()!, translation.Text[copied..code.Start]);
            copied = code.End;
            (Piece<T>? piece, T? inner) = _codes[code.Spelling];
            if (code.Spelling[1] == '/')
                formatting.Pop();
            else if (code.Spelling[^2] != '/')
                formatting.Push(inner);
            if (piece is { } written)
                yield return written;
        }

        if (copied < translation.Length)
            yield return new(PieceKind.Text, formatting.Peek()!, translation.Text[copied..]);
    }

    /// <summary>Adds the pieces up to the end of the paragraph, or of the container that they lie in.</summary>
    private void AddLevel(PassageBuilder passage, ref int index, (string Look, T? Run) usual)
    {
        (string Look, string Closing)? open = null;
        for (; index < _pieces.Count && _pieces[index].Piece.Kind != PieceKind.Closing; index++)
        {
            (Piece<T> piece, string look, Code? code) = _pieces[index];

            // A space has no look of its own, and an anchor does not end one.
            bool isNeutral = piece.Kind == PieceKind.Text
                ? string.IsNullOrWhiteSpace(piece.Text)
                : code is { Role: CodeRole.Markup, Order: CodeOrder.Free };
            string wanted = isNeutral && open?.Look == NextLook(index) ? open!.Value.Look : piece.Kind == PieceKind.Text && !isNeutral
                ? look : usual.Look;
            if (open is var (openLook, closing) && openLook != wanted)
            {
                passage.Close(null, closing);
                open = null;
            }

            if (open is null && wanted != usual.Look)
                open = (wanted, OpenPair(passage, null, piece.Item));
            if (piece.Kind == PieceKind.Text)
            {
                passage.Text(piece.Text);
            }
            else if (piece.Kind == PieceKind.Object)
            {
                string spelling = Invariant($"<x{_codes.Count}/>");
                _codes[spelling] = (piece, default);
                passage.Single(code! with { Spelling = spelling });
            }
            else
            {
                (string Look, T? Run) inner = UsualOf(++index, usual);
                string end = OpenPair(passage, piece, inner.Run);
                AddLevel(passage, ref index, inner);
                _codes[end] = (_pieces[index].Piece, default);
                passage.Close(null, end);
            }
        }

        if (open is not null)
            passage.Close(null, open.Value.Closing);
    }

    /// <summary>Gives the spelling of its closing code.</summary>
    private string OpenPair(PassageBuilder passage, Piece<T>? opening, T? formatting)
    {
        string name = Invariant($"g{_codes.Count}");
        (_codes[$"<{name}>"], _codes[$"</{name}>"]) = ((opening, formatting), default);
        passage.Open(null, $"<{name}>");
        return $"</{name}>";
    }

    private string NextLook(int index)
    {
        while (++index < _pieces.Count && _pieces[index].Piece.Kind is PieceKind.Text or PieceKind.Object)
        {
            if (!string.IsNullOrWhiteSpace(_pieces[index].Piece.Text))
                return _pieces[index].Look;
        }

        return "\0";
    }

    /// <summary>The look of most of the text at the level that starts at an index.</summary>
    private (string Look, T? Run) UsualOf(int index, (string Look, T? Run) otherwise)
    {
        Dictionary<string, (int Length, T Run)> looks = [];
        for (int depth = 0; index < _pieces.Count && depth >= 0; index++)
        {
            (Piece<T> piece, string look, _) = _pieces[index];
            depth += piece.Kind == PieceKind.Opening ? 1 : piece.Kind == PieceKind.Closing ? -1 : 0;
            if (depth == 0 && piece.Kind == PieceKind.Text)
                looks[look] = (looks.GetValueOrDefault(look).Length + piece.Text.Trim().Length, piece.Item);
        }

        // Of equals, the plainer: the shorter description.
        return looks.Count == 0 ? (otherwise.Look ?? "", otherwise.Run)
            : looks.OrderByDescending(look => (look.Value.Length, -look.Key.Length)).Select(look => (look.Key, (T?)look.Value.Run)).First();
    }
}
