using Firth.Formats;
using Firth.Infrastructure;
using Firth.Lexicons;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Alignment.Monolingual;

internal static class ResourceReader
{
    /// <summary>Checks that the options give just what their method uses, and reads the untranslated texts.</summary>
    public static AlignmentResources Read(AlignerOptions options, DictionaryEntry[] dictionary, Tokenizer tokenizer, Job job)
    {
        AlignmentMethod method = options.Method;
        bool mixes = method is AlignmentMethod.StatsInterp or AlignmentMethod.DictInterp or AlignmentMethod.ClassInterp
            || (method == AlignmentMethod.Joint && (options.SourceText ?? options.TargetText) is not null);
        bool usesDictionary = mixes || (MonolingualTrainer.Trains(method) && method != AlignmentMethod.Stats);
        if (usesDictionary && options.Dictionary is null)
            throw new InputException($"{(mixes ? "Untranslated text" : "This method")} needs a dictionary. Give one with --dictionary.");
        if (!usesDictionary && (options.SourceParser ?? options.TargetParser) is not null)
            throw new InputException("Parsers serve only untranslated text and the dict and class methods. Leave them out.");
        CheckShare(mixes, options.SimilarityWeight, "--similarity-weight", "untranslated text");
        CheckShare(method == AlignmentMethod.DictInterp, options.SimilarityThreshold, "--similarity-threshold", "dict-interp");
        Check(mixes, options.SourceText, options.TargetText, "untranslated text", "--mono-source and --mono-target", "joint and interp");
        Check(
            method is AlignmentMethod.Class or AlignmentMethod.ClassInterp,
            options.SourceThesaurus, options.TargetThesaurus, "a thesaurus", "--source-thesaurus and --target-thesaurus", "class");

        return new(
            usesDictionary ? new(dictionary, "The dictionary", tokenizer) : null,
            new(ReadText(options.SourceText, "source", options.SourceParser), options.SourceParser, options.SourceThesaurus),
            new(ReadText(options.TargetText, "target", options.TargetParser), options.TargetParser, options.TargetThesaurus))
        {
            Weight = options.SimilarityWeight,
            Threshold = options.SimilarityThreshold,
        };

        MonolingualText? ReadText(IEnumerable<string>? lines, string side, Parser? parser) =>
            lines is null ? null : MonolingualText.Read(lines, side, tokenizer, parser, job);
    }

    private static void CheckShare(bool isUsed, float? share, string flag, string methods)
    {
        if (share is not (null or (>= 0 and <= 1)))
            throw new InputException($"{flag} takes a number from 0 to 1.");
        if (!isUsed && share is not null)
            throw new InputException($"{flag} applies only to {methods}. Leave it out.");
    }

    private static void Check(bool isUsed, object? source, object? target, string what, string flags, string methods)
    {
        if (isUsed && (source is null || target is null))
            throw new InputException($"This method needs {what} in each language. Give {flags}.");
        if (!isUsed && (source ?? target) is not null)
            throw new InputException($"Only the {methods} methods use {what}. Leave out {flags}, or choose another --method.");
    }
}
