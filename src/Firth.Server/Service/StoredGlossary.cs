using Firth.Formats;

namespace Firth.Server.Service;

/// <summary>Terms that a client has stored, to be enforced in the requests that name them. Immutable.</summary>
internal sealed record StoredGlossary(string Id, string Name, DateTime Created, TermList[] Lists)
{
    /// <summary>Its terms for the nearest direction, or null.</summary>
    public TermList? Find(string source, string target) => Direction
        .Nearest(Lists, list => new(Language.Parse(list.Source), Language.Parse(list.Target)), source, target).FirstOrDefault();

    /// <summary>With these terms in place of any for the same languages.</summary>
    public StoredGlossary With(TermList list) =>
        this with { Lists = [.. Lists.Where(other => !other.IsFor(list.Source, list.Target)), list] };
}

/// <summary>The terms of one direction.</summary>
internal sealed record TermList(string Source, string Target, Term[] Terms)
{
    public bool IsFor(string source, string target) =>
        Language.Parse(source) == Language.Parse(Source) && Language.Parse(target) == Language.Parse(Target);

    /// <summary>These terms, and those of the others that they do not overrule.</summary>
    public DictionaryEntry[] Over(IEnumerable<DictionaryEntry> others) =>
    [
        .. Terms.Select(term => new DictionaryEntry(term.Source, term.Target, DoNotTranslate: term.Source == term.Target)),
        .. others.Where(IsNotAmong(Terms)),
    ];

    private static Func<DictionaryEntry, bool> IsNotAmong(Term[] terms)
    {
        var sources = terms.Select(term => term.Source).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return entry => !sources.Contains(entry.Source);
    }
}

internal sealed record Term(string Source, string Target);
