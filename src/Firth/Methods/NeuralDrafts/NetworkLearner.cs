using System.Diagnostics;
using Firth.Distribution;
using Firth.Infrastructure;
using Firth.Methods.Common;
using Firth.Neural.Transformers;
using Firth.Storage;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Methods.NeuralDrafts;

/// <summary>Chooses a network and its schedule for a corpus, and trains it, with checkpoints in the work folder if there is one.</summary>
internal static class NetworkLearner
{
    /// <summary>The target pieces that a network sees in all, unless it is given a time.</summary>
    private const long MostPieces = 30_000_000;

    /// <summary>Pairs are made of untranslated text only as far as all can still be read a few times.</summary>
    private const long MostWords = MostPieces / 6, MadeWordsPerWord = 3;

    private const int MostEpochs = 60, FewestSteps = 20;

    /// <summary>Drafting and rescoring a word, as often as tuning does, takes as long as learning from so many pieces.</summary>
    private const int PiecesPerTuningWord = 16;

    private const string CheckpointName = "checkpoint";

    private static readonly TimeSpan BetweenCheckpoints = TimeSpan.FromMinutes(1), BetweenNotes = TimeSpan.FromMinutes(5);

    /// <param name="data">The text.</param>
    /// <param name="time">How long to train for. The number of steps then depends on the machine.</param>
    /// <param name="tuningWords">The length of the text that it will be tuned on, for which it leaves some of that time.</param>
    public static NetworkPart? Train(TrainingData data, TimeSpan? time, int tuningWords)
    {
        Job job = data.Job;
        var clock = Stopwatch.StartNew();
        (JointPieces pieces, PiecePair[] pairs) = Prepare(data);
        if (pairs is [])
            return null;

        using WorkFolder? folder = data.Stages.Folder?.Borrow().For("network", file =>
        {
            data.Corpus.Write(file, "corpus");
            data.MonolingualTarget.Sentences.Write(file, "target-text");
            file.Add<long>("options", [job.Seed, data.Options.TimeBudget?.Ticks ?? 0]);
        });
        Checkpoint? saved = folder is null ? null : Checkpoint.Read(folder);
        var shape = new TransformerShape(pieces.Count, pieces.TargetCount);
        double stepsPerEpoch = pairs.Sum(pair => pair.Target.Length + 1.0) / new Schedule(1).BatchLength;
        int mostSteps = (int)Math.Max(FewestSteps, MostEpochs * stepsPerEpoch);
        double wanted = MostPieces / new Schedule(1).BatchLength;
        if (time is { } budget)
        {
            TimeSpan step = TimeOfStep(shape, pairs, job);
            TimeSpan rest = clock.Elapsed + (step * PiecesPerTuningWord * tuningWords / new Schedule(1).BatchLength);
            time = rest < budget / 2 ? budget - rest : budget / 2;
            wanted = time.Value / step;
        }

        int steps = saved?.Steps ?? (int)Math.Clamp(wanted, FewestSteps, mostSteps);

        // The more often a network sees the same pairs, the more it must be kept from learning them by heart.
        shape = shape with { Dropout = (float)Math.Clamp(0.05 * Math.Log2(steps / stepsPerEpoch / 1.5), 0.02, 0.23) };
        var network = new Transformer(shape);
        using var trainer = new TransformerTrainer(network, pairs, new(steps), job);
        job.Note(Invariant(
            $"Training a network of {network.Tensors.WeightCount / 1e6:F1} million weights for {steps / stepsPerEpoch:F1} epochs."));
        if (saved is not null)
        {
            job.Note(Invariant($"Resuming the network at step {saved.Done:N0} of {steps:N0}."));
            trainer.Resume(saved.Done, saved.State);
        }

        Run(trainer, time is { } whole ? new Pace(whole, trainer.StepsDone, steps, FewestSteps, mostSteps) : null, folder, job);
        return new(pieces, shape, ByteWeights.Of(network));
    }

    public static int PieceCountFor(ParallelCorpus corpus) => Math.Clamp((int)(7.5 * Math.Sqrt(corpus.Target.TokenCount)), 300, 8000);

