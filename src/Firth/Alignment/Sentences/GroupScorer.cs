namespace Firth.Alignment.Sentences;

/// <summary>The log odds of a group in one document, against unrelated sentences. Places count from the document's start.</summary>
internal sealed class GroupScorer(Stretch document, Habits habits, LengthEvidence lengths, WordEvidence forward, WordEvidence backward)
{
    /// <summary>Words are far from independent, and each is counted in both directions.</summary>
    private const float WordWeight = 0.3f;

    /// <summary>For the group of <see cref="Shape.Paired"/>[<paramref name="kind"/>] that ends at a cell.</summary>
    public float Paired(int row, int column, int kind)
    {
        Shape shape = Shape.Paired[kind];
        (int source, int target) = (document.Source + row, document.Target + column);
        float words = forward.Of(row, column, shape.Sources, shape.Targets) + backward.Of(column, row, shape.Targets, shape.Sources);
        return habits.Shapes[kind] + habits.OfEndings(source, target)
            + habits.Source.OfRun(source, shape.Sources) + habits.Target.OfRun(target, shape.Targets)
            + lengths.Of(source, target, shape) + (WordWeight * words);
    }

    public float UnpairedSource(int sentence) => habits.Source.OfUnpaired(document.Source + sentence);

    public float UnpairedTarget(int sentence) => habits.Target.OfUnpaired(document.Target + sentence);
}
