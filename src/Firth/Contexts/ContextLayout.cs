using Firth.Infrastructure;

namespace Firth.Contexts;

/// <summary>
/// Numbers contexts that are a word in a slot, such as "two to the left" or "its object". A bag of words has one slot.
/// </summary>
internal readonly record struct ContextLayout(int Words, int Slots = 1)
{
    public int Dimensions => checked(Words * Slots);

    public static ContextLayout Of(ContextVectors vectors, int words) => new(words, vectors.Dimensions / words);

    public int Context(int word, int slot) => (word * Slots) + slot;

    public int WordOf(int context) => context / Slots;

    public int SlotOf(int context) => context % Slots;

    /// <summary>Extends a map between words to one between contexts, under which each word keeps its slot.</summary>
    public ContextVectors Lift(ContextVectors wordMap, Job job)
    {
        (ContextLayout from, ContextLayout to) = (this, this with { Words = wordMap.Dimensions });
        return Slots == 1 ? wordMap : ContextVectors.Build(Dimensions, to.Dimensions, job, (context, vector) =>
        {
            foreach (Weighted word in wordMap[from.WordOf(context)])
                vector.Add(to.Context(word.Id, from.SlotOf(context)), word.Weight);
        });
    }
}
