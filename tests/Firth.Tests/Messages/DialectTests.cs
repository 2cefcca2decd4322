using Firth.Messages;
using static Firth.Tests.Messages.Marked;

namespace Firth.Tests.Messages;

public class DialectTests
{
    [Theory]
    [InlineData("⟦%s⟧ of ⟦%1$5.2f⟧, ⟦%(n)d⟧ ⟦{0}⟧ ⟦${HOME}⟧ ⟦#{x}⟧ ⟦%d%%⟧ but 20%off and 5 % de")]
    [InlineData("See ⟦https://example.org/a_(b)⟧, ⟦me@example.org⟧, ⟦/usr/bin⟧, ⟦src/main.c⟧ and/or ⟦www.example.org⟧.")]
    [InlineData(@"⟦C:\Users\new⟧ or ⟦\\host\root⟧ ⌈\n⌉⟦--color=auto⟧ ⟦-v⟧ well-known ⟦&amp;⟧")]
    [InlineData("⟨<b>⟩a ⌈<i>⌉b⟨</b>⟩⌈<br>⌉⟦<file>⟧ a <b and c> d")]
    [InlineData(":name **bold** @me [X0X] 1. B<a b>")]
    public void Release_1_finds_what_it_always_did(string marked) => Assert.Equal(marked, Show(Dialect.Release1.Read(new(Strip(marked)))));

    [Theory]
    [InlineData("⟦:Attribute⟧ gives ⟦:name⟧ (⟦:min⟧-⟦:max⟧) \"⟦:color⟧\".")]
    [InlineData("⟦%count%⟧ dogs of ⟦%user_name%⟧, but ⟦%s⟧Error⟦%s⟧ and ⟦%d⟧x⟦%d⟧")]
    [InlineData("⟦$t(ball, { \"count\": {{n}} })⟧ and ⟦{{name}}⟧")]
    [InlineData("⟦{ $n }⟧ ⟦{ -brand(case: \"x\") }⟧ ⟦{ NUMBER($n, digits: 2) }⟧ ⟦{ menu-save.label }⟧ ⟦{\"{\"}⟧")]
    [InlineData("⟦[X0X]⟧ of ⟦[X12X]⟧")]
    [InlineData("⟦@john_doe⟧, ⟦@ann.b@example.org⟧ and ⟦#été⟧ ⟦:dog:⟧⟦:+1:⟧")]
    [InlineData("⌈1.⌉ One\n  ⌈b)⌉ Two\n⌈- [x]⌉ Three\n⌈2.1.⌉ Four\n⌈>⌉ ⌈*⌉ Five")]
    [InlineData("⌈##⌉ A ⟨**⟩black ⟨*⟩dog⟨*⟩⟨**⟩ with ⟦`a *b*`⟧, ⟨_⟩this⟨_⟩ and ⟨~~⟩that⟨~~⟩")]
    [InlineData("A ⟨[⟩black ⟨**⟩dog⟨**⟩⟨](https://example.org/a_(b) \"Title\")⟩ ⟨![⟩a cat⟨](cat.png)⟩⌈[^1]⌉")]
    [InlineData("⟨**⟩⟦https://example.org/a⟧⟨**⟩ and ⟨***⟩both⟨***⟩")]
    [InlineData("⟦:py:func:`dog`⟧ ⟦``a b``⟧ ⟨:ref:`⟩the ball⟨ <ball>`⟩ ⟨`⟩a site⟨ <https://example.org>`_⟩ ⟨:guilabel:`⟩Open⟨`⟩ ⌈[1]_⌉")]
    [InlineData("⟨B<⟩a ⟨I<⟩file⟨>⟩⟨>⟩ ⟦L<dog(1)>⟧ ⟦C<< a->b >>⟧ a⟦E<gt>⟧ ⟨L<⟩the page⟨|perlpod>⟩ ⟨B<⟩⟦--all⟧⟨>⟩ ⟦F</etc/passwd>⟧")]
    [InlineData("⟨E<lt>⟩your name⟨E<gt>⟩, 1 ⟦E<lt>⟧ 2 ⟦E<gt>⟧ 0")]
    [InlineData("Plan B⌈<br>⌉ and ⟨<i>⟩I⟨</i>⟩")]
    [InlineData("⟨%<⟩dog⟨%>⟩ ⟦%qD⟧ ⟦%,d⟧ ⟦%0:s⟧ ⟦%[2]d⟧ ⟦{0:>{width}}⟧ ⟦~a⟧⌈~%⌉")]
    [InlineData("⟦%9⟧ and ⟦%10⟧")]
    [InlineData("The man⌊''⌋s dog is ⌊''⌋⟦{0}⟧⌊''⌋.")]
    [InlineData("⟨**⟩a ⌈<b>⌉b⟨**⟩ c⌈</b>⌉")]
    public void Plain_text_shows_its_families(string marked) =>
        Assert.Equal(marked, Show(Dialect.Plain.Read(new(Strip(marked)))));

