using System.CommandLine;
using Firth.Alignment;
using Firth.Lexicons;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

/// <summary>The options of <c>firth align</c> for Wang and Zhou's methods, and for their similarity in the default one.</summary>
internal sealed class AlignResourceOptions
{
    private readonly Option<string[]> _sourceText = Files("--mono-source", "With --dictionary: untranslated source text, or CoNLL-U.");
    private readonly Option<string[]> _targetText = Files("--mono-target", "The same for the target language.");
    private readonly Option<string?> _sourceParser = File("--source-parser", "For untranslated text, dict and class: a source parser.");
    private readonly Option<string?> _targetParser = File("--target-parser", "The same for the target language.");
    private readonly Option<string?> _sourceThesaurus = File("--source-thesaurus", "For the class methods: a wordnet, or Cilin.");
    private readonly Option<string?> _targetThesaurus = File("--target-thesaurus", "The same for the target language.");

    private readonly Option<float?> _weight = Number<float>(
        "--similarity-weight", "The untranslated texts' weight, from 0 to 1.", "a number", float.IsFinite);

    private readonly Option<float?> _threshold = Number<float>(
        "--similarity-threshold", "For dict-interp: the similarity that a translation must exceed (default: 0.1).", "a number",
        float.IsFinite);

    public Option[] All =>
        [_sourceText, _targetText, _sourceParser, _targetParser, _sourceThesaurus, _targetThesaurus, _weight, _threshold];

    /// <summary>The caller disposes the parsers.</summary>
    public AlignerOptions AddTo(AlignerOptions options, Invocation run) => options with
    {
        SimilarityWeight = run.Get(_weight),
        SimilarityThreshold = run.Get(_threshold),
        SourceText = run.ReadText(_sourceText),
        TargetText = run.ReadText(_targetText),
        SourceThesaurus = run.Get(_sourceThesaurus) is { } sourceThesaurus ? Thesaurus.Read(sourceThesaurus, run.InputOptions) : null,
        TargetThesaurus = run.Get(_targetThesaurus) is { } targetThesaurus ? Thesaurus.Read(targetThesaurus, run.InputOptions) : null,
        SourceParser = run.OpenParser(_sourceParser),
        TargetParser = run.OpenParser(_targetParser),
    };
}
