using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Firth.Messages;

namespace Firth.Tests.Messages;

public class AgreementTests
{
    [Theory]
    [InlineData("%s %d", "%2$d %1$s", true)]
    [InlineData("%s %d", "%s %2$d", false)]
    [InlineData("%*.*s %d", "%4$d %3$*1$.*2$s", true)]
    [InlineData("%d%%", "%d %", false)]
    [InlineData("5 percent", "5 %", true)]
    [InlineData("{} {}", "{}", false)]
    [InlineData("<a href=\"%s\">a</a>", "a", false)]
    [InlineData("%count% of %size%", "%size%: %count%", true)]
    [InlineData("%count% dogs", "%c chiens ont%", false)]
    [InlineData("Hello :name, [X0X]", "[X0X] Hallo :name", true)]
    [InlineData("Hello :name", "Hallo : Name", false)]
    [InlineData("It''s {0}", "C'est {0}", false)]
    [InlineData("It is {0}", "C'est {0}", true)]
    [InlineData("{n, plural, other {# of {a}}}", "{n, plural, other {#}}", false)]
    [InlineData("Of {a}", "D'{a}", false, "icu-message")]
    [InlineData("{{a}}", "{{b}}", false, "i18next-interpolation")]
    [InlineData("{ $a }", "{$a}", true, "fluent")]
    [InlineData("%s *a*", "a", false, "md-text")]
    [InlineData("%s %d", "%2$d %1$s", false, "python")]
    [InlineData("%s %d", "%[2]d %[1]s", true, "go")]
    [InlineData("{} {}", "{1} {0}", true, "c++")]
    [InlineData("{} {}", "{} {1}", false, "c++")]
    [InlineData("{a:?}", "{b}", false, "rust")]
    [InlineData("<b>%1</b>", "<b>%1", false, "kde-kuit")]
    public void A_translation_must_take_the_same_arguments(string source, string translation, bool agree, params string[] formats) =>
        Assert.Equal(agree, Dialect.OfFormats(formats).Agree(source, translation));

    [Theory]
    [InlineData("%s has %d", "%s has one", true, "c")]
    [InlineData("%d of %s", "one of %2$s", false, "c")]
    [InlineData("%d files", "one file", false, "python")]
    [InlineData("%(n)d files", "one file", true, "python")]
    [InlineData("{0} of {1}", "one of {1}", true, "java")]
    [InlineData("%d of %s", "one of %s", false)]
    [InlineData(":count files", "one file", true)]
    public void A_singular_may_ignore_some(string source, string translation, bool agree, params string[] formats) =>
        Assert.Equal(agree, Dialect.OfFormats(formats).AgreeInPart(source, translation));

