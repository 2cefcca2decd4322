using System.Runtime.CompilerServices;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Classic;

/// <summary>One direction of a classic model, in which the source words produce the target words. Trained by exact EM.</summary>
internal sealed record DirectionalModel(TranslationTable Table, PositionModel Positions)
{
    private const int PassesPerStage = 5;

    /// <summary>How many links a dictionary's entry is worth.</summary>
    private const float PriorWeight = 2;

    /// <summary>A finished table keeps no less than this, which makes it several times smaller.</summary>
    private const float LeastStored = 1e-4f;

    /// <param name="corpus">Pairs whose sides have from 1 to <see cref="AlignmentModel.LongestSentence"/> words.</param>
    /// <param name="method">Any but the joint one. IBM 2 and the hidden Markov model start from IBM 1.</param>
    /// <param name="priors">Pairs whose counts are raised in every pass.</param>
    /// <param name="job">Progress and cancellation.</param>
    public static DirectionalModel Train(ParallelCorpus corpus, AlignmentMethod method, PriorPair[] priors, Job job)
    {
        AlignmentMethod[] stages = method is AlignmentMethod.Ibm2 or AlignmentMethod.Hmm ? [AlignmentMethod.Ibm1, method] : [method];
        var model = new DirectionalModel(TranslationTable.Uniform(corpus, priors, job), new UniformPositions());
        for (int pass = 0, passes = stages.Length * PassesPerStage; pass < passes; pass++)
        {
            job.Report("Learning word links", (double)pass / passes);
            if (pass % PassesPerStage == 0)
                model = model with { Positions = PositionModel.Of(stages[pass / PassesPerStage]) };
            model = model.Improve(corpus, priors, pass == passes - 1 ? LeastStored : TranslationTable.Floor, job);
        }

        return model;
    }

    public static DirectionalModel Read(Container file, string name, AlignmentMethod method) =>
        new(new(Jagged<Weighted>.Read(file, $"{name}/table")), PositionModel.Of(method, file.Get<float>($"{name}/positions")));

    public void Write(ContainerWriter file, string name)
    {
        Table.Rows.Write(file, $"{name}/table");
        file.Add($"{name}/positions", Positions.Parameters);
    }

    /// <summary>Fills the workspace's posteriors, with a row for each produced word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Explain(ReadOnlySpan<int> producers, ReadOnlySpan<int> produced, Workspace work, Span<float> statistics)
    {
        work.Emissions.Reset(produced.Length, producers.Length);
        work.Slots.Clear();
        for (int column = 0; column <= producers.Length; column++)
        {
            int producer = column == 0 ? TranslationTable.NoWord : producers[column - 1];
            for (int row = 1; row <= produced.Length; row++)
            {
                int slot = Table.Find(producer, produced[row - 1]);
                work.Emissions[row, column] = slot < 0 ? TranslationTable.Floor : Table.Rows.Items[slot].Weight;
                work.Slots.Add(slot);
            }
        }

        Positions.Explain(work.Emissions, work.Posteriors, work.Hmm, statistics);
    }

    /// <summary>One pass of EM.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DirectionalModel Improve(ParallelCorpus corpus, PriorPair[] priors, float least, Job job)
    {
        double[] counts = new double[Table.Rows.Items.Length], totals = new double[Positions.StatisticCount];
        float[] statistics = new float[totals.Length];
        var work = new Workspace();
        for (int pair = 0; pair < corpus.Count; pair++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            Explain(corpus.Source[pair], corpus.Target[pair], work, statistics);
            work.AddPosteriorsTo(counts);
            for (int index = 0; index < totals.Length; index++)
                (totals[index], statistics[index]) = (totals[index] + statistics[index], 0);
        }

        foreach (PriorPair prior in priors)
        {
            if (Table.Find(prior.Source, prior.Target) is >= 0 and int slot)
                counts[slot] += PriorWeight * prior.Weight;
        }

        return new(
            Table.Reestimate(counts, sparse: Positions is DiagonalPositions, least),
            Positions.Reestimate(Array.ConvertAll(totals, total => (float)total)));
    }

    internal sealed class Workspace
    {
        public Grid Emissions { get; } = new();

        public Grid Posteriors { get; } = new();

        public ForwardBackward Hmm { get; } = new();

        /// <summary>Each cell's place in the table, column by column.</summary>
        public Arena<int> Slots { get; } = new();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void AddPosteriorsTo(double[] counts)
        {
            for (int column = 0, cell = 0; column <= Posteriors.Columns; column++)
            {
                for (int row = 1; row <= Posteriors.Rows; row++, cell++)
                {
                    if (Slots[cell] >= 0)
                        counts[Slots[cell]] += Posteriors[row, column];
                }
            }
        }
    }
}
