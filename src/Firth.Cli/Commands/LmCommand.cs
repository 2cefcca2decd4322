using System.CommandLine;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Storage;
using static System.FormattableString;

namespace Firth.Cli.Commands;

internal sealed class LmCommand : FirthCommand
{
    public LmCommand()
        : base("lm", "Train an n-gram language model, or score text with one.")
    {
        Add(new Train());
        Add(new Query());
        Add(new Convert());
    }

    private static Option<string> ModelOption() => CommonOptions.RequiredFile("--model", "An ARPA or binary language model.", "-m");

    private static Option<string?> ModelOutputOption() => CommonOptions.File(
        "--output", "File to write: binary if *.firth or *.bin, else ARPA, gzipped if *.gz (default: standard output).", "-o");

    /// <summary>Checks that the model can be written before spending time on making it.</summary>
    private static void Save(Invocation invocation, string? path, Func<LanguageModel> make)
    {
        if (path is not (null or "-"))
            AtomicFile.CheckWritable(path);
        using LanguageModel model = make();
        invocation.Job.Note($"N-grams of each length: {string.Join(", ", model.NgramCounts)}.");
        if (path is null or "-")
            model.WriteArpa(invocation.Terminal.Output, invocation.Job);
        else
            model.Write(path, invocation.Job);
    }

    private sealed class Train : FirthCommand
    {
        private readonly Option<string?> _input = CommonOptions.Input();
        private readonly Option<string?> _output = ModelOutputOption();
        private readonly Option<int?> _order = CommonOptions.Count("--order", "Length of the longest n-grams (default: 5).");
        private readonly Option<int?> _prune =
            CommonOptions.Count("--prune-from", "Leave out n-grams of N words or more that occur only once.");
        private readonly Option<bool> _tokenized = CommonOptions.Tokenized();

        public Train()
            : base("train", "Estimate a Kneser-Ney model from text with one sentence on each line.") =>
            Runs(Run, _input, _output, _order, _prune, _tokenized, CommonOptions.Threads(), CommonOptions.Encoding());

        private void Run(Invocation invocation)
        {
            Job job = invocation.Job;
            var options = new LanguageModelOptions
            {
                Order = invocation.Get(_order) ?? new LanguageModelOptions().Order,
                PruneFrom = invocation.Get(_prune),
                Tokenized = invocation.Get(_tokenized),
                Threads = job.Threads,
            };
            IEnumerable<string> sentences = invocation.ReadLines(invocation.Get(_input));
            Save(invocation, invocation.Get(_output), () => LanguageModel.Train(sentences, options, job.Progress, job.Cancellation));
        }
    }

    private sealed class Convert : FirthCommand
    {
        private readonly Option<string> _model = ModelOption();
        private readonly Option<string?> _output = ModelOutputOption();
        private readonly Option<bool> _tokenized = CommonOptions.Tokenized();

        public Convert()
            : base("convert", "Turn an ARPA model into a binary one that opens at once, or back.") =>
            Runs(Run, _model, _output, _tokenized, CommonOptions.Threads(), CommonOptions.Encoding());

        private void Run(Invocation invocation) => Save(invocation, invocation.Get(_output), () =>
            LanguageModel.Open(invocation.Require(_model), invocation.Get(_tokenized), invocation.InputOptions, invocation.Job));
    }

    private sealed class Query : FirthCommand
    {
        private const int LinesPerBatch = 4096;

        private readonly Option<string> _model = ModelOption();
        private readonly Option<string?> _input = CommonOptions.Input();
        private readonly Option<string?> _output = CommonOptions.Output();
        private readonly Option<bool> _tokenized = CommonOptions.Tokenized();

        public Query()
            : base("query", "Write each line's log10 probability, and the whole text's perplexity on standard error.") =>
            Runs(Run, _model, _input, _output, _tokenized, CommonOptions.Threads(), CommonOptions.Encoding());

        /// <summary>From a pipe, a batch is the lines that have arrived, since the sender may wait for their scores.</summary>
        private static IEnumerable<string[]> Batches(TextInput text, bool isLive)
        {
            while (text.ReadLine() is { } first)
            {
                List<string> lines = [first];
                while ((isLive ? text.Window.Contains('\n') : lines.Count < LinesPerBatch) && text.ReadLine() is { } line)
                    lines.Add(line);
                yield return [.. lines];
            }
        }

        private void Run(Invocation invocation)
        {
            Job job = invocation.Job;
            using ByteInput bytes = invocation.Get(_input) is { } path and not "-"
                ? ByteInput.Open(path)
                : ByteInput.Over(invocation.Terminal.Input, "standard input");
            TextScore total = default;
            invocation.Write(invocation.Get(_output), output =>
            {
                using var model = LanguageModel.Open(
                    invocation.Require(_model), invocation.Get(_tokenized), invocation.InputOptions, job);
                foreach (string[] lines in Batches(new(bytes, invocation.InputOptions), bytes.IsLive))
                {
                    foreach (TextScore score in model.ScoreAll(lines, job))
                    {
                        output.WriteLine(Invariant($"{score.Log10Probability:F6}"));
                        total += score;
                    }

                    output.Flush();
                }
            });

            if (total.Tokens > 0)
            {
                job.Note(Invariant($"Perplexity {total.Perplexity:F4} with unknown words, {total.KnownPerplexity:F4} without; ")
                    + $"{total.UnknownTokens} unknown of {total.Tokens} tokens.");
            }
        }
    }
}
