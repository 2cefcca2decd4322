using System.CommandLine;
using Firth.Infrastructure;
using Firth.Input;
using Firth.LanguageModels;
using static System.FormattableString;
using static Firth.Cli.CommonOptions;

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

    private static Option<string> LanguageModelFile() => RequiredFile("--model", "An ARPA or binary language model.", "-m");

    private static OutputOption LanguageModelOutput() =>
        new("--output", "File to write: binary if *.firth or *.bin, else ARPA, gzipped if *.gz (default: standard output).", "-o");

    private static void Save(Invocation run, OutputOption output, Func<LanguageModel> make)
    {
        using LanguageModel model = make();
        run.Job.Note($"N-grams of each length: {string.Join(", ", model.NgramCounts)}.");
        if (run.Get(output) is var path && Invocation.IsFile(path))
            model.Write(path, run.Job);
        else
            model.WriteArpa(run.Terminal.Output, run.Job);
    }

    private sealed class Train : FirthCommand
    {
        private readonly Option<string?> _input = InputFile();
        private readonly OutputOption _output = LanguageModelOutput();
        private readonly Option<int?> _order = Count("--order", "Length of the longest n-grams (default: 5).");
        private readonly Option<int?> _prune = Count("--prune-from", "Leave out n-grams of N words or more that occur only once.");
        private readonly Option<bool> _tokenized = Tokenized();

        public Train()
            : base("train", "Estimate a Kneser-Ney model from text with one sentence a line.") =>
            Runs(Run, _input, _output, _order, _prune, _tokenized, Threads(), Encoding());

        private void Run(Invocation run)
        {
            Job job = run.Job;
            var options = new LanguageModelOptions
            {
                Order = run.Get(_order) ?? new LanguageModelOptions().Order,
                PruneFrom = run.Get(_prune),
                Tokenized = run.Get(_tokenized),
                Threads = job.Threads,
            };
            IEnumerable<string> sentences = run.ReadLines(run.Get(_input));
            Save(run, _output, () => LanguageModel.Train(sentences, options, job with { CollectsGarbage = true }));
        }
    }

    private sealed class Convert : FirthCommand
    {
        private readonly Option<string> _model = LanguageModelFile();
        private readonly OutputOption _output = LanguageModelOutput();
        private readonly Option<bool> _tokenized = Tokenized();

        public Convert()
            : base("convert", "Turn an ARPA model into a binary one that opens at once, or back.") =>
            Runs(Run, _model, _output, _tokenized, Threads(), Encoding());

        private void Run(Invocation run) =>
            Save(run, _output, () => LanguageModel.Open(run.Require(_model), run.Get(_tokenized), run.InputOptions, run.Job));
    }

    private sealed class Query : FirthCommand
    {
        private const int LinesPerBatch = 1024;

        private readonly Option<string> _model = LanguageModelFile();
        private readonly Option<string?> _input = InputFile();
        private readonly OutputOption _output = Output();
        private readonly Option<bool> _tokenized = Tokenized();

        public Query()
            : base("query", "Write each line's log10 probability, and the whole text's perplexity on standard error.") =>
            Runs(Run, _model, _input, _output, _tokenized, Threads(), Encoding());

        /// <summary>From a pipe, a batch is the lines that have arrived, since the sender may wait for their scores.</summary>
        private static IEnumerable<string[]> Batches(TextInput text, bool isLive)
        {
            while (text.ReadLine() is { } first)
            {
                List<string> lines = [first];
                while (lines.Count < LinesPerBatch && (!isLive || text.Window.Contains('\n')) && text.ReadLine() is { } line)
                    lines.Add(line);
                yield return [.. lines];
            }
        }

        private void Run(Invocation run)
        {
            Job job = run.Job;
            string? path = run.Get(_input);
            using ByteInput bytes = Invocation.IsFile(path)
                ? ByteInput.Open(path)
                : ByteInput.Over(run.Terminal.Input, Invocation.NameOf(path));
            TextScore total = default;
            run.Write(run.Get(_output), output =>
            {
                using var model = LanguageModel.Open(run.Require(_model), run.Get(_tokenized), run.InputOptions, job);
                IEnumerable<string[]> batches = Batches(new(bytes, run.InputOptions), bytes.IsLive);
                foreach (TextScore[] scores in OrderedParallel.Select(batches, model.ScoreAll, job))
                {
                    foreach (TextScore score in scores)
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
