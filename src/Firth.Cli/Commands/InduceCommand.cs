using System.CommandLine;
using Firth.Formats;
using Firth.Lexicons;
using Firth.Syntax;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class InduceCommand : FirthCommand
{
    private const int ContextsShown = 5;

    private readonly Option<string[]> _source = Files("--source-text", "Text in the source language: one sentence a line, or CoNLL-U.");
    private readonly Option<string[]> _target = Files("--target-text", "Text in the target language. It need not translate the other.");
    private readonly Option<string> _dictionary = RequiredFile("--dictionary", "Known translations of words.");
    private readonly Option<string?> _from = From();
    private readonly Option<string?> _to = To();
    private readonly Option<string?> _words = File("--words", "Words to translate, one a line (default: the text's new words).");
    private readonly Option<string?> _candidates = File("--candidates", "Translations to choose from (default: the frequent words).");
    private readonly Option<int?> _top = Count("--top", $"The most translations for a word (default: {InductionOptions.DefaultTop}).");
    private readonly Option<double?> _minScore = Number<double>("--min-score", "The least score to write.", "a number", double.IsFinite);
    private readonly Choice<InductionMethod> _method = Choice.Of<InductionMethod>("--method", "How to compare words (default: combined).");
    private readonly Option<bool> _noSpelling = Flag("--no-spelling", "Ignore how words are spelled.");
    private readonly Option<string?> _sourceParser = SourceParser();
    private readonly Option<string?> _targetParser = TargetParser();
    private readonly Option<bool> _tokenized = Tokenized();
    private readonly Option<bool> _json = Flag("--json", "Write a line of JSON for each word, with the contexts behind each translation.");
    private readonly OutputOption _output = Output();

    public InduceCommand()
        : base("induce", "Grow a small dictionary from untranslated text in each language.")
    {
        _source.Required = _target.Required = true;
        _output.Formats = run => run.Get(_json) ? [".jsonl", ".ndjson", ".json"] : [".tsv"];
        Runs(Run, _source, _target, _dictionary, _from, _to, _words, _candidates, _top, _minScore, _method, _noSpelling, _sourceParser,
            _targetParser, _tokenized, _json, _output, Encoding(), Threads(), Seed());
    }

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
        using Parser? sourceParser = run.OpenParser(_sourceParser), targetParser = run.OpenParser(_targetParser);
        var options = new InductionOptions
        {
            Method = run.Get(_method) ?? InductionMethod.Combined,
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
        IEnumerable<DictionaryEntry> seeds = DictionaryReader.Read(dictionary, run.Get(_from), run.Get(_to), run.InputOptions);
        InducedWord[] words = LexiconInducer.Induce(run.ReadText(_source)!, run.ReadText(_target)!, seeds, dictionary, options, run.Job);

        double least = run.Get(_minScore) ?? 0;
        Action<TextWriter, InducedWord> write = run.Get(_json) ? JsonOutput.WriteJsonLine : WriteRows;
        run.Write(run.Get(_output), output =>
        {
            foreach (InducedWord word in words)
                write(output, word with { Translations = [.. word.Translations.Where(translation => translation.Score >= least)] });
        });
    }
}
