using Firth.Engine;
using Firth.Pipeline.Core;

namespace Firth.Methods.Common;

/// <summary>Tells users which senses a classifier weighed, and why.</summary>
internal static class SenseNotes
{
    private const int MostSenses = 5;
    private const int MostContextWords = 3;
    private const float LeastProbability = 0.01f;
    private const float LeastSupport = 0.1f;

    /// <summary>False for a word whose translation is forced, and for one with a stand-in, whose senses are not its own.</summary>
    public static bool IsChosenByModel(Draft draft, int position) => !draft.Sentence.IsForced(position, position + 1)
        && draft.Sentence.Words[position] == draft.Model.SourceVocabulary.Find(draft.Sentence.Spellings[position]);

    /// <param name="draft">The draft whose notes are filled in.</param>
    /// <param name="position">The ambiguous word.</param>
    /// <param name="probabilities">One for each of its senses.</param>
    /// <param name="describe">Gives a sense's target words, and how much each word of the sentence speaks for it.</param>
    public static void Add(Draft draft, int position, float[] probabilities, Func<int, (int[] Words, float[] Support)> describe)
    {
        IEnumerable<Sense> senses = Strongest(probabilities, LeastProbability).Take(MostSenses).Select(sense =>
        {
            (int[] words, float[] support) = describe(sense);
            IEnumerable<string> context = Strongest(support, LeastSupport).Select(other => draft.Notes[other].Text);
            string translation = string.Join(' ', words.Select(draft.Sentence.TargetSpelling));
            return new Sense(translation, probabilities[sense], [.. context.Distinct().Take(MostContextWords)]);
        });
        if (senses.ToArray() is { Length: > 0 } found)
            draft.Notes[position] = draft.Notes[position] with { Senses = found };
    }

    private static IEnumerable<int> Strongest(float[] values, float least) =>
        Enumerable.Range(0, values.Length).Where(index => values[index] >= least).OrderByDescending(index => values[index]);
}
