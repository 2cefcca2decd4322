using System.Collections.Concurrent;
using Firth.Messages.Syntaxes;

namespace Firth.Messages;

/// <summary>The syntaxes in force for a message: those that its flags name, then those that its text shows. Immutable.</summary>
internal sealed class Dialect
{
    private static readonly Placeholders Placeholders = new();

    // Models of release 1 read their stored text with just these.
    private static readonly MessageSyntax[] Common = [Placeholders, new Tags(), new Entities(), new Addresses(), new CommandOptions()];

    private static readonly ConcurrentDictionary<string, Dialect> ByFormats = new();

    private readonly MessageSyntax[] _named, _recognised;
    private readonly CodeFinder _finder;

    private Dialect(MessageSyntax[] named, MessageSyntax[] recognised)
    {
        (_named, _recognised) = (named, recognised);
        _finder = new([.. named, .. recognised, .. Common]);
    }

    /// <summary>Finds just what release 1 protected.</summary>
    public static Dialect Release1 { get; } = new([], []);

    /// <summary>For text without flags.</summary>
    public static Dialect Plain { get; } = new([], Families.Recognised);

    /// <summary>For a message with flags such as <c>c-format</c>, named without <c>-format</c>. Unknown ones are ignored.</summary>
    public static Dialect OfFormats(IReadOnlyCollection<string> gettextFormats)
    {
        if (gettextFormats.Count == 0)
            return Plain;
        string[] known = [.. Families.Named.Select(family => family.Flag).Where(gettextFormats.Contains)];
        return known is [] ? Plain : ByFormats.GetOrAdd(string.Join(' ', known), _ => new(
            [.. Families.Named.Where(family => known.Contains(family.Flag)).Select(family => family.Syntax).Distinct()], Families.Recognised));
    }

    /// <summary>The same text with the codes that it has and those found between them; the same instance if none is found.</summary>
    public Segment Read(Segment text) => _finder.Read(text);

    /// <summary>
    /// What the translation of a source that has been read needs, if anything: given its text and the index of a character outside
    /// any code, the function gives that character's replacement or null.
    /// </summary>
    public Func<string, int, string?>? EscaperFor(Segment source) => EscaperOf(_named, source) ?? EscaperOf(_recognised, source);

    /// <summary>Whether a program that formats the source can format the translation with the same arguments.</summary>
    public bool Agree(string source, string translation) => Agree(source, translation, inPart: false);

    /// <summary>Like <see cref="Agree(string, string)"/>, but the translation may ignore arguments, as "one file" does.</summary>
    public bool AgreeInPart(string source, string translation) => Agree(source, translation, inPart: true);

    private static Func<string, int, string?>? EscaperOf(MessageSyntax[] syntaxes, Segment source)
    {
        foreach (MessageSyntax syntax in syntaxes)
        {
            if (syntax.EscaperFor(source) is { } escaper)
                return escaper;
        }
        return null;
    }

    private bool Agree(string source, string translation, bool inPart) => _named is []
        ? Placeholders.Agree(source, translation, inPart)
        : _named.All(syntax => syntax.Agree(source, translation, inPart));
}
