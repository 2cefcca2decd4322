using System.CommandLine;
using Firth.Alignment;
using Firth.Lexicons;
using Firth.Syntax;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

/// <summary>The options of <c>firth align</c> that only Wang and Zhou's methods use.</summary>
internal sealed class AlignResourceOptions
{
    private readonly Option<string[]> _sourceText =
        Files("--mono-source", "For the interp methods: untranslated source text, or CoNLL-U.");
    private readonly Option<string[]> _targetText = Files("--mono-target", "The same in the target language.");
    private readonly Option<string?> _sourceParser =
        File("--source-parser", "For the dict, class and interp methods: lemmas and trees.");
    private readonly Option<string?> _targetParser = File("--target-parser", "The same for the target language.");
    private readonly Option<string?> _sourceThesaurus =
        File("--source-thesaurus", "For the class methods: WordNet's folder, a wordnet table or Cilin.");
    private readonly Option<string?> _targetThesaurus = File("--target-thesaurus", "The same for the target language.");

    public Option[] All => [_sourceText, _targetText, _sourceParser, _targetParser, _sourceThesaurus, _targetThesaurus];

    public Option? FirstGiven(Invocation run) => Array.Find(All, option =>
        option is Option<string[]> files ? run.Get(files) is [_, ..] : run.Get((Option<string?>)option) is not null);

    /// <summary>The caller disposes the parsers.</summary>
    public AlignerOptions AddTo(AlignerOptions options, Invocation run) => options with
    {
        SourceText = run.Get(_sourceText) is [_, ..] sourceFiles ? InduceCommand.Texts(run, sourceFiles) : null,
        TargetText = run.Get(_targetText) is [_, ..] targetFiles ? InduceCommand.Texts(run, targetFiles) : null,
        SourceThesaurus = run.Get(_sourceThesaurus) is { } sourceThesaurus ? Thesaurus.Read(sourceThesaurus, run.InputOptions) : null,
        TargetThesaurus = run.Get(_targetThesaurus) is { } targetThesaurus ? Thesaurus.Read(targetThesaurus, run.InputOptions) : null,
        SourceParser = run.Get(_sourceParser) is { } sourceParser ? Parser.Open(sourceParser) : null,
        TargetParser = run.Get(_targetParser) is { } targetParser ? Parser.Open(targetParser) : null,
    };
}