    [Theory]
    [InlineData("At 10:30, see this: a ratio of 1:2 :-) or :D")]
    [InlineData("Copy *.txt and *.doc, 2*3*4, *** or a * b * c")]
    [InlineData("_Open, _Save, __init__, snake_case_name and 끝_페이지_번호")]
    [InlineData("Use `this' and `that', ``these'' and ``those''")]
    [InlineData("# of items, C# and F#, #1, 5 @ 3")]
    [InlineData("J. Smith paid %50 on 1. May [file](s) yes|no")]
    [InlineData("ne'+ki m+k+ ts+:ka ta'@ri ye'#ka")]
    [InlineData("1999. A year")]
    public void Prose_has_no_codes(string text)
    {
        var segment = new Segment(text);
        Assert.Equal(text, Show(Dialect.Plain.Read(segment)));
        Assert.Same(segment, Dialect.Plain.Read(segment));
    }

    [Theory]
    [InlineData("c", "⟦%c⟧ount⟦% d⟧ ⟨<b>⟩⟦%<PRIu64>⟧⟨</b>⟩ ⟦&amp;⟧ ''⟦{0}⟧''")]
    [InlineData("java", "⟦{0,number,#.#}⟧ isn⌊''⌋t ⟦'{1}'⟧")]
    [InlineData("java-printf", "⟦%,d⟧ ⟦%1$tY⟧ ⟦%<s⟧⌈%n⌉")]
    [InlineData("scheme", "⟦~a⟧ ⟦~10,2f⟧ dog⟦~:p⟧ ⌈~{⌉⟦~s⟧⌈~}⌉⌈~%⌉")]
    [InlineData("object-pascal", "⟦%0:s⟧ ⟦%1:-8.2f⟧")]
    [InlineData("gcc-internal", "⟨%<⟩a ⟦%s⟧⟨%>⟩ ⟦%q+D⟧")]
    [InlineData("qt", "⟦%10⟧ ⟦%L1⟧")]
    [InlineData("qt-plural", "⟦%n⟧d")]
    [InlineData("python-brace", "⟦{a.b[0]!r:>{width}}⟧ ⟦{{⟧word⟦}}⟧")]
    [InlineData("csharp", "⟦{0,-8:N2}⟧ ⟦{{⟧")]
    [InlineData("boost", "⟦%1%⟧ ⟦%|2$+5|⟧")]
    [InlineData("ruby", "⟦%<a>5.2f⟧ ⟦%{b}⟧")]
    [InlineData("php", "⟦%'*10s⟧")]
    [InlineData("laravel", "Hello⟦:NAME⟧")]
    [InlineData("md-text", @"⟨__⟩bold⟨__⟩ ⟨[⟩a⟨][b]⟩ ⟦\*⟧")]
    [InlineData("rst-text", "⟦|name|⟧")]
    public void A_flag_chooses_the_family(string format, string marked) =>
        Assert.Equal(marked, Show(Dialect.OfFormats([format]).Read(new(Strip(marked)))));

    [Fact]
    public void Dialects_are_shared()
    {
        Assert.Same(Dialect.Plain, Dialect.OfFormats(["unheard-of"]));
        Assert.Same(Dialect.OfFormats(["qt", "c"]), Dialect.OfFormats(["c", "qt"]));
    }

    [Fact]
    public void What_is_filled_in_by_position_is_fixed() => Assert.Equal(
        ["%s", "{}", "<a href=\"%s\">", "](/%d)"],
        Dialect.Plain.Read(new("%s %1$s {} {0} <a href=\"%s\">a</a> [b](/%d)")).Codes
            .Where(code => code.Order == CodeOrder.Fixed).Select(code => code.Spelling));

