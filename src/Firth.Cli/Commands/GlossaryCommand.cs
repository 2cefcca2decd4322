using System.CommandLine;
using Firth.Alignment;
using Firth.Documents;
using Firth.Engine;
using Firth.Glossaries;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Text;
using static System.FormattableString;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class GlossaryCommand : FirthCommand
{
    private readonly CorpusOptions _corpus = new();
    private readonly Option<string?> _model = File("--model", "A translation model, whose training text is used.", "-m");
    private readonly Option<bool> _tokenized = Tokenized();
    private readonly Option<string?> _dictionary = File("--dictionary", "Known translations, which help to link the words.");
    private readonly OutputOption _output = Output();
    private readonly Choice<GlossaryFormat> _format = Choice.Of<GlossaryFormat>("--format", "What to write (default: by -o, or else tsv).");
    private readonly Option<int?> _top = Count("--top", "Write only the best entries.");
    private readonly Option<int?> _minCount = Count("--min-count", "The fewest times that a translation must occur (default: 2).");
    private readonly Option<int?> _maxWords = Count("--max-words", "The most words in a source term (default: 4).");
    private readonly Option<bool> _headwords = Flag("--headwords", "Write a dictionary instead: every word, with its forms and senses.");
    private readonly Option<string?> _references = File("--references", "For each line of --source, its verse or other reference.");
    private readonly Option<string[]> _document = Files("--document", "Keep only what occurs in these documents.");
    private readonly Option<bool> _lexical = Flag("--lexical", "Write the lexical table instead: word pairs with both probabilities.");

    public GlossaryCommand()
        : base("glossary", "Find the terms of translated text, and their translations.")
    {
        _output.Formats = run => run.HasAny(_format) ? null : [".tsv", ".csv", ".tbx", ".lift"];
        Runs(Run,
        [
            .. _corpus.All, _model, _tokenized, _dictionary, _output, _format, _top, _minCount, _maxWords, _headwords, _references,
            _document, _lexical, Threads(), Seed(),
        ]);
    }

    private void Run(Invocation run)
    {
        if (run.HasAny(_model) == _corpus.IsGiven(run))
            throw new InputException("Give either a model with --model, or text with --corpus or with --source and --target.");
        if (run.HasAny(_model) && run.HasAny(_dictionary))
            throw new InputException("--dictionary helps to link words, and a model's words are already linked. Leave one out.");

        if (run.HasAny(_references) && (run.HasAny(_model) || !(run.Get(_headwords) || Format(run) == GlossaryFormat.Lift)))
            throw new InputException("--references is for the examples of a dictionary. Give it with --source, --target and --headwords.");
        if (run.Get(_lexical))
            WriteLexicalTable(run);
        else
            WriteGlossary(run);
    }

    private void WriteGlossary(Invocation run)
    {
        GlossaryFormat format = Format(run);
        if (format is GlossaryFormat.Tbx or GlossaryFormat.Lift && run.Get(_model) is null)
            _corpus.RequireLanguages(run);
        var defaults = new GlossaryOptions();
        var options = new GlossaryOptions
        {
            Limit = run.Get(_top),
            LeastCount = run.Get(_minCount) ?? defaults.LeastCount,
            MostWords = run.Get(_maxWords) ?? defaults.MostWords,
            Document = run.Get(_document) is [_, ..] documents
                ? [.. documents.SelectMany(document => DocumentLines.Sources(ByteInput.Open(document), run.InputOptions))]
                : null,
        };

        Job job = run.Job;
        using Model? model = run.Get(_model) is { } path ? Model.Open(path) : null;
        if (run.Get(_headwords) || format == GlossaryFormat.Lift)
        {
            Wordbook dictionary =
                model?.ExtractDictionary(options, job) ?? Wordbook.Extract(ReadWithReferences(run), Training(run), options, job);
            job.Note($"Found {dictionary.Headwords.Count:N0} headwords.");
            run.Write(run.Get(_output), output => dictionary.Write(output, format));
            return;
        }

        Glossary glossary = model?.ExtractGlossary(options, job) ?? Glossary.Extract(_corpus.Read(run), Training(run), options, job);
        if (glossary.Entries.Count == 0)
            job.Warn($"No term was translated in the same way {options.LeastCount} times. Give more text, or a lower --min-count.");
        run.Write(run.Get(_output), output => glossary.Write(output, format));
    }

    private IEnumerable<SentencePair> ReadWithReferences(Invocation run) => run.HasAny(_references)
        ? _corpus.Read(run).Zip(
            _corpus.WithOtherSource(_references, run).ToArray(), (pair, line) =>
                pair with { Context = line.Source is "" ? null : line.Source })
        : _corpus.Read(run);

    private void WriteLexicalTable(Invocation run)
    {
        if (Format(run) != GlossaryFormat.Tsv || run.HasAny(_top, _minCount, _maxWords, _headwords, _document))
        {
            throw new InputException("--lexical writes the whole table, separated by tabs. Leave out the options for glossaries, "
                + "and name no .csv or .tbx file.");
        }

        using WordAligner aligner = run.Get(_model) is { } path
            ? WordAligner.Open(path)
            : WordAligner.Train(_corpus.Read(run), Training(run), run.Job).Aligner;
        run.Write(run.Get(_output), output =>
        {
            foreach (WordTranslation row in aligner.LexicalTable())
                output.WriteLine(Invariant($"{row.Source}\t{row.Target}\t{row.TargetGivenSource:G5}\t{row.SourceGivenTarget:G5}"));
        });
    }

    private GlossaryFormat Format(Invocation run) => run.Get(_format) ?? Path.GetExtension(run.Get(_output))?.ToLowerInvariant() switch
    {
        ".csv" => GlossaryFormat.Csv,
        ".tbx" => GlossaryFormat.Tbx,
        ".lift" => GlossaryFormat.Lift,
        _ => GlossaryFormat.Tsv,
    };

    private AlignerOptions Training(Invocation run) => _corpus.ForAligner(run, _tokenized, _dictionary);
}
