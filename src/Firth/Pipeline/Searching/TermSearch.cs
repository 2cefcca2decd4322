using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;

namespace Firth.Pipeline.Searching;

/// <summary>
/// Searches a sentence so that it has its terms. The model is first left alone with those that may be inflected: where it uses them by
/// itself, it knows their form and their neighbours best. The others are forced, in whichever form gives the best sentence.
/// </summary>
/// <param name="terms">The sentence's terms, in order.</param>
/// <param name="offset">Where the sentence starts among the words that they count.</param>
/// <param name="search">Decodes the sentence with some choices enforced.</param>
internal sealed class TermSearch(TermMatch[] terms, int offset, Func<IEnumerable<TermChoice>, Draft> search)
{
    // Each further choice costs one more search.
    private const int MostRetries = 8;

    public Draft Run()
    {
        ILookup<bool, TermMatch> byExactness =
            terms.Where(term => term.Allowed is not []).ToLookup(term => term.Allowed.All(one => one.IsExact));
        TermChoice[][] exact = [.. byExactness[true].Select(term =>
            Array.ConvertAll(term.Allowed, one => new TermChoice(term.Start - offset, term.End - offset, one.Text)))];
        Draft free = Best(exact);
        TermMatch[] open = [.. byExactness[false]];
        if (open is [])
            return free;

        TermPlace[] places = Array.ConvertAll(open, term => new TermPlace(free, free.Hypotheses[0], term));
        TermChoice?[] found = Array.ConvertAll(places, place => place.Found());
        if (found.Contains(null))
            return Best([.. exact, .. places.Zip(found, (place, has) => has is null ? place.Choices() : [has]).OrderBy(Width)]);

        // Enforcing them now changes no word, but has them written and reported as terms.
        free.Hypotheses = Array.FindAll(free.Hypotheses, one => open.All(term => new TermPlace(free, one, term).Found() is not null));
        Array.ForEach(found, choice => choice!.Enforce(free));
        return free;
    }

    // A term that is missing goes before a compound that would cover its words.
    private static int Width(TermChoice[] choices) => choices[0].End - choices[0].Start;

    /// <summary>Starts from each term's first choice, and takes another only where the whole sentence scores better with it.</summary>
    private Draft Best(TermChoice[][] choices)
    {
        TermChoice[] chosen = Array.ConvertAll(choices, own => own[0]);
        Draft best = search(chosen);
        foreach ((int term, int rank) in choices.SelectMany((own, term) => Enumerable.Range(1, own.Length - 1).Select(rank => (term, rank)))
            .OrderBy(retry => retry.rank).Take(MostRetries))
        {
            TermChoice[] changed = [.. chosen[..term], choices[term][rank], .. chosen[(term + 1)..]];
            Draft other = search(changed);
            if (other.Hypotheses[0].Score + changed[term].Prior > best.Hypotheses[0].Score + chosen[term].Prior)
                (best, chosen) = (other, changed);
        }
        return best;
    }
}
