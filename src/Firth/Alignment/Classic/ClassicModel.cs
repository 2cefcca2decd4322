using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Classic;

/// <summary>IBM Model 1 or 2, the diagonal model or the hidden Markov model, trained apart in each direction.</summary>
internal sealed class ClassicModel(
    AlignmentMethod method, DirectionalModel forward, DirectionalModel reverse, Vocabulary sourceWords, Vocabulary targetWords)
    : AlignmentModel<int>
{
    public override AlignmentMethod Method => method;

    public override (Vocabulary Source, Vocabulary Target) Vocabularies => (sourceWords, targetWords);

    public static ClassicModel Train(ParallelCorpus corpus, int[] usable, AlignmentMethod method, PriorPair[] priors, Job job)
    {
        Corpus source = corpus.Source.Subset(usable), target = corpus.Target.Subset(usable);
        PriorPair[] turned = Array.ConvertAll(priors, prior => new PriorPair(prior.Target, prior.Source, prior.Weight));
        DirectionalModel forward = null!, reverse = null!;
        job.Run(
            () => forward = DirectionalModel.Train(new(source, target), method, priors, job),
            () => reverse = DirectionalModel.Train(new(target, source), method, turned, job with { Progress = null }));
        return new(method, forward, reverse, source.Vocabulary, target.Vocabulary);
    }

    public static ClassicModel ReadParts(
        Container file, string name, AlignmentMethod method, Vocabulary source, Vocabulary target)
    {
        return new(method, Direction("forward"), Direction("reverse"), source, target);

        DirectionalModel Direction(string direction) => DirectionalModel.Read(file, $"{name}/{direction}", method);
    }

    public override float TargetGivenSource(int source, int target) => forward.Table[source, target];

    public override float SourceGivenTarget(int source, int target) => reverse.Table[target, source];

    public override IEnumerable<(int Source, int Target)> WordPairs() => Cells(forward.Table.Rows)
        .Union(Cells(reverse.Table.Rows).Select(cell => (Row: cell.Id, Id: cell.Row)))
        .Where(cell => cell is { Row: not TranslationTable.NoWord, Id: not TranslationTable.NoWord });

    protected override void WriteParts(ContainerWriter file, string name)
    {
        forward.Write(file, $"{name}/forward");
        reverse.Write(file, $"{name}/reverse");
    }

    protected override int DescribeSource(ReadOnlySpan<char> word) => sourceWords.Find(word);

    protected override int DescribeTarget(ReadOnlySpan<char> word) => targetWords.Find(word);

    protected override IInference<int> CreateInference() => new Inference(forward, reverse);

    private sealed class Inference(DirectionalModel forward, DirectionalModel reverse) : IInference<int>
    {
        private readonly DirectionalModel.Workspace _work = new();
        private readonly Posteriors _posteriors = new();

        public Posteriors Run(ReadOnlySpan<int> source, ReadOnlySpan<int> target)
        {
            forward.Explain(source, target, _work, []);
            _posteriors.Forward.SetToTransposeOf(_work.Posteriors);
            reverse.Explain(target, source, _work, []);
            _posteriors.Reverse.Reset(source.Length, target.Length);
            _work.Posteriors.Cells.CopyTo(_posteriors.Reverse.Cells);

            // The score is the share of words that the directions link alike, for a reason that the table knows.
            float agreed = 0;
            _posteriors.Confidences.Reset(source.Length, target.Length);
            foreach ((int row, int column) in _posteriors.Candidates())
            {
                float ahead = _posteriors.Forward[row, column], back = _posteriors.Reverse[row, column];
                _posteriors.Confidences[row, column] = Math.Min(1, (ahead + back) / 2);
                agreed += _work.Emissions[row, column] > TranslationTable.Floor ? ahead * back : 0;
            }

            _posteriors.Score = Math.Min(1, 2 * agreed / (source.Length + target.Length));
            return _posteriors;
        }
    }
}
