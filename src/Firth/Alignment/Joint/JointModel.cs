using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Joint;

/// <summary>What was learnt about one language.</summary>
/// <param name="Language">Its words.</param>
/// <param name="Seen">How often each word stood in the pairs whose links were counted.</param>
/// <param name="Jumps">How links move from each of its words to the next.</param>
internal sealed record Side(Language Language, FlatArray<int> Seen, JumpTable Jumps)
{
    public static Side Read(Container file, string name, Vocabulary words) =>
        new(Language.Read(file, name, words), file.Get<int>($"{name}/seen"), new(file.Get<float>($"{name}/jumps")));

    public void Write(ContainerWriter file, string name)
    {
        Language.Write(file, name);
        file.Add($"{name}/seen", Seen);
        file.Add($"{name}/jumps", Jumps.Weights);
    }
}

/// <summary>
/// The default aligner: two hidden Markov models, one for each direction, that share one set of link counts at each
/// <see cref="Level"/>. <see cref="Emissions"/> turns the counts into probabilities, <see cref="JointInference"/> finds a pair's
/// links, and <see cref="JointTrainer"/> learns the counts.
/// </summary>
internal sealed class JointModel(Side source, Side target, PairCounts[] counts) : AlignmentModel<Word>
{
    public override AlignmentMethod Method => AlignmentMethod.Joint;

    public Side Source { get; } = source;

    public Side Target { get; } = target;

    /// <summary>By level.</summary>
    public PairCounts[] Counts { get; } = counts;

    public override (Vocabulary Source, Vocabulary Target) Vocabularies => (Source.Language.Words, Target.Language.Words);

    private PairCounts Words => Counts[Level.Word];

    public static JointModel ReadParts(Container file, string name, Vocabulary source, Vocabulary target) => new(
        Side.Read(file, $"{name}/source", source),
        Side.Read(file, $"{name}/target", target),
        [.. Enumerable.Range(0, Level.Count).Select(level => PairCounts.Read(file, $"{name}/counts{level}"))]);

    public override float TargetGivenSource(int source, int target) =>
        Words[source, target] is > 0 and float count ? count / Words.Source.Totals[source].Linked : 0;

    public override float SourceGivenTarget(int source, int target) =>
        Words[source, target] is > 0 and float count ? count / Words.Target.Totals[target].Linked : 0;

    public override IEnumerable<(int Source, int Target)> WordPairs() =>
        Cells(Words.Source.Partners).Concat(Cells(Words.Target.Partners).Select(cell => (cell.Id, cell.Row)));

    protected override void WriteParts(ContainerWriter file, string name)
    {
        Source.Write(file, $"{name}/source");
        Target.Write(file, $"{name}/target");
        for (int level = 0; level < Level.Count; level++)
            Counts[level].Write(file, $"{name}/counts{level}");
    }

    protected override Word DescribeSource(ReadOnlySpan<char> word) => Source.Language.Describe(word);

    protected override Word DescribeTarget(ReadOnlySpan<char> word) => Target.Language.Describe(word);

    protected override IInference<Word> CreateInference() => new JointInference(this);
}
