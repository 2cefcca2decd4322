using System.Globalization;
using Firth.Languages;

namespace Firth.Server.Service;

/// <summary>A language as clients are told of it.</summary>
internal sealed record Language(string Code, string Name)
{
    /// <summary>Names the language in English if the system knows it, and otherwise by its code.</summary>
    public static Language Of(string code)
    {
        try
        {
            return new(code, CultureInfo.GetCultureInfo(code, predefinedOnly: true).EnglishName);
        }
        catch (CultureNotFoundException)
        {
            return new(code, code);
        }
    }

    /// <summary>Reads a client's code. LibreTranslate has two of its own.</summary>
    public static LanguageTag Parse(string code) =>
        LanguageTag.Parse(code.ToLowerInvariant() switch { "zt" => "zh-Hant", "pb" => "pt-BR", _ => code });

    /// <summary>The codes that a client which compares them exactly may look for: <c>zh-CN</c>, <c>zh-Hans</c> and <c>zh</c>.</summary>
    public static IEnumerable<string> CodesOf(LanguageTag tag) => new[] { tag, tag.WithoutRegion, new(tag.Language, "", "", "") }
        .Where(other => other.LikelyScript == tag.LikelyScript).Select(other => other.Code).Distinct();
}

/// <summary>A language that a text may be in, with a confidence from 0 to 100.</summary>
internal sealed record Detection(double Confidence, string Language);

/// <summary>Two languages, and how well they answer a client's two. An absent language is answered by any.</summary>
internal readonly record struct Direction(LanguageTag Source, LanguageTag Target)
{
    /// <summary>
    /// The items whose direction is nearest. Another region's language will do if nothing fits better, except where regions are
    /// all that the direction is about, as from pt-PT to pt-BR.
    /// </summary>
    public static T[] Nearest<T>(IEnumerable<T> items, Func<T, Direction> directionOf, string? source, string? target)
    {
        LanguageTag? from = source is null ? null : Language.Parse(source), to = target is null ? null : Language.Parse(target);
        return items.GroupBy(item => directionOf(item).Nearness(from, to)).Where(group => group.Key > 0).MaxBy(group => group.Key)
            ?.ToArray() ?? [];
    }

    public override string ToString() => $"{Source.Code} to {Target.Code}";

    private int Nearness(LanguageTag? from, LanguageTag? to)
    {
        const int Fitting = 100, SameTag = 10, SameScript = 1;
        (LanguageTag source, LanguageTag target) = (from ?? Source, to ?? Target);
        int likeness = Likeness(source, Source) + Likeness(target, Target);
        if (source.Fits(Source) && target.Fits(Target))
            return Fitting + likeness;
        bool differsByRegion = source.WithoutRegion.Fits(Source.WithoutRegion) && target.WithoutRegion.Fits(Target.WithoutRegion);
        return differsByRegion && Source.Language != Target.Language ? 1 + likeness : 0;

        static int Likeness(LanguageTag asked, LanguageTag own) =>
            asked == own ? SameTag : asked.LikelyScript == own.LikelyScript ? SameScript : 0;
    }
}
