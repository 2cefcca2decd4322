using System.Diagnostics;
using Firth.Distribution;
using Firth.Infrastructure;
using Firth.Methods.Common;
using Firth.Neural.Transformers;
using Firth.Storage;
using static System.FormattableString;

namespace Firth.Methods.NeuralDrafts;

/// <summary>Chooses a network and its schedule for a corpus, and trains it, with checkpoints in the work folder if there is one.</summary>
internal static class NetworkLearner
{
    /// <summary>The target pieces that a network sees in all, unless it is given a time. That takes two cores about 50 minutes.</summary>
    private const long MostPieces = 33_000_000;

    private const int MostEpochs = 80, FewestSteps = 20;
    private const string CheckpointName = "checkpoint";

    private static readonly TimeSpan BetweenCheckpoints = TimeSpan.FromMinutes(1), BetweenNotes = TimeSpan.FromMinutes(5);

    /// <param name="data">The text.</param>
    /// <param name="time">How long to train for. The number of steps then depends on the machine.</param>
    public static NetworkPart? Train(TrainingData data, TimeSpan? time)
    {
        Job job = data.Job;
        job.Report("Cutting words for the network");
        int pieceCount = Math.Clamp((int)(7.5 * Math.Sqrt(data.Corpus.Target.TokenCount)), 300, 8000);
        var pieces = JointPieces.Learn(data.Corpus, pieceCount, job.Cancellation);
        PiecePair[] pairs = pieces.Cut(data.Corpus);
        if (pairs is [])
            return null;

        using WorkFolder? folder = data.Stages.Folder?.Borrow().For("network", file =>
        {
            data.Corpus.Write(file, "corpus");
            file.Add<long>("options", [job.Seed, data.Options.TimeBudget?.Ticks ?? 0]);
        });
        (int Steps, int Done, float[] State)? saved = folder is null ? null : ReadCheckpoint(folder);
        var shape = new TransformerShape(pieces.Count, pieces.TargetCount);
        double stepsPerEpoch = pairs.Sum(pair => pair.Target.Length + 1.0) / new Schedule(1).BatchLength;
        int steps = saved?.Steps ?? (int)Math.Max(FewestSteps, Math.Min(
            MostEpochs * stepsPerEpoch, time is { } budget
                ? budget / TimeOfStep(shape, pairs, job)
                : MostPieces / new Schedule(1).BatchLength));

        // The more often a network sees the same pairs, the more it must be kept from learning them by heart.
        shape = shape with { Dropout = (float)Math.Clamp(0.03 + 0.045 * Math.Log2(steps / stepsPerEpoch / 3), 0.03, 0.3) };
        var network = new Transformer(shape);
        using var trainer = new TransformerTrainer(network, pairs, new(steps), job);
        job.Note(Invariant(
            $"Training a network of {network.Tensors.WeightCount / 1e6:F1} million weights for {steps / stepsPerEpoch:F1} epochs."));
        if (saved is var (_, done, state))
        {
            job.Note(Invariant($"Resuming the network at step {done:N0} of {steps:N0}."));
            trainer.Resume(done, state);
        }

        Run(trainer, steps, folder, job);
        return new(pieces, shape, ByteWeights.Of(network));
    }

    private static void Run(TransformerTrainer trainer, int steps, WorkFolder? folder, Job job)
    {
        (var clock, int first, double loss) = (Stopwatch.StartNew(), trainer.StepsDone, 0);
        (TimeSpan nextCheckpoint, TimeSpan nextNote) = (BetweenCheckpoints, BetweenNotes / 10);
        try
        {
            while (trainer.StepsDone < steps)
            {
                job.Report("Training the network", (double)trainer.StepsDone / steps);
                loss += (trainer.Step().Loss - loss) / Math.Min(50, trainer.StepsDone - first);
                if (!double.IsFinite(loss))
                    throw new InvalidOperationException("The network's training diverged. Try another --seed.");
                if (clock.Elapsed > nextCheckpoint)
                {
                    nextCheckpoint = clock.Elapsed + BetweenCheckpoints;
                    Save();
                }

                if (clock.Elapsed > nextNote)
                {
                    nextNote = clock.Elapsed + BetweenNotes;
                    double minutes = clock.Elapsed.TotalMinutes * (steps - trainer.StepsDone) / (trainer.StepsDone - first);
                    job.Note(Invariant(
                        $"Network: step {trainer.StepsDone:N0} of {steps:N0}, loss {loss:F2}, {Math.Ceiling(minutes):F0} min to go."));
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
                file.Add<int>("steps", [steps, trainer.StepsDone]);
                file.Add<float>("state", trainer.Optimizer.State.Values);
            });
        }
    }

    /// <summary>A copy, since the file is about to be replaced.</summary>
    private static (int Steps, int Done, float[] State)? ReadCheckpoint(WorkFolder folder)
    {
        using WorkFolder own = folder.Borrow();
        return own.TryOpen(CheckpointName) is { } file
            ? (file.Get<int>("steps")[0], file.Get<int>("steps")[1], file.Get<float>("state").Span.ToArray())
            : null;
    }

    /// <summary>The first step, which compiles the code, is not counted.</summary>
    private static TimeSpan TimeOfStep(TransformerShape shape, PiecePair[] pairs, Job job)
    {
        const int Steps = 10;
        using var trial = new TransformerTrainer(new(shape), pairs, new(Steps + 1), job);
        trial.Step();
        var clock = Stopwatch.StartNew();
        while (trial.StepsDone <= Steps)
            trial.Step();
        return clock.Elapsed / Steps;
    }
}
