using Firth.Languages;
using Firth.Messages;

namespace Firth.Tests.Messages;

public class ChoiceTests
{
    [Theory]
    [InlineData("de", "{n, plural, one {# dog} other {# dogs}}", "{n, plural, one {# DOG} other {# DOGS}}")]
    [InlineData("ja", "{n,plural,=0{none} one{# dog} other{# dogs}}", "{n,plural,=0{NONE} other{# DOGS}}")]
    [InlineData("ru", "{n, plural, one {# dog} other {# dogs}}", "{n, plural, one {# DOG} few {# DOGS} many {# DOGS} other {# DOGS}}")]
    [InlineData("cs", "{n, plural, one {a dog} other {#}}", "{n, plural, one {A DOG} few {#} many {#} other {#}}")]
    [InlineData("ru", "{n, plural, offset:1 one {a dog} other {#}}", "{n, plural, offset:1 =2 {A DOG} one {#} few {#} many {#} other {#}}")]
    [InlineData("de", "{n, selectordinal, one {#st} two {#nd} other {#th}}", "{n, selectordinal, other {#TH}}")]
    [InlineData("zz", "{n, plural, one {a} few {b} other {c}}", "{n, plural, one {A} few {B} other {C}}")]
    [InlineData("ja", "{g, select, one {he {n, plural, one {a} other {{name}}}} other {it}}",
        "{g, select, one {HE {n, plural, =1 {A} other {{name}}}} other {IT}}")]
    [InlineData("ja", "{n, plural, other {l^a l^{x} l^# it''s '{' l^}}", "{n, plural, other {L'A L''{x} L''# IT'S '{' L''}}")]
    [InlineData("ja", "{VAR_PLURAL, plural, other {l^{{x}} a}}", "{VAR_PLURAL, plural, other {L'{{x}} A}}")]
    [InlineData("fr", "{0,choice,0#it''s|1#l^a|1<l^{0,number} b}", "{0,choice,0#IT''S|1#L''A|1<L''''{0,number} B}")]
    [InlineData("ru", "a dog|:count dogs", ":count DOGS|:count DOGS|:count DOGS")]
    [InlineData("ru", "%count% dog | %count% dogs", "%count% DOG | %count% DOGS | %count% DOGS")]
    [InlineData("fr", "a dog|%count% dogs", "A DOG|%count% DOGS")]
    [InlineData("ja", "a dog|:count dogs", ":count DOGS")]
    [InlineData("ru", "{0} none|[1,19] some|]19,Inf[ many", "{0} NONE|[1,19] SOME|]19,Inf[ MANY")]
    [InlineData("cs", "{ $n ->\n  [0] none\n  [one] a dog\n *[other] { $n } dogs\n}",
        "{ $n ->\n  [0] NONE\n  [one] A DOG\n  [few] { $n } DOGS\n  [many] { $n } DOGS\n *[other] { $n } DOGS\n}")]
    [InlineData("ru", "{ PLATFORM() -> [macos] a *[other] b }", "{ PLATFORM() -> [macos] A *[other] B }")]
    public void Branches_are_translated_and_suit_the_language(string language, string source, string expected)
    {
        Segment read = Dialect.Plain.Read(new(source));
        Assert.NotNull(Assert.Single(read.Codes).Choice);
        Assert.Equal(expected, Shout(read, language).Text);
        Assert.True(Dialect.Plain.Agree(source, expected));
    }

    [Fact]
    public void The_codes_of_a_file_inside_a_branch_stay_its_own()
    {
        Segment source = new SegmentBuilder().Append("{VAR_PLURAL, plural, =1 {a <} other {")
            .Append(Marked.Native(CodeRole.Variable, "<x equiv-text=\"{{n\"/>")).Append(" dogs}}").Build();
        Assert.Equal(
            "{VAR_PLURAL, plural, =1 {A &lt;} other {<x equiv-text=\"{{n\"/> DOGS}}",
            Shout(Dialect.Plain.Read(source), "ja").Write(text => text.Replace("<", "&lt;")));
    }

    [Fact]
    public void Each_category_is_translated_with_a_number_that_selects_it()
    {
        List<(string, decimal?)> asked = [];
        Dialect.Plain.Read(new("{n, plural, one {# dog} other {# dogs}}")).Codes[0].Choice!.Translate(LanguageTag.Parse("ar"), branch =>
        {
            asked.Add((Marked.Show(branch), branch.Count));
            return branch;
        });
        Assert.Equal([("⟦#⟧ dogs", 0), ("⟦#⟧ dog", 1), ("⟦#⟧ dogs", 2), ("⟦#⟧ dogs", 3), ("⟦#⟧ dogs", 11), ("⟦#⟧ dogs", 100)], asked);
    }

    /// <summary>Translates into capitals, and a caret into an apostrophe.</summary>
    private static Segment Shout(Segment source, string language)
    {
        var draft = new SegmentBuilder();
        int copied = 0;
        foreach (Code code in source.Codes)
        {
            draft.Append(Upper(source.Text[copied..code.Start]));
            _ = code.Choice is { } choice ? draft.Append(choice.Translate(LanguageTag.Parse(language), branch => Shout(branch, language)))
                : code.Role == CodeRole.Escape ? draft.Append(code.Meaning)
                : draft.Append(code);
            copied = code.End;
        }
        return draft.Append(Upper(source.Text[copied..])).Build();

        static string Upper(string text) => text.ToUpperInvariant().Replace('^', '\'');
    }
}
