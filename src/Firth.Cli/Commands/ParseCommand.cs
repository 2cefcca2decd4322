using System.CommandLine;
using Firth.Formats;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Cli.Commands;

internal sealed class ParseCommand : FirthCommand
{
    private readonly Option<string[]> _treebanks = CommonOptions.Files("--train", "CoNLL-U treebanks to learn a parser from.");
    private readonly Option<string?> _model = CommonOptions.File("--model", "The parser to use.", "-m");
    private readonly Option<string?> _input =
        CommonOptions.File("--input", "CoNLL-U, or text with one sentence a line (default: standard input).", "-i");

    private readonly Option<string?> _output =
        CommonOptions.File("--output", "With --train, the parser to write. Otherwise the result (default: standard output).", "-o");

    private readonly Option<bool> _tokenized =
        CommonOptions.Flag("--tokenized", "The text is prepared: split on spaces and tabs only.");

    private readonly Option<bool> _splitSentences =
        CommonOptions.Flag("--split-sentences", "Each line of text is a paragraph: split it into sentences.");

    private readonly Option<bool> _score =
        CommonOptions.Flag("--score", "The input is a treebank: report the parser's accuracy on it.");

    public ParseCommand()
        : base("parse", "Tag, lemmatise and parse text, or learn a parser from treebanks.") => Runs(
            Run, _treebanks, _model, _input, _output, _tokenized, _splitSentences, _score,
            CommonOptions.Encoding(), CommonOptions.Threads(), CommonOptions.Seed());

    private void Run(Invocation invocation)
    {
        if (invocation.Get(_treebanks) is { Length: > 0 } treebanks)
        {
            Train(invocation, treebanks);
            return;
        }

        using var parser = Parser.Open(invocation.Get(_model)
            ?? throw new InputException("Give a parser with -m PARSER, or learn one with --train TREEBANK... -o PARSER."));
        string? input = invocation.Get(_input);
        string name = input is null or "-" ? "standard input" : input;
        if (invocation.Get(_score))
            Score(invocation, parser, invocation.ReadLines(input), name);
        else
            Annotate(invocation, parser, invocation.ReadLines(input), name);
    }

    private void Train(Invocation invocation, string[] treebanks)
    {
        if (invocation.Get(_model) is not null || invocation.Get(_input) is not null || invocation.Get(_score))
            throw new InputException("--train cannot go with -m, -i or --score. Use the parser in a second command.");
        if (invocation.Get(_output) is not { } output || output == "-")
            throw new InputException("--train needs a file to write the parser to. Add -o PARSER.");
        AtomicFile.CheckWritable(output);
        if (treebanks.Any(treebank => File.Exists(treebank) && Path.GetFullPath(treebank) == Path.GetFullPath(output)))
            throw InputException.In(output, "the parser would replace this treebank. Give -o another name.");

        using Parser parser = Parser.Train(ConlluReader.ReadTrees(treebanks, invocation.InputOptions), invocation.Job);
        parser.Save(output);
    }

    private void Annotate(Invocation invocation, Parser parser, IEnumerable<string> lines, string name)
    {
        Tokenizer tokenizer = invocation.Get(_tokenized) ? Tokenizer.Prepared : Tokenizer.Standard;
        IEnumerable<ConlluSentence> sentences = ParserInput.Read(lines, name, tokenizer, invocation.Get(_splitSentences));
        invocation.Write(invocation.Get(_output), output =>
        {
            foreach (ConlluSentence sentence in parser.Annotate(sentences, invocation.Job))
                ConlluWriter.Write(output, sentence);
        });
    }

    private void Score(Invocation invocation, Parser parser, IEnumerable<string> lines, string name)
    {
        ConlluSentence[] gold = [.. ConlluReader.Read(lines, name, requireTrees: true)];
        ParserScore score = ParserScore.Of(gold, parser.Annotate(gold, invocation.Job));
        if (score.Words == 0)
            throw InputException.In(name, "there is no sentence to score. Give a CoNLL-U treebank.");
        invocation.Write(invocation.Get(_output), output => output.WriteLine(
            $"UPOS {score.Percent(score.Tags)}  XPOS {score.Percent(score.LanguageTags)}  lemmas {score.Percent(score.Lemmas)}  "
            + $"UAS {score.Percent(score.Heads)}  LAS {score.Percent(score.LabelledHeads)}"));
    }
}
