using Firth.Lexicons;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Alignment.Monolingual;

/// <summary>
/// Tests the assumption behind Wang and Zhou's similarity (their section 3): that when both words of a dependency are
/// linked, their partners stand in the same dependency.
/// </summary>
/// <param name="Correct">Dependencies for which some pair of partners does.</param>
/// <param name="Incorrect">Dependencies, with both words linked, for which none does.</param>
internal readonly record struct DependencyCorrespondence(int Correct, int Incorrect)
{
    public double Ratio => (double)Correct / Math.Max(1, Correct + Incorrect);

    /// <summary>
    /// Counts the dependencies of one relation, such as "obj", from <paramref name="source"/> to <paramref name="target"/>.
    /// </summary>
    public static DependencyCorrespondence Count(
        ParsedCorpus source, ParsedCorpus target, IEnumerable<IEnumerable<Link>> links, string relation)
    {
        (int correct, int incorrect) = (0, 0);
        foreach ((int pair, IEnumerable<Link> linked) in links.Index())
        {
            ILookup<int, int> partners = linked.ToLookup(link => link.Source, link => link.Target);
            foreach (IGrouping<int, int> dependent in partners)
            {
                IEnumerable<int> heads = partners[source.Heads[pair][dependent.Key]];
                if (!Has(source, pair, dependent.Key) || !heads.Any())
                    continue;
                if (dependent.Any(word => Has(target, pair, word) && heads.Contains(target.Heads[pair][word])))
                    correct++;
                else
                    incorrect++;
            }
        }

        return new(correct, incorrect);

        bool Has(ParsedCorpus parse, int sentence, int word) =>
            DependencyContexts.UniversalRelation(parse.Relations.Vocabulary[parse.Relations[sentence][word]]) == relation;
    }
}
