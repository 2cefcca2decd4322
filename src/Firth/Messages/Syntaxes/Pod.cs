using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>Perl's POD, also used by po4a: <c>B&lt;bold&gt;</c>, <c>C&lt;&lt; code &gt;&gt;</c>, <c>E&lt;lt&gt;</c>.</summary>
internal sealed partial class Pod : MessageSyntax
{
    public override string Symbols => "<";

    public override bool IsMarkup => true;

    public override bool TryRead(ref CodeReader reader)
    {
        if (reader.Behind is not [.., char letter] || !"BICFLESXZ".Contains(letter))
            return false;
        if (letter == 'E' && Length(Character, reader.Rest) is > 0 and int name)
            return TryReadBrackets(ref reader) || reader.Add(name + 1, CodeRole.Entity, behind: 1);
        if (letter == 'E' || (reader.Behind is [.., char before, _] && char.IsAsciiLetterOrDigit(before)) || IsTag(ref reader))
            return false;

        ReadOnlySpan<char> ahead = reader.Ahead;
        int brackets = Length(WideOpening, ahead) - 1;
        (int opening, int end) = brackets > 0 ? (brackets + 1, ahead.IndexOf(" " + new string('>', brackets))) : (1, IndexOfEnd(ahead));
        if (end < opening || (brackets < 0 && ahead[1] is ' ' or '='))
            return reader.Miss();
        int bar = letter == 'L' ? ahead[..end].IndexOf('|') : -1;
        return letter switch
        {
            'B' or 'I' or 'S' when end > opening => reader.AddPair(1 + opening, end..(end + opening), behind: 1),
            'L' when bar > opening => reader.AddPair(1 + opening, bar..(end + opening), behind: 1),
            _ => reader.Add(1 + end + opening, letter is 'X' or 'Z' ? CodeRole.Markup : CodeRole.Variable, behind: 1) || reader.Miss(),
        };
    }

    private static bool TryReadBrackets(ref CodeReader reader)
    {
        const string Closing = "E<gt>";
        ReadOnlySpan<char> near = reader.Ahead[..Math.Min(reader.Ahead.Length, 200)];
        return near.StartsWith("<lt>") && near.IndexOf(Closing) is > 4 and int end && near[4] != ' '
            && near[..end].Count('<') == near[..end].Count('>') && reader.AddPair(Closing.Length, end..(end + Closing.Length), behind: 1);
    }

    // As in "Plan B<br>" and "<i>I</i>".
    private static bool IsTag(ref CodeReader reader) => reader.Rest.StartsWith("<br>") || reader.Rest.StartsWith("<br/")
        || reader.Rest.StartsWith("<br /") || reader.Shows(HtmlTag);

    /// <summary>Only a bracket after a capital opens a code inside.</summary>
    private static int IndexOfEnd(ReadOnlySpan<char> text)
    {
        for (int index = 1, depth = 1; index < text.Length; index++)
        {
            depth += text[index] == '>' ? -1 : text[index] == '<' && char.IsAsciiLetterUpper(text[index - 1]) ? 1 : 0;
            if (depth == 0)
                return index;
        }
        return -1;
    }

    [GeneratedRegex("""
        ^<( lt | gt | sol | verbar | amp | quot | copy | [mn]dash | 0?x?[0-9A-F]{2,6}
          | [A-Za-z]{1,2}(acute|grave|uml|circ|tilde|cedil|lig)
          )>
        """, Options)]
    private static partial Regex Character { get; }

    [GeneratedRegex("^<{2,5}[ ]", Options)]
    private static partial Regex WideOpening { get; }

    [GeneratedRegex(@"(?<![BICFL])</[a-z]\w{0,30}> | (?<![A-Z])<(?<name>[a-z]\w{0,30})[ >].{0,200}</\k<name>>", Options)]
    private static partial Regex HtmlTag { get; }
}
