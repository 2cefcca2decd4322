using System.CommandLine;
using Firth.Formats;
using Firth.Syntax;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class ParseCommand : FirthCommand
{
    private readonly Option<string[]> _treebanks = Files("--train", "CoNLL-U treebanks to learn a parser from.");
    private readonly Option<string?> _model = File("--model", "The parser to use.", "-m");
    private readonly Option<string?> _input = File("--input", "CoNLL-U, or text with one sentence a line (default: standard input).", "-i");
    private readonly OutputOption _output = new("--output", "The CoNLL-U (default: standard output), or the trained parser.", "-o");
    private readonly Option<bool> _tokenized = Flag("--tokenized", "The text is prepared: split on spaces and tabs only. Case is kept.");
    private readonly Option<bool> _splitSentences = Flag("--split-sentences", "Each line of text is a paragraph: split it into sentences.");
    private readonly Option<bool> _score = Flag("--score", "The input is a treebank: report the parser's accuracy on it.");

    public ParseCommand()
        : base("parse", "Tag, lemmatise and parse text, or learn a parser from treebanks.") =>
        Runs(Run, _treebanks, _model, _input, _output, _tokenized, _splitSentences, _score, Encoding(), Threads(), Seed());

    private void Run(Invocation run)
    {
        if (run.Get(_treebanks) is [_, ..] treebanks)
        {
            Train(run, treebanks);
            return;
        }

        using Parser parser = run.OpenParser(_model)
            ?? throw new InputException("Give a parser with -m PARSER, or learn one with --train TREEBANK... -o PARSER.");
        string? input = run.Get(_input);
        if (run.Get(_score))
            Score(run, parser, run.ReadLines(input), Invocation.NameOf(input));
        else
            Annotate(run, parser, run.ReadLines(input), Invocation.NameOf(input));
    }

    private void Train(Invocation run, string[] treebanks)
    {
        if (run.FirstGiven(_model, _input, _score, _splitSentences) is { } other)
            throw new InputException($"--train cannot go with {other.Name}. Use the parser in a second command.");
        string? output = run.Get(_output);
        if (!Invocation.IsFile(output))
            throw new InputException("--train needs a file to write the parser to. Add -o PARSER.");

        using Parser parser = Parser.Train(ConlluReader.ReadTrees(treebanks, run.InputOptions), run.Job);
        parser.Save(output);
    }

    private void Annotate(Invocation run, Parser parser, IEnumerable<string> lines, string name)
    {
        Tokenizer tokenizer = run.Get(_tokenized) ? Tokenizer.Prepared : Tokenizer.Release1;
        IEnumerable<ConlluSentence> sentences = ParserInput.Read(lines, name, tokenizer, run.Get(_splitSentences));
        run.Write(run.Get(_output), output =>
        {
            foreach (ConlluSentence sentence in parser.Annotate(sentences, run.Job))
                ConlluWriter.Write(output, sentence);
        });
    }

    private void Score(Invocation run, Parser parser, IEnumerable<string> lines, string name)
    {
        ConlluSentence[] gold = [.. ConlluReader.Read(lines, name, requireTrees: true)];
        ParserScore score = ParserScore.Of(gold, parser.Annotate(gold, run.Job));
        if (score.Words == 0)
            throw InputException.In(name, "there is no sentence to score. Give a CoNLL-U treebank.");
        run.Write(run.Get(_output), output => output.WriteLine(
            $"UPOS {score.Percent(score.Tags)}  XPOS {score.Percent(score.LanguageTags)}  lemmas {score.Percent(score.Lemmas)}  "
            + $"UAS {score.Percent(score.Heads)}  LAS {score.Percent(score.LabelledHeads)}"));
    }
}
