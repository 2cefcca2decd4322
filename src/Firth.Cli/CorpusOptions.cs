using System.CommandLine;
using Firth.Alignment;
using Firth.Cli.Sentences;
using Firth.Formats;
using Firth.Languages;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli;

/// <summary>The options through which a command is given sentence pairs.</summary>
internal sealed class CorpusOptions
{
    // What an imported model calls languages that nobody named.
    public const string UnnamedSource = "src";
    public const string UnnamedTarget = "tgt";

    private readonly Option<string?> _source = File("--source", "Source text: one sentence a line, or a document, or a folder of them.")
        .NotAStream();
    private readonly Option<string?> _target = File("--target", "Its translation, line by line or in the same format.").NotAStream();
    private readonly Option<string[]> _corpus = Files("--corpus", $"Files or folders of pairs: {PairFormats}.").NotAStream();
    private readonly Option<bool> _pair = Flag("--pair", "Pair the sentences of --source and --target first, as 'firth pair' does.");
    private readonly Option<string?> _from = From();
    private readonly Option<string?> _to = To();

    public CorpusOptions(bool canPair = false) =>
        All = [_source, _target, _corpus, .. canPair ? [_pair] : (Option[])[], _from, _to, Encoding()];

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

    /// <summary>The languages to use with a model, whose own stand in for absent options, and which others must agree with.</summary>
    public static (string? From, string? To) LanguagesFor(
        Invocation run, Option<string?> fromOption, Option<string?> toOption, string? from, string? to)
    {
        foreach ((Option<string?> option, string? own, string? other) in new[] { (fromOption, from, to), (toOption, to, from) })
        {
            if (run.Get(option) is { } given && own is not (null or UnnamedSource or UnnamedTarget) && !Agrees(given, own, other))
            {
                throw new InputException($"{option.Name} is {given}, but the model is from {from} to {to}. Give pairs in the model's "
                    + "languages and direction, and leave out --from and --to.");
            }
        }

        return (run.Get(fromOption) ?? from, run.Get(toOption) ?? to);
    }

    public (string? From, string? To) LanguagesFor(Invocation run, string? from, string? to) => LanguagesFor(run, _from, _to, from, to);

    /// <summary>The pairs for a model with these languages.</summary>
    public IEnumerable<SentencePair> ReadFor(Invocation run, string? from, string? to)
    {
        (from, to) = LanguagesFor(run, _from, _to, from, to);
        return Read(run, from, to);
    }

    public IEnumerable<SentencePair> Read(Invocation run) => Read(run, null, null);

    /// <summary>The lines of <c>--target</c>, paired with those of another file that runs beside them.</summary>
    public IEnumerable<SentencePair> WithOtherSource(Option<string?> other, Invocation run) => run.Get(_target) is { } target
        ? CorpusReader.Read(run.Get(other)!, target, run.InputOptions)
        : throw new InputException($"{other.Name} is read line by line beside --target. Give --source and --target, and not --corpus.");

    // Another region's text will do, unless the model translates into that very variant, as from pt-PT to pt-BR.
    private static bool Agrees(string given, string own, string? other)
    {
        LanguageTag tag = LanguageTag.Parse(given);
        return tag.Fits(LanguageTag.Parse(own))
            || LanguageTag.AreOneLanguage(given, own) && (other is null || !tag.Fits(LanguageTag.Parse(other)));
    }

    /// <summary>The sentences of <c>--source</c> and <c>--target</c> once they are paired, and then any <c>--corpus</c>.</summary>
    private IEnumerable<SentencePair> ReadUnaligned(Invocation run, string from, string to)
    {
        if ((run.Get(_source), run.Get(_target)) is not ({ } source, { } target))
            throw new InputException("--pair needs the documents. Give --source and --target, as two files or two folders.");
        IEnumerable<SentencePair> others = run.Get(_corpus) is [_, ..] paths ? CorpusReader.Read(paths, from, to, run.InputOptions) : [];
        Match[] matches = new PairedDocuments(from, to).Align(source, target, run);
        return PairedDocuments.Keep(matches, SentenceGroup.Likely, run.Job).Concat(others);
    }

    private IEnumerable<SentencePair> Read(Invocation run, string? from, string? to) =>
        run.HasAny(_pair) ? ReadUnaligned(run, run.Get(_from) ?? from!, run.Get(_to) ?? to!) :
        (run.Get(_source), run.Get(_target), run.Get(_corpus) ?? []) switch
        {
            ({ } source, { } target, []) =>
                CorpusReader.ReadSides(source, target, run.Get(_from) ?? from, run.Get(_to) ?? to, run.InputOptions),
            (null, null, [_, ..] paths) => CorpusReader.Read(paths, run.Get(_from) ?? from, run.Get(_to) ?? to, run.InputOptions),
            (null, null, _) => throw new InputException("No text was given. Give --source and --target, or --corpus."),
            (_, _, []) => throw new InputException("--source and --target go together. Give both, or give --corpus."),
            _ => throw new InputException("Give either --source and --target, or --corpus, but not both."),
        };
}
