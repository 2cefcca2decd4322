namespace Firth.Glossaries;

/// <summary>What one language's text says about whether a run of words is a term.</summary>
/// <param name="words">The language's words.</param>
/// <param name="places">Where the run stands, at least once.</param>
internal sealed class TermEvidence(WordProfiles words, (int Sentence, Range Words)[] places)
{
    /// <summary>The share of all tokens from which a function word is taken for an article or a preposition.</summary>
    private const float GlueShare = 0.0025f;

    /// <summary>The specificity that gives half marks.</summary>
    private const float MiddlingSpecificity = 0.35f;

    /// <summary>The share of its occurrences at the end of a clause that gives a noun full marks.</summary>
    private const float NounClosingRate = 0.15f;

    /// <summary>A term of several words is rarer than a word of the same standing, and more often mistranslated.</summary>
    private const float PhraseBonus = 1.4f;

    public string Spelling => TermWording.Spell(words.Corpus, places[0].Sentence, places[0].Words);

    private ReadOnlySpan<int> Term => words.Corpus[places[0].Sentence][places[0].Words];

    /// <summary>Near 0 for a fragment such as "European Central", which has the same content word beside it every time.</summary>
    public float Completeness() => 1 - ((Math.Max(CommonestNeighbour(-1), CommonestNeighbour(1)) - 1f) / places.Length);

    /// <summary>About 1 for a noun or noun phrase that belongs to the subject and holds together.</summary>
    /// <param name="occurrences">How often the run occurs in the whole text.</param>
    public float Termhood(int occurrences)
    {
        (float specificity, int rarest) = (0, int.MaxValue);
        foreach (int word in Term)
        {
            specificity = Math.Max(specificity, words.Specificity(word));
            rarest = Math.Min(rarest, words.Concordance[word].Length);
        }

        float subject = specificity / (specificity + MiddlingSpecificity);

        // A noun can end a clause, as an adjective before its noun or a verb before its object seldom does.
        int closes = places.Count(place => Neighbour(place, 1) is var word && (word < 0 || words[word] == WordRole.Barrier));
        float noun = Math.Min(1, (closes + 0.5f) / (places.Length + 5) / NounClosingRate);

        // The words of "climate change" seek each other out; those of "many countries" meet by chance.
        float cohesion = Term.Length == 1 ? 1 : PhraseBonus * MathF.Pow((float)occurrences / rarest, 0.25f);
        return subject * noun * cohesion * Math.Min(words.ContentChance(Term[0]), words.ContentChance(Term[^1]));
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
