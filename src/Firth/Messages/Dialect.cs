using System.Collections.Concurrent;
using Firth.Messages.Syntaxes;

namespace Firth.Messages;

/// <summary>The syntaxes in force for a message: those that its flags name, then those that its text shows. Immutable.</summary>
internal sealed class Dialect
{
    private static readonly Placeholders Placeholders = new();

    // Models of release 1 read their stored text with just these.
    private static readonly MessageSyntax[] Common = [Placeholders, new Tags(), new Addresses(), new Entities(), new CommandOptions()];

    private static readonly ConcurrentDictionary<string, Dialect> ByFormats = new();

    private readonly MessageSyntax[] _named, _recognised;
    private readonly CodeFinder _finder;

    private Dialect(MessageSyntax[] named, MessageSyntax[] recognised)
    {
        (_named, _recognised) = ([.. named.Where(syntax => !syntax.IsMarkup)], recognised);
        _finder = new([.. named, .. recognised, .. Common]);
    }

    /// <summary>Finds just what release 1 protected.</summary>
    public static Dialect Release1 { get; } = new([], []);

    /// <summary>For text without flags.</summary>
    public static Dialect Plain { get; } = new([], [.. Families.Unflagged, .. Families.Recognised]);

    /// <summary>For a message with flags such as <c>c-format</c>, named without <c>-format</c>. Unknown ones are ignored.</summary>
    public static Dialect OfFormats(IReadOnlyCollection<string> gettextFormats)
    {
        if (gettextFormats.Count == 0)
            return Plain;
        string[] known = [.. Families.Named.Select(family => family.Flag).Where(gettextFormats.Contains)];
        return known is [] ? Plain : ByFormats.GetOrAdd(string.Join(' ', known), _ =>
        {
            MessageSyntax[] named = [.. Families.Named.Where(family => known.Contains(family.Flag)).Select(family => family.Syntax)];
            return new(named, named.All(syntax => syntax.IsMarkup) ? Plain._recognised : Families.Recognised);
        });
    }

    /// <summary>The same text with the codes that it has and those found between them; the same instance if none is found.</summary>
    public Segment Read(Segment text) => _finder.Read(text).WithCount(text.Count);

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
        ? AgreeUnflagged(Read(new(source)), Read(new(translation)), inPart)
        : _named.All(syntax => syntax.Agree(source, translation, inPart));

    /// <summary>No placeholder of any family may be lost, and a family that the source shows beyond doubt has its say too.</summary>
    private bool AgreeUnflagged(Segment source, Segment translation, bool inPart)
    {
        MessageSyntax? shown = Array.Find(_recognised, syntax => syntax.EscaperFor(source) is not null);
        if (shown?.Agree(source.Text, translation.Text, inPart) == false)
            return false;
        HashSet<Argument> kept = [.. translation.Codes.SelectMany(code => code.Arguments)];
        return (inPart || source.Codes.Where(IsUncommon).All(code => kept.IsSupersetOf(code.Arguments)))
            && Placeholders.Agree(CommonPart(source), CommonPart(translation), inPart);

        static bool IsUncommon(Code code) => code.Choice is not null || code.Arguments is [{ Type: Argument.Verbatim }];

        // C's rules would find a directive in %count%.
        static string CommonPart(Segment text) => string.Create(text.Length, text, (part, _) =>
        {
            text.Text.CopyTo(part);
            foreach (Code code in text.Codes.Where(IsUncommon))
                part[code.Start..code.End].Fill(' ');
        });
    }
}
