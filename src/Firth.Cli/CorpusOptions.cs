using System.CommandLine;
using Firth.Alignment;
using Firth.Formats;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli;

/// <summary>The options through which a command is given sentence pairs.</summary>
internal sealed class CorpusOptions
{
    private readonly Option<string?> _source = File("--source", "Source text, one sentence a line.");
    private readonly Option<string?> _target = File("--target", "Its translation, line by line.");
    private readonly Option<string[]> _corpus = Files("--corpus", $"Files or folders of pairs: {PairFormats}.");
    private readonly Option<string?> _from = From();
    private readonly Option<string?> _to = To();

    public CorpusOptions() => All = [_source, _target, _corpus, _from, _to, Encoding()];

    /// <summary>The options to add to the command, <c>--encoding</c> among them.</summary>
    public Option[] All { get; }

    public bool IsGiven(Invocation run) => run.HasAny(_source, _target, _corpus);

    public (string From, string To) RequireLanguages(Invocation run) => (run.Get(_from), run.Get(_to)) is ([_, ..] from, [_, ..] to)
        ? (from, to)
        : throw new InputException("Name both languages, as in --from en --to es.");

    /// <summary>How to align these pairs, as <c>align</c> and <c>glossary</c> both do.</summary>
    public AlignerOptions ForAligner(Invocation run, Option<bool> tokenized, Option<string?> dictionary) => new()
    {
        Tokenized = run.Get(tokenized),
        SourceLanguage = run.Get(_from),
        TargetLanguage = run.Get(_to),
        Dictionary = run.ReadDictionary(dictionary, run.Get(_from), run.Get(_to)),
    };

    /// <summary>The pairs. The languages given here, a model's perhaps, stand in for absent options.</summary>
    public IEnumerable<SentencePair> Read(Invocation run, string? from = null, string? to = null) =>
        (run.Get(_source), run.Get(_target), run.Get(_corpus) ?? []) switch
        {
            ({ } source, { } target, []) => CorpusReader.Read(source, target, run.InputOptions),
            (null, null, [_, ..] paths) => CorpusReader.Read(paths, run.Get(_from) ?? from, run.Get(_to) ?? to, run.InputOptions),
            (null, null, _) => throw new InputException("No text was given. Give --source and --target, or --corpus."),
            (_, _, []) => throw new InputException("--source and --target go together. Give both, or give --corpus."),
            _ => throw new InputException("Give either --source and --target, or --corpus, but not both."),
        };
}