    /// <summary>For some formats msgfmt lets pass what is harmless or that it cannot see, as a lost <c>{0}</c> in C#.</summary>
    [Theory]
    [InlineData("c", true, "%s %d %i %u %x %lu %5.2f %g %1$s %2$d %*d %m %% %<PRIu64> %zu %c %y")]
    [InlineData("objc", true, "%@ %s %d %1$@ %2$d %%")]
    [InlineData("python", true, "%s %r %d %x %f %(a)s %(a)d %(b)s %*d %% %1$s")]
    [InlineData("python-brace", true, "{a} {b} {0} {a.b} {a:>5} {0:>{w}} {{ }} {")]
    [InlineData("java", false, "{0} {1} {0,number} {1,date} ' '' '{' { } {0,choice,0#a|1#{1}}")]
    [InlineData("java-printf", true, "%s %S %d %,d %x %f %1$s %2$d %n %% %tY %c %b %y")]
    [InlineData("csharp", false, "{0} {1} {0:N2} {1,-5} {{ }} { }")]
    [InlineData("javascript", true, "%s %d %x %f %j %1$s %2$d %% %y")]
    [InlineData("scheme", false, "~a ~s ~d ~x ~f ~% ~~ ~5d")]
    [InlineData("lisp", false, "~a ~s ~d ~x ~f ~% ~~ ~5d ~{~a~}")]
    [InlineData("elisp", true, "%s %S %d %x %f %c %1$s %2$d %% %y")]
    [InlineData("librep", true, "%s %S %d %x %c %1$s %2$d %% %y")]
    [InlineData("ruby", false, "%s %d %x %f %p %1$s %2$d %{a} %<a>s %<b>d %% %y")]
    [InlineData("sh", true, "$a ${a} $b $1 ${a:-b}")]
    [InlineData("awk", true, "%s %d %i %u %f %c %1$s %2$d %*d %% %y")]
    [InlineData("lua", true, "%s %q %d %x %5.2f %c %% %y")]
    [InlineData("object-pascal", true, "%s %d %x %f %0:s %1:d %*d %% %y")]
    [InlineData("smalltalk", true, "%1 %2 %% %y")]
    [InlineData("ycp", true, "%1 %2 %% %y")]
    [InlineData("qt", false, "%1 %2 %10 %L1 %y")]
    [InlineData("qt-plural", true, "%n %Ln %1")]
    [InlineData("kde", false, "%1 %2 %3 %y")]
    [InlineData("kde-kuit", false, "%1 %2 <b> </b> <nl/>")]
    [InlineData("boost", false, "%s %d %x %f %1% %2% %1$s %|2$d| %|5| %% %y")]
    [InlineData("tcl", true, "%s %d %u %hd %f %c %1$s %2$d %% %y")]
    [InlineData("perl", true, "%s %d %u %ld %vd %f %1$s %2$d %% %y")]
    [InlineData("perl-brace", false, "{a} {b} { {1}")]
    [InlineData("php", true, "%s %d %u %f %c %'*5s %1$s %2$d %% %y")]
    [InlineData("gcc-internal", true, "%s %qs %d %u %ld %D %qD %T %<a%> %m %1$s %2$d %% %y")]
    [InlineData("gfc-internal", false, "%s %d %i %u %ld %c %L %C %1$s %2$d %% %y")]
    public async Task Nothing_passes_that_msgfmt_refuses(string format, bool isExact, string directives)
    {
        string? msgfmt = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "msgfmt")).FirstOrDefault(File.Exists);
        Assert.SkipUnless(msgfmt is not null, "needs msgfmt, from gettext");
        var random = new Random(1);
        string[] pool = directives.Split(' ');
        (string Source, string Translation)[] pairs = [.. Enumerable.Range(0, 1500).Select(_ => RandomPair(random, pool))];
        using var folder = new TempFolder();
        string catalogue = folder.Write("a.po", string.Concat(pairs.Select((pair, index) =>
            $"#, {format}-format\nmsgctxt \"{index}\"\nmsgid \"{pair.Source}\"\nmsgstr \"{pair.Translation}\"\n")));

        using var process = Process.Start(
            new ProcessStartInfo(msgfmt, ["--check-format", "-o", folder["a.mo"], catalogue]) { RedirectStandardError = true })!;
        string errors = await process.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken);
        HashSet<int> refused =
            [.. Regex.Matches(errors, @"(?<=a\.po:)\d+").Select(line => (int.Parse(line.Value, CultureInfo.InvariantCulture) - 1) / 4)];

        Assert.InRange(refused.Count, 50, pairs.Length - 50);

        // It checks nothing against a source that is malformed.
        HashSet<string> sound = [.. refused.Select(index => pairs[index].Source)];
        Dialect dialect = Dialect.OfFormats([format]);
        Assert.Empty(pairs.Where((pair, index) => dialect.Agree(pair.Source, pair.Translation)
            ? refused.Contains(index)
            : isExact && sound.Contains(pair.Source) && !refused.Contains(index)));
    }

    private static (string, string) RandomPair(Random random, string[] pool)
    {
        string[] source = random.GetItems(pool, random.Next(1, 4)), translation = [.. source];
        random.Shuffle(translation);
        if (random.Next(3) > 0)
            translation[0] = random.Next(4) == 0 ? "a" : pool[random.Next(pool.Length)];
        return (string.Join(' ', source), string.Join(' ', translation));
    }
}
