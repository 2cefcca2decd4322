using System.Text.RegularExpressions;
using Firth.Languages;

namespace Firth.Messages.Syntaxes;

/// <summary>The plural forms of Laravel and Symfony: <c>one dog|:count dogs</c>, <c>{0} none|[1,*] some</c>. They fill a message.</summary>
/// <param name="isNamed">Whether a flag names it. If not, it takes a count or a range to tell forms from a list.</param>
internal sealed partial class PipeForms(bool isNamed) : MessageSyntax
{
    private const string Interval = """
        ( \{[ ]?-?[0-9][0-9., -]{0,40}\} | [\[\]][ ]?(-?[0-9.]{1,12}|\*|-Inf)[ ]?,[ ]?(-?[0-9.]{1,12}|\*|\+?Inf)[ ]?[\[\]] )
        """;

    public override string Symbols => "|";

    // Its arguments are those of the placeholders in its forms, which their own syntax checks.
    public override bool Agree(string source, string translation, bool inPart) => true;

    public override bool TryRead(ref CodeReader reader)
    {
        if (!reader.IsOutermost || !reader.Shows(Forms) || !(isNamed || reader.Shows(Evidence)))
            return false;
        List<Branch> forms = [];
        foreach (Match form in Form.Matches(reader.Text))
        {
            Group text = form.Groups["text"];
            Segment read = reader.ReadBranch(text.Index..(text.Index + text.Length));
            forms.Add(new(form.Groups["lead"].Value, form.Groups["range"].Value, form.Groups["gap"].Value, read, form.Groups["end"].Value));
        }
        var choice = new BranchList("", [.. forms], "") { Adapt = Adapt };
        return reader.Add(0..reader.Text.Length, choice, forms.SelectMany(form => form.Arguments));
    }

    private static IEnumerable<Branch> Adapt(Branch[] forms, LanguageTag language)
    {
        Branch[] counted = Array.FindAll(forms, form => form.Key == "");
        if (counted.Length < 2)
            return forms;
        Branch[] adapted = [.. forms.Where(form => form.Key != ""), .. PluralBranches.ByPosition(counted[0], counted[^1], language)];
        return adapted.Select((form, index) => form with
        {
            Lead = forms[Math.Min(index, 1)].Lead,
            Closing = (index == adapted.Length - 1 ? forms[^1] : forms[0]).Closing,
        });
    }

    [GeneratedRegex(@"\A(?>\s*)(?>[^|]+) (\|(?>\s*)(?>[^|]+)){1,15} \z", Options)]
    private static partial Regex Forms { get; }

    // A list has no count in its last item, and {0} alone starts many a format of .NET.
    [GeneratedRegex($$"""
        \|(?=[^|]*\z) [^|]*? ((?<![A-Za-z0-9]):count\b | %count%)
        | \|(?>\s*) (?!\{) {{Interval}} [^|]
        """, Options)]
    private static partial Regex Evidence { get; }

    [GeneratedRegex($@"(?<lead>(\A|\|)(?>\s*)) ((?<range>{Interval})(?<gap>(?>\s*)))? (?<text>([^|]*[^|\s])?) (?<end>\s*)", Options)]
    private static partial Regex Form { get; }
}
