namespace Firth.Alignment.Sentences;

/// <summary>
/// What this translator does, as log probabilities learned from the groups so far: how often each shape occurs, which endings answer
/// which, and after which endings sentences are joined or left out. Each is smoothed towards what is usual.
/// </summary>
internal sealed class Habits
{
    /// <summary>How much rarer each further sentence makes a shape, before anything is learned.</summary>
    private const double UsualMerge = 0.08;

    private const int PriorGroups = 50;

    private readonly Bitext _text;
    private readonly float[,] _endings = new float[Side.Endings, Side.Endings];

    public Habits(Bitext text, IReadOnlyList<Group> groups)
    {
        _text = text;
        Group[] paired = [.. groups.Where(group => group.Shape.IsPaired)];
        Dictionary<Shape, int> shapes = paired.CountBy(group => group.Shape).ToDictionary();
        double usualTotal = Shape.Paired.Sum(Usual);
        Shapes = Array.ConvertAll(Shape.Paired, shape => (float)Math.Log(
            (shapes.GetValueOrDefault(shape) + (PriorGroups * Usual(shape) / usualTotal)) / (paired.Length + PriorGroups)));

        Source = new(text.Source, groups.Select(group => (group.Source, group.Shape.Sources, group.Shape.IsPaired)));
        Target = new(text.Target, groups.Select(group => (group.Target, group.Shape.Targets, group.Shape.IsPaired)));
        LearnEndings(paired);
    }

    /// <summary>For each of <see cref="Shape.Paired"/>.</summary>
    public float[] Shapes { get; }

    public Roles Source { get; }

    public Roles Target { get; }

    /// <summary>The evidence of the endings of a group that ends before these sentences.</summary>
    public float OfEndings(int sourceEnd, int targetEnd) =>
        _endings[(int)_text.Source.EndingOf[sourceEnd - 1], (int)_text.Target.EndingOf[targetEnd - 1]];

    private static double Usual(Shape shape) => Math.Pow(UsualMerge, shape.Sources + shape.Targets - 2);

    /// <summary>Pointwise mutual information. A blank line answers only another.</summary>
    private void LearnEndings(Group[] paired)
    {
        int[,] both = new int[Side.Endings, Side.Endings];
        int[] sources = new int[Side.Endings], targets = new int[Side.Endings];
        foreach (Group group in paired)
        {
            int source = (int)_text.Source.EndingOf[group.Source + group.Shape.Sources - 1];
            int target = (int)_text.Target.EndingOf[group.Target + group.Shape.Targets - 1];
            (both[source, target], sources[source], targets[target]) = (both[source, target] + 1, sources[source] + 1, targets[target] + 1);
        }

        for (int source = 0; source < Side.Endings; source++)
        {
            for (int target = 0; target < Side.Endings; target++)
            {
                float expected = (float)sources[source] * targets[target] / Math.Max(1, paired.Length);
                _endings[source, target] = (source == (int)Ending.Blank) == (target == (int)Ending.Blank)
                    ? MathF.Log((both[source, target] + 1) / (expected + 1))
                    : float.NegativeInfinity;
            }
        }
    }
}