    /// <summary>Made pairs start with a boundary, so that the network can tell them from real ones (Caswell and others 2019).</summary>
    private static (JointPieces, PiecePair[]) Prepare(TrainingData data)
    {
        long real = data.Corpus.Target.TokenCount;
        ParallelCorpus? made = BackTranslation.Make(data, Math.Min(MadeWordsPerWord * real, MostWords - real));
        data.Job.Report("Cutting words for the network");
        ParallelCorpus all = made is null
            ? data.Corpus
            : new ParallelCorpus(Join(data.Corpus.Source, made.Source), Join(data.Corpus.Target, made.Target));
        var pieces = JointPieces.Learn(all, PieceCountFor(all), data.Job.Cancellation);
        IEnumerable<PiecePair> marked = (made is null ? [] : pieces.Cut(made))
            .Select(pair => pair with { Source = [TransformerShape.Boundary, .. pair.Source] })
            .Where(pair => pair.Source.Length < TransformerShape.LongestSentence);
        return (pieces, [.. pieces.Cut(data.Corpus), .. marked]);

        static Corpus Join(Corpus first, Corpus second) => Corpus.FromWords(first.Spelled.Concat(second.Spelled));
    }

    private static void Run(TransformerTrainer trainer, Pace? pace, WorkFolder? folder, Job job)
    {
        (var clock, int first, double loss) = (Stopwatch.StartNew(), trainer.StepsDone, 0);
        (TimeSpan nextCheckpoint, TimeSpan nextNote) = (BetweenCheckpoints, BetweenNotes / 10);
        try
        {
            while (trainer.StepsDone < trainer.Schedule.Steps)
            {
                job.Report("Training the network", (double)trainer.StepsDone / trainer.Schedule.Steps);
                loss += (trainer.Step().Loss - loss) / Math.Min(50, trainer.StepsDone - first);
                if (!double.IsFinite(loss))
                    throw new InvalidOperationException("The network's training diverged. Try another --seed.");
                if (pace is not null)
                    trainer.Schedule = trainer.Schedule with { Steps = pace.StepsThatFit(trainer.StepsDone, clock.Elapsed) };
                if (clock.Elapsed > nextCheckpoint)
                {
                    nextCheckpoint = clock.Elapsed + BetweenCheckpoints;
                    Save();
                }

                if (clock.Elapsed > nextNote)
                {
                    nextNote = clock.Elapsed + BetweenNotes;
                    (int done, int steps) = (trainer.StepsDone, trainer.Schedule.Steps);
                    double minutes = Math.Ceiling(clock.Elapsed.TotalMinutes * (steps - done) / (done - first));
                    job.Note(Invariant($"Network: step {done:N0} of {steps:N0}, loss {loss:F2}, {minutes:F0} min to go."));
                }
            }
        }
        catch (OperationCanceledException)
        {
            Save();
            throw;
        }

        Save();

        void Save()
        {
            if (folder is null)
                return;
            ContainerWriter.Write(folder.PathOf(CheckpointName), ContainerKind.Checkpoint, file =>
            {
                file.Add<int>("steps", [trainer.Schedule.Steps, trainer.StepsDone]);
                file.Add<float>("state", trainer.Optimizer.State.Values);
            });
        }
    }

    /// <summary>The first step, which compiles the code, is not counted.</summary>
    private static TimeSpan TimeOfStep(TransformerShape shape, PiecePair[] pairs, Job job)
    {
        const int Steps = 5;
        using var trial = new TransformerTrainer(new(shape), pairs, new(Steps + 1), job);
        trial.Step();
        var clock = Stopwatch.StartNew();
        while (trial.StepsDone <= Steps)
            trial.Step();
        return clock.Elapsed / Steps;
    }

    private sealed record Checkpoint(int Steps, int Done, float[] State)
    {
        /// <summary>A copy, since the file is about to be replaced.</summary>
        public static Checkpoint? Read(WorkFolder folder)
        {
            using WorkFolder own = folder.Borrow();
            return own.TryOpen(CheckpointName) is { } file
                ? new(file.Get<int>("steps")[0], file.Get<int>("steps")[1], file.Get<float>("state").Span.ToArray())
                : null;
        }
    }
}
