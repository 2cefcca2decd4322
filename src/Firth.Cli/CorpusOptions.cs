using System.CommandLine;
using Firth.Formats;
using Firth.Text;

namespace Firth.Cli;

/// <summary>The options through which a command is given sentence pairs.</summary>
internal sealed class CorpusOptions
{
    private readonly Option<string?> _source = CommonOptions.File("--source", "Source text, one sentence a line.");
    private readonly Option<string?> _target = CommonOptions.File("--target", "Its translation, line by line.");

    private readonly Option<string[]> _corpus = CommonOptions.Files(
        "--corpus", "Files or folders of pairs: TMX, XLIFF, PO, MO, TSV, CSV, xlsx, JSON Lines or 'source ||| target'.");

    private readonly Option<string?> _from = FromOption();
    private readonly Option<string?> _to = ToOption();

    public CorpusOptions() => All = [_source, _target, _corpus, _from, _to, CommonOptions.Encoding()];

    /// <summary>The options to add to the command, <c>--encoding</c> among them.</summary>
    public Option[] All { get; }

    public static Option<string?> FromOption() => new("--from") { Description = "Source language, such as en.", HelpName = "LANG" };

    public static Option<string?> ToOption() =>
        new("--to") { Description = "Target language, such as es or pt-BR.", HelpName = "LANG" };

    public bool IsGiven(Invocation run) =>
        run.Get(_source) is not null || run.Get(_target) is not null || run.Get(_corpus) is [_, ..];

    public string? From(Invocation run) => run.Get(_from);

    public string? To(Invocation run) => run.Get(_to);

    public (string From, string To) RequireLanguages(Invocation run) => (From(run), To(run)) is ([_, ..] from, [_, ..] to)
        ? (from, to)
        : throw new InputException("Name both languages, as in --from en --to es.");

    /// <summary>
    /// The pairs. <paramref name="from"/> and <paramref name="to"/>, a model's perhaps, stand in for absent options.
    /// </summary>
    public IEnumerable<SentencePair> Read(Invocation run, string? from = null, string? to = null) =>
        (run.Get(_source), run.Get(_target), run.Get(_corpus) ?? []) switch
        {
            ({ } source, { } target, []) => CorpusReader.Read(source, target, run.InputOptions),
            (null, null, [_, ..] paths) => CorpusReader.Read(paths, From(run) ?? from, To(run) ?? to, run.InputOptions),
            (null, null, _) => throw new InputException("No text was given. Give --source and --target, or --corpus."),
            (_, _, []) => throw new InputException("--source and --target go together. Give both, or give --corpus."),
            _ => throw new InputException("Give either --source and --target, or --corpus, but not both."),
        };
}
