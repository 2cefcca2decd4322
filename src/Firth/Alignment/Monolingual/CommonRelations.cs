using Firth.Lexicons;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Alignment.Monolingual;

/// <summary>
/// Renames dependencies so that translations of each other get the same name. One language's compound is another's adjective or
/// genitive, and version 1 of Universal Dependencies has one name for the modifiers of nouns and of verbs.
/// </summary>
internal static class CommonRelations
{
    public static Corpus Of(ParsedCorpus parse)
    {
        (string[] relations, string[] tags) = (Names(parse.Relations.Vocabulary), Names(parse.Tags.Vocabulary));
        relations = Array.ConvertAll(relations, DependencyContexts.UniversalRelation);
        var renamed = new Corpus.Builder();
        for (int sentence = 0; sentence < parse.Count; sentence++)
        {
            ReadOnlySpan<int> heads = parse.Heads[sentence], tagged = parse.Tags[sentence];
            for (int word = 0; word < heads.Length; word++)
            {
                string head = heads[word] == ParsedCorpus.Root ? "" : tags[tagged[heads[word]]];
                renamed.AddWord(Rename(relations[parse.Relations[sentence][word]], head, tags[tagged[word]]));
            }

            renamed.EndSentence();
        }

        return renamed.Build();

        static string[] Names(Vocabulary names) => [.. Enumerable.Range(0, names.Count).Select(id => names[id])];
    }

    private static string Rename(string relation, string headTag, string tag) => (relation, headTag, tag) switch
    {
        ("compound" or "amod" or "flat" or "acl" or "det", "NOUN" or "PROPN", "NOUN" or "PROPN" or "ADJ" or "VERB") => "nmod",
        ("nmod", "VERB" or "ADJ" or "ADV", _) => "obl",
        _ => relation,
    };
}
