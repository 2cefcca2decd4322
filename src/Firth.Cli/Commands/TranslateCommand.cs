using System.CommandLine;
using Firth.Cli.Distributing;
using Firth.Distribution;
using Firth.Documents;
using Firth.Engine;
using Firth.Input;
using Firth.Pipeline;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class TranslateCommand : FirthCommand
{
    private readonly ClusterOptions _cluster = new();
    private readonly Option<string> _model = ModelFile();
    private readonly Option<string?> _input = InputFile();
    private readonly OutputOption _output = Output();
    private readonly Option<int?> _beam = Beam();
    private readonly Option<int?> _nbest = Count("--nbest", "Give up to N distinct translations of each line.");
    private readonly Option<bool> _json = Flag("--json", "Write a line of JSON for each line, with tokens, links, phrases and confidence.");
    private readonly Option<string?> _glossary = Terms();
    private readonly Option<string?> _project = Word("--project", "NAME", "Also use the corrections that were learned for this project.");
    private readonly Option<bool> _redraft = Redraft();
    private readonly Option<bool> _noExactMatches = Flag("--no-exact-matches", "Translate afresh a text that has an approved translation.");

    private readonly Choice<DocumentFormat?> _format = new(
        "--format", "What the input is (default: by its name or content, or else lines).",
        [("lines", null), .. FormatRegistry.All.Select(format => (format.Name, (DocumentFormat?)format.Kind))]);

    public TranslateCommand()
        : base("translate", "Translate lines of text, a document, or a folder of documents.")
    {
        _input.Description = "File or folder to read (default: standard input).";
        (_output.MayReplace, _output.IsFolder) = (_input, run => Directory.Exists(run.Get(_input)));
        Runs(Run,
        [
            _model, _input, _output, _beam, _nbest, _json, _glossary, _noExactMatches, _redraft, _format, _project, .. _cluster.All,
            Encoding(), Threads(),
        ]);
    }

    // An approved translation may have been wrapped, but line N out must be line N in.
    private static string OnOneLine(Translation translation) => translation.Text.Replace("\r\n", " ").Replace('\n', ' ');

    private void Run(Invocation run)
    {
        using Model model = run.OpenModel(_model);
        var options = new TranslationOptions
        {
            Beam = run.Get(_beam),
            Alternatives = (run.Get(_nbest) ?? 1) - 1,
            Explain = run.Get(_json),
            Glossary = run.ReadGlossary(_glossary, model.SourceLanguage, model.TargetLanguage),
            ExactMatches = !run.Get(_noExactMatches),
            Project = run.Get(_project),
            Threads = run.Job.Threads,
        };
        var translator = new Translator(model, options);
        IScheduler? scheduler = _cluster.Scheduler(run);
        if (Directory.Exists(run.Get(_input)))
        {
            TranslateFolder(run, translator, scheduler);
            return;
        }

        using ByteInput input = run.OpenInput(run.Get(_input));
        if (IsDocument(run, input, model))
        {
            DocumentFormat? format = run.Get<string?>(_format) is { } word ? _format.ValueOf(word) : null;
            Documents(run, translator, scheduler)
                .Translate(input, format, translated => run.WriteBytes(run.Get(_output), translated.CopyTo));
            return;
        }

        IEnumerable<string> lines = new TextInput(input, run.InputOptions).ReadLines()
            .Select(new LanguageCheck(model.Live, run.Job.Progress).Watch);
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
        {
            var cluster = new Cluster(work, scheduler, _cluster.Shards(run));
            WriteAll(run, TranslationTask.Submit(run.Require(_model), options, lines, cluster, run.Job));
        }

        Directory.Delete(folder, recursive: true);
    }

    private bool IsDocument(Invocation run, ByteInput input, Model model)
    {
        if (run.Get<string?>(_format) is { } word)
            return _format.ValueOf(word) is not null;
        return FormatRegistry.ByName(input.Name)?.Kind == DocumentFormat.PlainText
            ? !run.HasAny(_json, _nbest) && !model.Contents.Text.Tokenizer.IsPrepared
            : FormatRegistry.IsDocument(input);
    }

    private DocumentTranslator Documents(Invocation run, Translator translator, IScheduler? scheduler)
    {
        if (run.FirstGiven(_json, _nbest) is { } forLines)
            throw new InputException($"{forLines.Name} describes lines, and the input is a document. Leave it out, or add --format lines.");
        if (scheduler is not null)
            throw new InputException("--slurm shares out lines, and the input is a document. Leave it out, or add --format lines.");
        var options = new DocumentOptions { Encoding = run.InputOptions.Encoding, Redraft = run.Get(_redraft) };
        return translator.ForDocuments(options, run.Job.Progress, run.Job.Cancellation);
    }

    private void TranslateFolder(Invocation run, Translator translator, IScheduler? scheduler)
    {
        (string input, string? output) = (run.Get(_input)!, run.Get(_output));
        if (!Invocation.IsFile(output))
            throw InputException.In(input, "this is a folder. Name one to write to with -o.");
        if (run.HasAny(_format))
            throw new InputException("In a folder, each file's name tells its format. Leave out --format.");
        var updater = new TreeUpdater(Documents(run, translator, scheduler));
        updater.UpdateFolder(input, output);
        run.Job.Note($"{output}: {TreeUpdater.Describe(updater.Report)}");
        UpdateCommand.Conclude([updater.Report]);
    }

    private void WriteAll(Invocation run, IEnumerable<Translation> translations) => run.Write(run.Get(_output), output =>
    {
        foreach ((int line, Translation translation) in translations.Index())
        {
            Write(run, output, line, translation);

            // Whoever is at the other end of a pipe may be waiting for this line before sending the next.
            if (output == run.Output)
                output.Flush();
        }
    });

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
}
