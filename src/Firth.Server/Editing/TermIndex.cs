using Firth.Glossaries;
using Firth.Text;

namespace Firth.Server.Editing;

internal sealed record KnownTerm(string Source, string Target, bool IsRequired);

/// <summary>Finds learned terms in a text, as whole words in any case. A term within a longer one is passed over.</summary>
internal sealed class TermIndex(Glossary glossary, Tokenizer tokenizer)
{
    private const int MostWords = 6;

    private readonly ILookup<string, KnownTerm> _terms = glossary.Entries.ToLookup(
        term => term.Source, term => new KnownTerm(term.Source, term.Target, IsRequired: false), StringComparer.OrdinalIgnoreCase);

    public IEnumerable<KnownTerm> In(string text)
    {
        Token[] words = tokenizer.Tokenize(text);
        List<KnownTerm> found = [];
        for (int first = 0, covered = 0; first < words.Length; first++)
        {
            for (int end = Math.Min(words.Length, first + MostWords); end > Math.Max(first, covered); end--)
            {
                if (_terms[text[words[first].Start..words[end - 1].End]].FirstOrDefault() is { } term)
                {
                    found.Add(term);
                    covered = end;
                }
            }
        }

        return found.Distinct();
    }
}