    [Fact]
    public void The_codes_of_a_file_stay_and_its_pairs_come_first()
    {
        Segment given = new SegmentBuilder("menu").Append("**a ").Append(Native(CodeRole.Opening, "<g id=\"%s\">")).Append("b** *%d*")
            .Append(Native(CodeRole.Closing, "</g>")).Build();
        Segment read = Dialect.Plain.Read(given);
        Assert.Equal("⌈**⌉a ⟨<g id=\"%s\">⟩b⌈**⌉ ⟨*⟩⟦%d⟧⟨*⟩⟨</g>⟩", Show(read));
        Assert.Equal((CodeOrder.Half, "menu", 2), (read.Codes[0].Order, read.Context, read.Codes.Count(code => code.IsNative)));
    }

    [Theory]
    [InlineData("", "The man has {0} dogs.", "L'homme a {0}", "L'homme a {0}")]
    [InlineData("java", "The man has {0} dogs.", "L'homme a {0}", "L''homme a {0}")]
    [InlineData("", "The man''s {0}", "L'homme d'{0}", "L''homme d''{0}")]
    [InlineData("icu-message", "Of {name}", "L'ami d'{name}", "L'ami d''{name}")]
    [InlineData("", "Of {a}: {n, plural, other {#}}", "L'ami d'{a}", "L'ami d''{a}")]
    public void Apostrophes_are_doubled_where_they_would_quote(string format, string source, string translation, string expected)
    {
        Dialect dialect = Dialect.OfFormats([format]);
        Func<string, int, string?>? escape = dialect.EscaperFor(dialect.Read(new(source)));
        Assert.Equal(expected, string.Concat(translation.Select((letter, index) =>
            (letter == '\'' ? escape?.Invoke(translation, index) : null) ?? letter.ToString())));
    }

    [Fact]
    public void Prose_is_read_without_allocation()
    {
        var prose = new Segment("The well-known man's dog (a collie) runs, at 10:30, on the beach. Yes - and/or no.");
        Dialect.Plain.Read(prose);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Dialect.Plain.Read(prose);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void Any_text_gives_ordered_and_well_nested_codes_that_a_second_reading_keeps()
    {
        string[] pieces =
        [
            .. ("a|b c|*|**|_|`|[|](x.y)|]|<b>|</b>|B<|L<|>|%s|%<|%>|{|}|{0}|'|''|#|:count|1.|\n|\\|~a|$t(|)|/a|http://a|@me|:ref:`|"
                + "{n, plural, |one {|other {|{0,choice,0#|{ $n ->| *[other] |{ $n }|[1,*]").Split('|'), " ", " ", "|",
        ];
        string[] formats =
            ["", "", "", "java", "icu-message", "md-text", "rst-text", "laravel", "gcc-internal", "lisp", "fluent", "kde-kuit"];
        var random = new Random(1);
        for (int round = 0; round < 30_000; round++)
        {
            var builder = new SegmentBuilder();
            foreach (string piece in random.GetItems(pieces, random.Next(1, 14)))
                _ = random.Next(12) == 0 ? builder.Append(Native((CodeRole)random.Next(5, 8), "<x/>")) : builder.Append(piece);
            Segment given = builder.Build();
            Dialect dialect = Dialect.OfFormats([formats[round % formats.Length]]);
            Segment read = dialect.Read(given);

            Assert.Same(read, dialect.Read(read));
            Assert.All(read.Codes, code => Assert.Equal(code.Spelling, given.Text[code.Start..code.End]));
            Assert.True(read.Codes.Zip(read.Codes.Skip(1)).All(pair => pair.First.End <= pair.Second.Start), given.Text);
            Assert.Equal(new SegmentBuilder().Append(read).Build().Codes.Select(Partner), read.Codes.Select(Partner));
            Assert.True(given.Codes.All(native => read.Codes.Any(code =>
                (code.IsNative || code.Choice is not null) && code.Start <= native.Start && native.End <= code.End)), given.Text);
            Assert.True(dialect.Agree(given.Text, given.Text), given.Text);
        }

        static int Partner(Code code) => code.Partner;
    }
}
