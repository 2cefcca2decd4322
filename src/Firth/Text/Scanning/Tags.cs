using System.Collections.Frozen;

namespace Firth.Text.Scanning;

/// <summary>Matches opening tags with closing ones.</summary>
internal static class Tags
{
    private static readonly FrozenSet<string> HtmlNames = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ("a b big blockquote br center dd div dl dt em font h1 h2 h3 h4 h5 h6 hr i img li ol p pre small span strong sub sup "
            + "td th tr tt u ul wbr").Split(' '));

    /// <summary>
    /// Gives each lexeme's partner, or -1; the pairs are well nested. Gives nothing for a text without tags. A bare name that
    /// nothing closes, like <c>&lt;file&gt;</c> or <c>&lt;unk&gt;</c>, stands for a word, and its kind is changed to say so.
    /// </summary>
    public static int[] Pair(string text, Span<Lexeme> lexemes)
    {
        if (!text.Contains('<'))
            return [];
        int[] partners = new int[lexemes.Length];
        Array.Fill(partners, -1);
        var open = new OpenTags();
        for (int index = 0; index < lexemes.Length; index++)
        {
            ReadOnlySpan<char> tag = lexemes[index].In(text);
            if (lexemes[index].Kind != TokenKind.Tag || tag is [_, '!', ..] or [.., '/', _])
                continue;
            if (tag[1] != '/')
                open.Push(Name(tag).ToString(), index);
            else if (open.Close(Name(tag).ToString()) is >= 0 and int opening)
                (partners[opening], partners[index]) = (index, opening);
        }

        for (int index = 0; index < lexemes.Length; index++)
        {
            if (lexemes[index].Kind == TokenKind.Tag && partners[index] < 0 && StandsForWord(lexemes[index].In(text)))
                lexemes[index] = lexemes[index] with { Kind = TokenKind.Variable };
        }

        return partners;
    }

    public static bool IsLineBreak(ReadOnlySpan<char> tag) => Name(tag).Equals("br", StringComparison.OrdinalIgnoreCase);

    private static bool StandsForWord(ReadOnlySpan<char> tag) =>
        Name(tag).Length == tag.Length - 2 && !HtmlNames.Contains(Name(tag).ToString());

    private static ReadOnlySpan<char> Name(ReadOnlySpan<char> tag)
    {
        ReadOnlySpan<char> rest = tag.TrimStart("</");
        int length = 0;
        while (char.IsLetterOrDigit(rest[length]) || rest[length] is '_' or ':' or '.' or '-')
            length++;
        return rest[..length];
    }

    private sealed class OpenTags
    {
        private readonly Stack<(string Name, int Index)> _stack = new();

        // Spares a search of the stack for each closing tag that has no partner.
        private readonly Dictionary<string, int> _counts = new(StringComparer.OrdinalIgnoreCase);

        public void Push(string name, int index)
        {
            _stack.Push((name, index));
            _counts[name] = _counts.GetValueOrDefault(name) + 1;
        }

        /// <summary>The innermost open tag of this name, or -1. Tags opened since then stay without a partner.</summary>
        public int Close(string name)
        {
            while (_counts.GetValueOrDefault(name) > 0)
            {
                (string top, int index) = _stack.Pop();
                _counts[top]--;
                if (top.Equals(name, StringComparison.OrdinalIgnoreCase))
                    return index;
            }

            return -1;
        }
    }
}
