using System.Collections.Frozen;

namespace Firth.Messages;

/// <summary>Gives the codes of a text their partners, so that the pairs are well nested.</summary>
internal static class CodePairs
{
    private static readonly FrozenSet<string> HtmlNames = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ("a b big blockquote br center dd div dl dt em font h1 h2 h3 h4 h5 h6 hr i img li ol p pre small span strong sub sup "
            + "td th tr tt u ul wbr").Split(' '));

    /// <summary>Where two pairs cross, the file's own stays before a syntax's, and that before one of tags.</summary>
    /// <param name="found">All the codes, in order.</param>
    /// <param name="given">The codes that the text came with. Those that no construct has swallowed are among the others.</param>
    /// <param name="pairs">The pairs that syntaxes found, as indexes.</param>
    public static Code[] Join(List<Code> found, Code[] given, List<(int Opening, int Closing)> pairs)
    {
        Code[] codes = [.. found];
        if (!found.Exists(code => code.IsTag || code.Role is CodeRole.Opening or CodeRole.Closing))
            return codes;
        Dictionary<Code, int> places = new(ReferenceEqualityComparer.Instance);
        for (int index = 0; index < codes.Length; index++)
        {
            places[codes[index]] = index;
            if (codes[index].Role is CodeRole.Opening or CodeRole.Closing)
                codes[index] = Half(codes[index]);
        }

        Nest(codes, given.Where(code => code.Role == CodeRole.Opening && places.ContainsKey(code))
            .Where(code => places.ContainsKey(given[code.Partner]))
            .Select(code => (places[code], places[given[code.Partner]])));
        Nest(codes, pairs);
        Nest(codes, MatchTags(codes, [.. given.Select(code => code.Start)]));
        return codes;
    }

    /// <summary>Joins each pair whose halves lie within the same earlier pair. The new ones must nest among themselves.</summary>
    private static void Nest(Code[] codes, IEnumerable<(int Opening, int Closing)> pairs)
    {
        int[] within = new int[codes.Length];
        for (int index = 0, innermost = -1; index < codes.Length; index++)
        {
            within[index] = innermost;
            if (codes[index].Partner >= 0)
                innermost = codes[index].Partner > index ? index : within[codes[index].Partner];
        }

        foreach ((int opening, int closing) in pairs)
        {
            (codes[opening], codes[closing]) = within[opening] == within[closing]
                ? (Whole(codes[opening], CodeRole.Opening, closing), Whole(codes[closing], CodeRole.Closing, opening))
                : (Half(codes[opening]), Half(codes[closing]));
        }

        Code Whole(Code code, CodeRole role, int partner) =>
            code with { Role = role, Partner = partner, Order = code.Order == CodeOrder.Half ? CodeOrder.Free : code.Order };
    }

    private static Code Half(Code code) =>
        code with { Role = CodeRole.Markup, Partner = -1, Order = code.Order == CodeOrder.Free ? CodeOrder.Half : code.Order };

    /// <summary>Matches the new tags by name, and gives each the role that it has if it stays alone.</summary>
    private static List<(int, int)> MatchTags(Code[] codes, HashSet<int> givenStarts)
    {
        List<(int, int)> pairs = [];
        var open = new OpenTags();
        for (int index = 0; index < codes.Length; index++)
        {
            if (!codes[index].IsTag || givenStarts.Contains(codes[index].Start))
                continue;
            string tag = codes[index].Spelling, name = Name(tag).ToString();
            codes[index] = codes[index] with { Role = RoleAlone(tag, name) };
            if (tag is [_, '!', ..] or [.., '/', _])
                continue;
            if (tag[1] != '/')
                open.Push(name, index);
            else if (open.Close(name) is >= 0 and int opening)
                pairs.Add((opening, index));
        }
        return pairs;
    }

    // A bare name that nothing closes, like <file> or <unk>, stands for a word.
    private static CodeRole RoleAlone(string tag, string name) =>
        name.Equals("br", StringComparison.OrdinalIgnoreCase) ? CodeRole.Break
        : name.Length == tag.Length - 2 && !HtmlNames.Contains(name) ? CodeRole.Variable
        : CodeRole.Markup;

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
