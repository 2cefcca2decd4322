using System.CommandLine;
using Firth.Distribution;
using Firth.Documents;
using Firth.Engine;
using Firth.Engine.Distributing;
using Firth.Engine.Translating;
using Firth.Formats;
using Firth.Infrastructure;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class TranslateCommand : FirthCommand
{
    private const string Lines = "lines";

    private static readonly OrderedDictionary<string, DocumentFormat> Formats = new()
    {
        ["text"] = DocumentFormat.PlainText,
        ["po"] = DocumentFormat.Po,
        ["xliff"] = DocumentFormat.Xliff,
        ["html"] = DocumentFormat.Html,
        ["srt"] = DocumentFormat.Srt,
    };

    private readonly ClusterOptions _cluster = new();
    private readonly Option<string> _model = ModelFile();
    private readonly Option<string?> _input = Input();
    private readonly Option<string?> _output = Output();
    private readonly Option<int?> _beam = Count("--beam", "Partial translations kept at each step (default: 100). More is slower.");
    private readonly Option<int?> _nbest = Count("--nbest", "Give up to N distinct translations of each line.");
    private readonly Option<bool> _json = Flag("--json", "Write one JSON object a line, with tokens, links, phrases and confidence.");
    private readonly Option<string?> _glossary = File("--glossary", "Terms that must be translated as given: TSV, CSV, xlsx or TBX.");
    private readonly Option<bool> _noExactMatches =
        Flag("--no-exact-matches", "Translate afresh even a text that has an approved translation.");

    private readonly Option<string?> _format = new Option<string?>("--format")
    {
        Description = "What the input is (default: by its name, or else lines).",
    }.AcceptOnlyFromAmong([Lines, .. Formats.Keys]);

    public TranslateCommand()
        : base("translate", "Translate lines of text, or a PO, XLIFF, HTML, SRT or plain-text document.") =>
        Runs(Run,
            [_model, _input, _output, _beam, _nbest, _json, _glossary, _noExactMatches, _format, .. _cluster.All, Encoding(), Threads()]);

    private void Run(Invocation run)
    {
        using var model = Model.Open(run.Require(_model));
        var options = new TranslationOptions
        {
            Beam = run.Get(_beam),
            Alternatives = (run.Get(_nbest) ?? 1) - 1,
            Explain = run.Get(_json),
            Glossary = run.Get(_glossary) is { } path
                ? [.. DictionaryReader.Read(path, model.SourceLanguage, model.TargetLanguage, run.InputOptions)]
                : null,
            ExactMatches = !run.Get(_noExactMatches),
            Threads = run.Job.Threads,
        };
        var translator = new Translator(model, options);
        IScheduler? scheduler = _cluster.Scheduler(run);
        if (FormatOf(run, model) is { } format)
        {
            if (scheduler is not null)
                throw new InputException("--slurm shares out lines, and the input is a document. Leave it out, or add --format lines.");
            TranslateDocument(run, translator, new() { Format = format, Encoding = run.InputOptions.Encoding });
            return;
        }

        IEnumerable<string> lines = run.ReadLines(run.Get(_input)).Select(new LanguageCheck(model, run.Job.Progress).Watch);
        if (scheduler is null)
            WriteAll(run, translator.TranslateAll(lines, run.Job.Cancellation));
        else
            TranslateOnCluster(run, scheduler, options, lines);
    }

    // The folder is new each time, since the model may have learned something since an earlier run.
    private void TranslateOnCluster(Invocation run, IScheduler scheduler, TranslationOptions options, IEnumerable<string> lines)
    {
        string folder = Path.Combine(_cluster.Work(run) ?? ".", $"firth-translate-{Guid.NewGuid():N}");
        using (var work = new WorkFolder(folder, run.Job))
            WriteAll(run, TranslationTask.Submit(run.Require(_model), options, lines, new(work, scheduler, _cluster.Shards(run)), run.Job));
        Directory.Delete(folder, recursive: true);
    }

    /// <summary>The kind of document, or null for lines.</summary>
    private DocumentFormat? FormatOf(Invocation run, Model model)
    {
        bool describesLines = run.Get(_json) || run.Get(_nbest) is not null;
        DocumentFormat? format = run.Get(_format) switch
        {
            Lines => null,
            { } name => Formats[name],
            null => DocumentTranslator.FormatOf(run.Get(_input) ?? "") is var named
                && named == DocumentFormat.PlainText && (describesLines || model.Contents.Text.Tokenizer.IsPrepared) ? null : named,
        };
        return format is not null && describesLines
            ? throw new InputException(
                "--json and --nbest describe lines, and the input is a document. Leave them out, or add --format lines.")
            : format;
    }

    private void TranslateDocument(Invocation run, Translator translator, DocumentOptions options)
    {
        Job job = run.Job;
        string? path = run.Get(_input) is "-" ? null : run.Get(_input);
        if (path is not null && run.Get(_output) is not (null or "-") and string destination)
        {
            translator.TranslateDocument(path, destination, options, job.Progress, job.Cancellation);
            return;
        }

        using Stream? file = path is null ? null : System.IO.File.OpenRead(path);
        if (run.Get(_output) is not (null or "-") and string output)
            Storage.AtomicFile.Write(output, Translate);
        else
            Translate(run.Terminal.Output);

        void Translate(Stream into) =>
            translator.TranslateDocument(
                file ?? run.Terminal.Input, into, path ?? "standard input", options, job.Progress, job.Cancellation);
    }

    private void WriteAll(Invocation run, IEnumerable<Translation> translations)
    {
        run.Write(run.Get(_output), output =>
        {
            foreach ((int line, Translation translation) in translations.Index())
            {
                Write(run, output, line, translation);

                // Whoever is at the other end of a pipe may be waiting for this line before sending the next.
                if (output == run.Output)
                    output.Flush();
            }
        });
    }

    private void Write(Invocation run, TextWriter output, int line, Translation translation)
    {
        if (run.Get(_json))
        {
            output.WriteJsonLine(translation);
        }
        else if (run.Get(_nbest) is null)
        {
            output.WriteLine(OnOneLine(translation));
        }
        else
        {
            // The text comes last, so that it may hold anything.
            foreach (Translation candidate in translation.Alternatives.Prepend(translation))
                output.WriteLine($"{line}\t{candidate.Score:F3}\t{OnOneLine(candidate)}");
        }
    }

    // An approved translation may have been wrapped, but line N out must be line N in.
    private static string OnOneLine(Translation translation) => translation.Text.Replace("\r\n", " ").Replace('\n', ' ');
}
