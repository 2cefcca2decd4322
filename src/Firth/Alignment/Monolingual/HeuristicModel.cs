using Firth.Contexts;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Monolingual;

/// <summary>A <see cref="HeuristicLinker"/> as a model that can be stored and given new text.</summary>
internal sealed class HeuristicModel(AlignmentMethod method, HeuristicLinker linker, Vocabulary sourceWords, Vocabulary targetWords)
    : AlignmentModel<int>
{
    public override AlignmentMethod Method => method;

    public override (Vocabulary Source, Vocabulary Target) Vocabularies => (sourceWords, targetWords);

    public static bool Serves(AlignmentMethod method) => method is >= AlignmentMethod.Dict and <= AlignmentMethod.ClassInterp;

    public static HeuristicModel ReadParts(Container file, string name, AlignmentMethod method, Vocabulary source, Vocabulary target)
    {
        ContextVectors lexical = ContextVectors.Read(file, $"{name}/lexical");
        ContextVectors concepts = ContextVectors.Read(file, $"{name}/concepts");
        return new(method, new(lexical, concepts, file.Get<float>($"{name}/distortion")), source, target);
    }

    /// <summary>There are no probabilities, so the dictionary's similarity stands in for both.</summary>
    public override float TargetGivenSource(int source, int target) => HeuristicLinker.Row(linker.Lexical, source).WeightOf(target);

    public override float SourceGivenTarget(int source, int target) => TargetGivenSource(source, target);

    public override IEnumerable<(int Source, int Target)> WordPairs() => Cells(linker.Lexical.Rows);

    protected override void WriteParts(ContainerWriter file, string name)
    {
        linker.Lexical.Write(file, $"{name}/lexical");
        linker.Concepts.Write(file, $"{name}/concepts");
        file.Add($"{name}/distortion", linker.Distortion);
    }

    protected override int DescribeSource(ReadOnlySpan<char> word) => sourceWords.Find(word);

    protected override int DescribeTarget(ReadOnlySpan<char> word) => targetWords.Find(word);

    protected override IInference<int> CreateInference() => new Inference(linker);

    private sealed class Inference(HeuristicLinker linker) : IInference<int>
    {
        private readonly Posteriors _posteriors = new();

        public Posteriors Run(ReadOnlySpan<int> source, ReadOnlySpan<int> target)
        {
            int[] links = linker.Link(source, target);
            foreach (Grid grid in (ReadOnlySpan<Grid>)[_posteriors.Forward, _posteriors.Reverse, _posteriors.Confidences])
            {
                grid.Reset(source.Length, target.Length);
                foreach ((int word, int other) in links.Index().Where(link => link.Item >= 0))
                    grid[word + 1, other + 1] = 1;
            }

            _posteriors.Score = (float)links.Count(other => other >= 0) / Math.Max(source.Length, target.Length);
            return _posteriors;
        }
    }
}
