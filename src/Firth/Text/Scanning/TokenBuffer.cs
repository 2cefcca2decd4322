using Firth.Infrastructure;

namespace Firth.Text.Scanning;

/// <summary>The tokens of a run of texts, with their words in one block of characters. One worker owns and reuses it.</summary>
/// <param name="tokenizer">The rules that split them.</param>
/// <param name="characters">The length of text to make room for at first.</param>
internal sealed class TokenBuffer(Tokenizer tokenizer, int characters = 128)
{
    private const int CharactersPerToken = 4;

    private readonly Arena<Lexeme> _scanned = new(characters / CharactersPerToken);
    private readonly Arena<Lexeme> _lexemes = new(characters / CharactersPerToken);
    private readonly Arena<char> _characters = new(characters);
    private readonly Arena<int> _wordEnds = new(characters / CharactersPerToken);
    private readonly Arena<int> _textEnds = new(1);

    /// <summary>The number of tokens in all the texts.</summary>
    public int Count => _lexemes.Count;

    public Lexeme this[int token] => _lexemes[token];

    public ReadOnlySpan<char> Word(int token) => _characters.Span[(token == 0 ? 0 : _wordEnds[token - 1]).._wordEnds[token]];

    /// <summary>The tokens of the text at <paramref name="index"/>, which was <paramref name="text"/>.</summary>
    public ScannedText Slice(int index, string text)
    {
        int first = index == 0 ? 0 : _textEnds[index - 1];
        return new(text, this, first, _textEnds[index] - first);
    }

    public Token[] ToTokens()
    {
        var tokens = new Token[Count];
        for (int index = 0; index < tokens.Length; index++)
            tokens[index] = new(new(Word(index)), this[index].Start, this[index].Length, this[index].Kind);
        return tokens;
    }

    /// <summary>Adds a text with all its tokens.</summary>
    public void Add(string text)
    {
        foreach (Lexeme lexeme in Scan(text))
            AddToken(text, lexeme);
        EndText();
    }

    /// <summary>Finds the tokens of a text without adding them. The result lasts until the next call.</summary>
    public Span<Lexeme> Scan(string text)
    {
        _scanned.Clear();
        if (tokenizer.IsPrepared)
            Scanner.SplitAtSpaces(text, _scanned);
        else
            Scanner.Scan(text, _scanned);
        return _scanned.Span;
    }

    public void AddToken(string text, Lexeme lexeme)
    {
        if (tokenizer.IsPrepared)
            WordForm.AppendPrepared(lexeme.In(text), _characters);
        else
            WordForm.AppendFolded(lexeme.In(text), lexeme.HasAccelerator, _characters);
        EndToken(lexeme);
    }

    /// <summary>Adds a token under a word other than its own.</summary>
    public void AddToken(Lexeme lexeme, string word)
    {
        _characters.AddRange(word);
        EndToken(lexeme);
    }

    public void EndText() => _textEnds.Add(Count);

    /// <summary>Adds each text to <paramref name="corpus"/> as a sentence.</summary>
    public void AddTo(Corpus.Builder corpus)
    {
        int token = 0;
        foreach (int end in _textEnds.Span)
        {
            for (; token < end; token++)
                corpus.AddWord(Word(token));
            corpus.EndSentence();
        }
    }

    public void Clear()
    {
        _lexemes.Clear();
        _characters.Clear();
        _wordEnds.Clear();
        _textEnds.Clear();
    }

    private void EndToken(Lexeme lexeme)
    {
        _lexemes.Add(lexeme);
        _wordEnds.Add(_characters.Count);
    }
}

/// <summary>One text in a <see cref="TokenBuffer"/>.</summary>
internal readonly struct ScannedText(string text, TokenBuffer buffer, int first, int count)
{
    public int Count => count;

    public Lexeme this[int token] => buffer[first + token];

    public ReadOnlySpan<char> Word(int token) => buffer.Word(first + token);

    public ReadOnlySpan<char> Typed(int token) => this[token].In(text);

    public bool Holds(string part) => text.Contains(part, StringComparison.Ordinal);

    public ReadOnlySpan<char> GapBefore(int token) => text.AsSpan()[(token == 0 ? 0 : this[token - 1].End)..this[token].Start];
}
