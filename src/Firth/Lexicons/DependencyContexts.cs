using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Lexicons;

/// <summary>
/// Counts each word's neighbours in dependency trees. Text without trees gives its neighbours in the sentence instead.
/// </summary>
internal static class DependencyContexts
{
    private const int Grandparent = 0, Parent = 1, Child = 2, Grandchild = 3;

    /// <summary>
    /// Grandparents, parents, children and grandchildren, as a bag or each in its own slot (Garera and others, 3.1.2).
    /// </summary>
    public static ContextVectors CountRelatives(this MonolingualText text, bool byPosition, Job job)
    {
        if (text.Parse is not { } parse)
            return text.Concordance.CountWindows(2, job, byPosition);

        var layout = new ContextLayout(text.Vocabulary.Count, byPosition ? 4 : 1);
        var counter = new ContextCounter(layout.Words, layout.Dimensions, job);
        for (int sentence = 0; sentence < parse.Count; sentence++)
        {
            ReadOnlySpan<int> words = parse.Words[sentence], heads = parse.Heads[sentence];
            for (int position = 0; position < words.Length; position++)
            {
                int head = heads[position];
                if (head == ParsedCorpus.Root)
                    continue;
                Relate(words[position], words[head], Parent, Child);
                if (heads[head] != ParsedCorpus.Root)
                    Relate(words[position], words[heads[head]], Grandparent, Grandchild);
            }
        }

        return counter.Build();

        void Relate(int lower, int upper, int upwards, int downwards)
        {
            counter.Add(lower, layout.Context(upper, byPosition ? upwards : 0));
            counter.Add(upper, layout.Context(lower, byPosition ? downwards : 0));
        }
    }

    /// <summary>
    /// Counts the triples (head, relation, dependent) of two texts, with slots that mean the same in both. Relation r has
    /// slot 2r in the head's row and 2r + 1 in the dependent's. Unless both texts are parsed, the one relation is
    /// "within two words", which holds both ways, since the languages' word orders may differ.
    /// </summary>
    public static (ContextVectors Source, ContextVectors Target) CountTriples(MonolingualText source, MonolingualText target, Job job)
    {
        if (source.Parse is null || target.Parse is null)
            return (source.Concordance.CountWindows(2, job), target.Concordance.CountWindows(2, job));

        string[] shared = [.. RelationNames(source.Parse).Intersect(RelationNames(target.Parse)).Except(["punct", "root"])];
        if (shared.Length > 0)
            return (CountTriples(source.Parse, shared, job), CountTriples(target.Parse, shared, job));

        job.Warn("The two languages' trees share no relation name, so only the direction of each dependency is used.");
        return (CountTriples(source.Parse, null, job), CountTriples(target.Parse, null, job));
    }

    /// <summary>A relation without its language's own subtype, and under its name in version 2 of Universal Dependencies.</summary>
    public static string UniversalRelation(string relation) => relation.Split(':')[0].ToLowerInvariant() switch
    {
        "dobj" => "obj",
        "nsubjpass" => "nsubj",
        "auxpass" => "aux",
        var other => other,
    };

    private static IEnumerable<string> RelationNames(ParsedCorpus parse) => Enumerable
        .Range(Vocabulary.FirstWord, parse.Relations.Vocabulary.Count - Vocabulary.FirstWord)
        .Select(relation => UniversalRelation(parse.Relations.Vocabulary[relation]));

    private static ContextVectors CountTriples(ParsedCorpus parse, string[]? relations, Job job)
    {
        var layout = new ContextLayout(parse.Words.Vocabulary.Count, 2 * (relations?.Length ?? 1));
        int[] numbers = [-1, -1, -1, .. RelationNames(parse).Select(name => relations is null ? 0 : Array.IndexOf(relations, name))];
        var counter = new ContextCounter(layout.Words, layout.Dimensions, job);
        for (int sentence = 0; sentence < parse.Count; sentence++)
        {
            ReadOnlySpan<int> words = parse.Words[sentence], heads = parse.Heads[sentence];
            for (int position = 0; position < words.Length; position++)
            {
                int relation = numbers[parse.Relations[sentence][position]];
                if (relation < 0 || heads[position] == ParsedCorpus.Root)
                    continue;
                counter.Add(words[heads[position]], layout.Context(words[position], 2 * relation));
                counter.Add(words[position], layout.Context(words[heads[position]], (2 * relation) + 1));
            }
        }

        return counter.Build();
    }
}
