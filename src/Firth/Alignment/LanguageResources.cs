using Firth.Lexicons;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>What is known about one language apart from the parallel text.</summary>
/// <param name="Text">Untranslated text.</param>
/// <param name="Parser">A parser, which gives the lemmas under which dictionaries and thesauri list words.</param>
/// <param name="Thesaurus">Classes of words.</param>
internal sealed record LanguageResources(MonolingualText? Text = null, Parser? Parser = null, Thesaurus? Thesaurus = null)
{
    /// <summary>For each word id, the forms to look it up by: its lemma, if that is known and differs, and then itself.</summary>
    public string[][] Headwords(Vocabulary words) => [.. Enumerable.Range(0, words.Count).Select(id => words[id] switch
    {
        _ when id < Vocabulary.FirstWord => [],
        var word when Parser?.Tag([word])[0].Lemma.ToLowerInvariant() is { } lemma && lemma != word => [lemma, word],
        var word => (string[])[word],
    })];
}
