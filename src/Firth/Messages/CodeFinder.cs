using System.Buffers;
using System.Collections.Frozen;

namespace Firth.Messages;

/// <summary>Finds the codes of some syntaxes in one pass. Where several could read a symbol, the earliest in the list does.</summary>
internal sealed class CodeFinder(MessageSyntax[] syntaxes)
{
    private readonly SearchValues<char> _symbols = SearchValues.Create(string.Concat(syntaxes.Select(syntax => syntax.Symbols)));

    private readonly FrozenDictionary<char, MessageSyntax[]> _bySymbol = syntaxes.SelectMany(syntax => syntax.Symbols).Distinct()
        .ToFrozenDictionary(symbol => symbol, symbol => Array.FindAll(syntaxes, syntax => syntax.Symbols.Contains(symbol)));

    /// <summary>The same text with the codes that it has and those found between them; the same instance if none is found.</summary>
    /// <param name="text">A message, or a branch of one.</param>
    /// <param name="enclosing">The syntax of the construct that the text is a branch of, which then comes first.</param>
    /// <param name="depth">The number of constructs that enclose it.</param>
    public Segment Read(Segment text, MessageSyntax? enclosing = null, int depth = 0)
    {
        if (text.IsRead)
            return text;
        var reader = new CodeReader(text, this, depth);
        SearchValues<char> symbols = enclosing is null ? _symbols : SearchValues.Create([.. _bySymbol.Keys, .. enclosing.Symbols]);
        while (reader.MoveTo(symbols))
        {
            if (!(enclosing?.Symbols.Contains(reader.Symbol) == true && enclosing.TryRead(ref reader)) && !TryRead(ref reader))
                reader.Skip();
        }
        return reader.Finish();
    }

    private bool TryRead(ref CodeReader reader)
    {
        foreach (MessageSyntax syntax in _bySymbol.GetValueOrDefault(reader.Symbol, []))
        {
            if (syntax.TryRead(ref reader))
                return true;
        }
        return false;
    }
}
