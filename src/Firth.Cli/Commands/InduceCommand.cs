using System.CommandLine;
using System.Text.Json;
using Firth.Formats;
using Firth.Lexicons;
using Firth.Storage;
using Firth.Syntax;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class InduceCommand : FirthCommand
{
    private const int ContextsShown = 5;

    private static readonly string[] MethodNames =
        [.. Enum.GetNames<InductionMethod>().Select(JsonNamingPolicy.KebabCaseLower.ConvertName)];

    private readonly Option<string[]> _source =
        Files("--source-text", "Text in the source language: a sentence on each line, or CoNLL-U.");
    private readonly Option<string[]> _target = Files("--target-text", "Text in the target language. It need not translate the other.");
    private readonly Option<string> _dictionary = RequiredFile("--dictionary", "Known translations of words.");
    private readonly Option<string?> _from =
        new("--from") { Description = "The source language, for a dictionary that names its languages." };
    private readonly Option<string?> _to = new("--to") { Description = "The target language, likewise." };
    private readonly Option<string?> _words = File("--words", "Words to translate, one on each line (default: the text's new words).");
    private readonly Option<string?> _candidates = File("--candidates", "Translations to choose from (default: the frequent words).");
    private readonly Option<int?> _top = Count("--top", "The most translations for a word (default: 10).");
    private readonly Option<double> _least =
        new("--min-score") { Description = "Leave out translations that score less.", HelpName = "X" };
    private readonly Option<string?> _method = Choice("--method", "How words are compared.", MethodNames);
    private readonly Option<bool> _noSpelling = Flag("--no-spelling", "Ignore how words are spelled.");
    private readonly Option<string?> _sourceParser = File("--source-parser", "A parser for the source language, from 'firth parse'.");
    private readonly Option<string?> _targetParser = File("--target-parser", "A parser for the target language.");
    private readonly Option<bool> _tokenized = Tokenized();
    private readonly Option<bool> _json =
        Flag("--json", "Write a line of JSON for each word, with the contexts behind each translation.");
    private readonly Option<string?> _output = Output();

    public InduceCommand()
        : base("induce", "Grow a small dictionary from untranslated text in each language.")
    {
        _source.Required = _target.Required = true;
        Runs(Run, _source, _target, _dictionary, _from, _to, _words, _candidates, _top, _least, _method, _noSpelling, _sourceParser,
            _targetParser, _tokenized, _json, _output, Encoding(), Threads(), Seed());
    }

    /// <summary>The files' lines as one text, in which a fault is still reported under its own file and line.</summary>
    internal static IEnumerable<string> Texts(Invocation run, string[] paths) =>
        new NamedLines.Joined(Array.ConvertAll(paths, path => new NamedLines(path, run.ReadLines(path))));

    /// <summary>Only the first column counts, so that a dictionary or a frequency list serves as a list of words.</summary>
    private static IEnumerable<string>? ReadList(Invocation run, string? path) =>
        path is null ? null : run.ReadLines(path).Select(line => line.Split('\t')[0]);

    private static void WriteRows(TextWriter output, InducedWord word)
    {
        foreach (InducedTranslation translation in word.Translations)
            output.WriteLine(FormattableString.Invariant($"{word.Source}\t{translation.Target}\t{translation.Score:F6}"));
    }

    private void Run(Invocation run)
    {
        if (run.Get(_output) is { } path and not "-")
            AtomicFile.CheckWritable(path);
        using Parser? sourceParser = run.Get(_sourceParser) is { } sourcePath ? Parser.Open(sourcePath) : null;
        using Parser? targetParser = run.Get(_targetParser) is { } targetPath ? Parser.Open(targetPath) : null;
        var options = new InductionOptions
        {
            Method = (InductionMethod)Array.IndexOf(MethodNames, run.Get(_method)),
            Words = ReadList(run, run.Get(_words)),
            Candidates = ReadList(run, run.Get(_candidates)),
            Top = run.Get(_top) ?? InductionOptions.DefaultTop,
            SharedContexts = run.Get(_json) ? ContextsShown : 0,
            UseSpelling = !run.Get(_noSpelling),
            Tokenized = run.Get(_tokenized),
            SourceParser = sourceParser,
            TargetParser = targetParser,
        };
        string dictionary = run.Require(_dictionary);
        InducedWord[] words = LexiconInducer.Induce(
            Texts(run, run.Require(_source)), Texts(run, run.Require(_target)),
            DictionaryReader.Read(dictionary, run.Get(_from), run.Get(_to), run.InputOptions), dictionary, options, run.Job);

        double least = run.Get(_least);
        Action<TextWriter, InducedWord> write = run.Get(_json) ? JsonOutput.WriteJsonLine : WriteRows;
        run.Write(run.Get(_output), output =>
        {
            foreach (InducedWord word in words)
                write(output, word with { Translations = [.. word.Translations.Where(translation => translation.Score >= least)] });
        });
    }
}
