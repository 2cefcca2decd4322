using Firth.Languages;

namespace Firth.Tests.Languages;

public class NumberFormatTests
{
    [Theory]
    [InlineData("en", "1,234,567.89", "de", "1.234.567,89")]
    [InlineData("en", "1,500", "fr", "1\u202F500")]
    [InlineData("en", "1,500", "es", "1500")]
    [InlineData("en", "1,500.5", "es-MX", "1,500.5")]
    [InlineData("en", "12,345,678", "hi", "1,23,45,678")]
    [InlineData("hi", "1,23,456", "de_CH", "123'456")]
    [InlineData("ru", "12 000,50", "en", "12,000.50")]
    [InlineData("en", "2024", "de", "2024")]
    [InlineData("en", "1.2.3", "de", null)]
    [InlineData("en", "1,2", "de", null)]
    [InlineData("en", "12:30", "de", null)]
    [InlineData("de", "24.12.2024", "en", null)]
    [InlineData("de", "192.168.100.200", "en", null)]
    [InlineData("de", "0.125", "en", null)]
    public void Only_a_number_of_the_format_is_read_and_written_in_another(string from, string text, string to, string? expected) =>
        Assert.Equal(expected, Of(from).Read(text) is { } number ? Of(to).Write(number) : null);

    [Fact]
    public void A_corpus_overrules_the_format_by_its_groups_and_fractions_but_not_by_versions()
    {
        string[] versions = [.. Enumerable.Range(1, 9).Select(digit => $"2.{digit}")];
        string[] thousands = [.. Enumerable.Range(1, 9).Select(digit => $"{digit}0,000")];

        Assert.Equal(',', Of("es").AsUsedIn(versions).Decimal);
        Assert.Equal("25,000.5", Of("es").AsUsedIn([.. versions, .. thousands]).Write(new("25000", "5", IsGrouped: true)));
    }

    [Theory]
    [InlineData("1,500.25 and 3", "3 et 1 500,25", "")]
    [InlineData("1,23,456 or 12", "123456 أو ١٢", "")]
    [InlineData("at 10:30", "à 10 h 30", "")]
    [InlineData("1.5 of 7 of 7", "15 de 7", "1.5 7")]
    public void Numbers_are_compared_across_formats(string text, string other, string beyond) =>
        Assert.Equal(beyond, string.Join(' ', Numerals.Beyond(text, other).Select(place => text[place])));

    private static NumberFormat Of(string tag) => NumberFormat.Of(LanguageTag.Parse(tag))!;
}
