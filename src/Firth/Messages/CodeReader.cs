using System.Buffers;
using System.Text.RegularExpressions;

namespace Firth.Messages;

/// <summary>A position in a text whose codes are being found. Nothing is allocated until one is.</summary>
internal ref struct CodeReader(Segment source, CodeFinder finder, int depth)
{
    /// <summary>What stands in <see cref="Text"/> for each character of a code that the text came with.</summary>
    public const char Hidden = '\uFFFC';

    // Each level of choices may multiply a text by six, and each level of pairs reads it again.
    private const int MaxChoiceDepth = 4, MaxPairDepth = 16;

    // After so many searches in vain for the end of a construct, later ones are kept short.
    private const int MaxMisses = 64, ShortSearch = 256;

    private List<Code>? _codes;
    private Stack<(int Opening, Code Closing)>? _open;
    private List<(int Opening, int Closing)>? _pairs;
    private Dictionary<Regex, bool>? _shown;
    private int _nextGiven, _misses;
    private bool _hasFound;

    public string Text { get; } = source.Codes is [] ? source.Text : Hide(source);

    public int Position { get; private set; }

    public readonly char Symbol => Text[Position];

    /// <summary>The character before the symbol, or a line feed at the start.</summary>
    public readonly char Previous => Position > 0 ? Text[Position - 1] : '\n';

    /// <summary>The text from the last code up to the symbol.</summary>
    public readonly ReadOnlySpan<char> Behind => Text.AsSpan((_codes is [.., Code last] ? last.End : 0)..Position);

    /// <summary>The code that ends just here, if one does.</summary>
    public readonly Code? Touching => _codes is [.., Code last] && last.End == Position ? last : null;

    /// <summary>The text from the symbol up to the next known code, which is as far as a simple code can reach.</summary>
    public readonly ReadOnlySpan<char> Rest => Text.AsSpan(Position..Stop);

    /// <summary>The text from the symbol to the end of the pair that encloses it, for a construct that may hold other codes.</summary>
    public readonly ReadOnlySpan<char> Ahead =>
        Text.AsSpan(Position..(_misses < MaxMisses ? Limit : Math.Min(Limit, Position + ShortSearch)));

    /// <summary>Whether the symbol is outside every pair and choice.</summary>
    public readonly bool IsOutermost => depth == 0 && _open is not { Count: > 0 };

    public readonly bool MayBranch => depth < MaxChoiceDepth;

    private readonly int Limit => _open is { Count: > 0 } ? _open.Peek().Closing.Start : Text.Length;

    private readonly int Stop => _nextGiven < source.Codes.Length ? Math.Min(Limit, source.Codes[_nextGiven].Start) : Limit;

    /// <summary>Moves to the next of these symbols that is in no code.</summary>
    public bool MoveTo(SearchValues<char> symbols)
    {
        while (true)
        {
            int distance = Rest.IndexOfAny(symbols);
            Position = distance < 0 ? Stop : Position + distance;
            bool isAtGiven = _nextGiven < source.Codes.Length && source.Codes[_nextGiven].Start == Position;
            if (distance >= 0 || (Position == Text.Length && !isAtGiven))
                return distance >= 0;
            if (!isAtGiven)
            {
                (int opening, Code closing) = _open!.Pop();
                (_pairs ??= []).Add((opening, _codes!.Count));
                Append(closing);
            }
            else
            {
                Append(source.Codes[_nextGiven++]);
            }
        }
    }

    public void Skip() => Position++;

    /// <summary>Notes that <see cref="Ahead"/> was searched in vain, which keeps the time linear.</summary>
    /// <returns>False, so that a syntax can hand it on.</returns>
    public bool Miss()
    {
        _misses++;
        return false;
    }

    /// <summary>Whether the whole text matches a pattern. Each is tried only once.</summary>
    public bool Shows(Regex evidence)
    {
        if (!(_shown ??= []).TryGetValue(evidence, out bool isShown))
            _shown[evidence] = isShown = evidence.IsMatch(Text);
        return isShown;
    }

    /// <summary>Adds a code that starts at the symbol or before it, unless it is empty or would hold a known code.</summary>
    public bool Add(int length, CodeRole role, int behind = 0) =>
        length > 0 && length - behind <= Rest.Length && Add(new Code(role, Text.Substring(Position - behind, length)), behind);

    /// <summary>Adds a variable that starts at the symbol and shows the argument of its own name, unless its length is 0.</summary>
    public bool AddNamed(int length)
    {
        string spelling = Text.Substring(Position, length);
        return length > 0 && Add(new(CodeRole.Variable, spelling) { Arguments = [new(spelling, Argument.Verbatim)] });
    }

    /// <summary>Adds a code that starts <paramref name="behind"/> characters before the symbol. It swallows any codes within it.</summary>
    /// <returns>True, so that a syntax can hand it on.</returns>
    public bool Add(Code code, int behind = 0)
    {
        int start = Position - behind;
        while (_codes is [.., Code last] && last.Start >= start)
            _codes.RemoveAt(_codes.Count - 1);
        while (_pairs is [.., var pair] && pair.Closing >= _codes!.Count)
            _pairs.RemoveAt(_pairs.Count - 1);
        Append(code with { Start = start });
        while (_nextGiven < source.Codes.Length && source.Codes[_nextGiven].Start < Position)
            _nextGiven++;
        return _hasFound = true;
    }

    /// <summary>Adds a choice that covers a part of the text, with any codes in it.</summary>
    public bool Add(Range range, Choice choice, IEnumerable<Argument> arguments) => Add(
        new(CodeRole.Variable, source.Text[range]) { Choice = choice, Arguments = [.. arguments.Distinct()] },
        behind: Position - range.Start.Value);

    /// <summary>Adds a pair, unless a half would hold a known code. The text between its halves is read next.</summary>
    /// <param name="opening">The length of the first half.</param>
    /// <param name="closing">Where the second is in <see cref="Ahead"/>.</param>
    /// <param name="behind">How far before the symbol the first half starts.</param>
    /// <param name="order">The order of the second half, which may hold a slot.</param>
    public bool AddPair(int opening, Range closing, int behind = 0, CodeOrder order = CodeOrder.Free)
    {
        var first = new Code(CodeRole.Opening, Text.Substring(Position - behind, opening));
        var second = new Code(CodeRole.Closing, Ahead[closing].ToString()) { Start = Position + closing.Start.Value, Order = order };
        if (first.Spelling.Contains(Hidden) || second.Spelling.Contains(Hidden) || _open?.Count >= MaxPairDepth)
            return Miss();
        Add(first, behind);
        (_open ??= new()).Push((_codes!.Count - 1, second));
        return true;
    }

    /// <summary>Reads a part of the text as a message of its own, in which <paramref name="enclosing"/> comes first.</summary>
    public readonly Segment ReadBranch(Range range, MessageSyntax? enclosing = null) =>
        finder.Read(source[range], enclosing, depth + 1).AsRead();

    public readonly Segment Finish() =>
        _hasFound ? new Segment(source.Text, CodePairs.Join(_codes!, source.Codes, _pairs ?? []), source.Context).AsRead() : source;

    private static string Hide(Segment source) => string.Create(source.Length, source, static (text, source) =>
    {
        source.Text.CopyTo(text);
        foreach (Code code in source.Codes)
            text[code.Start..code.End].Fill(Hidden);
    });

    private void Append(Code code)
    {
        (_codes ??= []).Add(code);
        Position = code.End;
    }
}
