using Firth.Contexts;

namespace Firth.Glossaries;

/// <summary>What one language's text says about whether a run of words is a term.</summary>
/// <param name="words">The language's words.</param>
/// <param name="places">Where the run stands, at least once.</param>
internal sealed class TermEvidence(WordProfiles words, (int Sentence, Range Words)[] places)
{
    private const float GlueShare = 0.0025f;

    private ReadOnlySpan<int> Term => words.Corpus[places[0].Sentence][places[0].Words];

    /// <summary>How often the run occurs in the whole text.</summary>
    public int Occurrences()
    {
        ReadOnlySpan<int> term = Term;
        int rarest = RarestPosition(), count = 0;
        if (term.Length == 1)
            return words.Concordance[term[0]].Length;
        foreach (Occurrence at in words.Concordance[term[rarest]])
            count += at.Position >= rarest && words.Corpus[at.Sentence][(at.Position - rarest)..].StartsWith(term) ? 1 : 0;
        return count;
    }

    /// <summary>Near 0 for a fragment such as "European Central", which has the same content word beside it every time.</summary>
    public float Completeness() => 1 - ((Math.Max(CommonestNeighbour(-1), CommonestNeighbour(1)) - 1f) / places.Length);

    /// <summary>From 0 to 1: whether the run belongs to the subject, is a noun, and holds together.</summary>
    public float Termhood(int occurrences)
    {
        float specificity = 0;
        foreach (int word in Term)
            specificity = Math.Max(specificity, words.Specificity(word));
        float subject = (specificity + 0.02f) / (specificity + 0.5f);

        // A noun can end a clause, as an adjective before its noun or a verb before its object seldom does.
        int closes = places.Count(place => Neighbour(place, 1) is var word && (word < 0 || words[word] == WordRole.Barrier));
        float noun = Math.Min(1, (closes + 0.5f) / (places.Length + 5) / 0.15f);

        // The words of "climate change" seek each other out; those of "many countries" meet by chance.
        float cohesion = MathF.Pow((float)occurrences / words.Concordance[Term[RarestPosition()]].Length, 0.25f);
        return subject * noun * cohesion * (Term.Length > 1 ? 1.3f : 1);
    }

    private int RarestPosition()
    {
        ReadOnlySpan<int> term = Term;
        int rarest = 0;
        for (int position = 1; position < term.Length; position++)
            rarest = words.Concordance[term[position]].Length < words.Concordance[term[rarest]].Length ? position : rarest;
        return rarest;
    }

    // The word so many places after the run's end, or before its start if negative; or -1 outside the sentence.
    private int Neighbour((int Sentence, Range Words) place, int distance)
    {
        ReadOnlySpan<int> sentence = words.Corpus[place.Sentence];
        int position = distance < 0 ? place.Words.Start.Value + distance : place.Words.End.Value - 1 + distance;
        return position >= 0 && position < sentence.Length ? sentence[position] : -1;
    }

    // A noun may always follow an article and still be whole, unlike "York", which always follows "New".
    private bool IsGlue(int word) => word >= 0 && words[word] == WordRole.Function && words.Share(word) >= GlueShare;

    // How often the commonest word on one side stands there, with at most two words of glue between.
    private int CommonestNeighbour(int direction)
    {
        Dictionary<int, int> counts = [];
        int most = 1;
        foreach ((int Sentence, Range Words) place in places)
        {
            int word = Neighbour(place, direction);
            for (int distance = 2; distance <= 3 && IsGlue(word); distance++)
                word = Neighbour(place, distance * direction);
            if (word >= 0 && words[word] != WordRole.Barrier && !IsGlue(word))
                most = Math.Max(most, counts[word] = counts.GetValueOrDefault(word) + 1);
        }

        return most;
    }
}
