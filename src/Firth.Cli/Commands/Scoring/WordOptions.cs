using System.CommandLine;
using Firth.Engine;
using Firth.Engine.Parts.Disambiguation;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Cli.Commands.Scoring;

/// <summary>The options of <c>firth score</c> that ask for a <see cref="WordReport"/>.</summary>
internal sealed class WordOptions
{
    private readonly Option<string?> _source =
        CommonOptions.File("--source", "The text that was translated: also score its words. Needs --model or --links.");

    private readonly Option<string?> _model =
        CommonOptions.File(
            "--model", "A model, to link the source to the first reference and say which words it disambiguates.", "-m");

    private readonly Option<string?> _links =
        CommonOptions.File("--links", "Links from tokenised source to the first reference, as i-j.");
    private readonly Option<string?> _parser =
        CommonOptions.File("--source-parser", "A parser, to score by part of speech (default: the model's).");

    public Option[] All => [_source, _model, _links, _parser];

    public string?[] TextFiles(Invocation invocation) => [invocation.Get(_source), invocation.Get(_links)];

    /// <summary>Whether words are to be scored. Refuses options that don't go together.</summary>
    public bool AreGiven(Invocation invocation)
    {
        (string? model, string? links) = (invocation.Get(_model), invocation.Get(_links));
        if (invocation.Get(_source) is null)
        {
            return (model ?? links ?? invocation.Get(_parser)) is null
                ? false
                : throw new InputException("--model, --links and --source-parser serve to score words. Give --source too.");
        }

        return model is null != links is null
            ? true
            : throw new InputException("--source needs links to the reference. Give either --model, which makes them, or --links.");
    }

    public WordReport Extend(IReport metrics, TestFiles files, Invocation invocation)
    {
        string[] references = files.References[0];
        TestFile sources = ReadLines(invocation, invocation.Require(_source)!, references.Length);
        using Model? model = invocation.Get(_model) is { } modelPath ? Model.Open(modelPath) : null;
        using Parser? given = invocation.Get(_parser) is { } parserPath ? Parser.Open(parserPath) : null;
        if (model?.Contents is { Aligner: null })
            throw InputException.In(invocation.Get(_model)!, "an imported model has no aligner. Give --links instead.");

        TextPipeline text = model?.Contents.Text ?? TextPipeline.Untrained(Tokenizer.Prepared);
        (string[] Source, string[] Reference)[] pairs = [.. sources.Lines.Select(text.Words).Zip(references.Select(text.Words))];
        Link[][] links = model is null
            ? ReadLinks(invocation, pairs)
            : Array.ConvertAll(pairs, pair => model.Contents.Aligner!.Align(pair.Source, pair.Reference).Links.ToArray());
        Parser? parser = given ?? model?.Contents.SourceParser;
        LinkedSentence[] sentences = [.. pairs.Zip(links, (pair, own) =>
            new LinkedSentence(
                Tag(pair.Source, parser), IDisambiguator.Coverage(model?.Contents, pair.Source), pair.Reference, own))];
        return new(metrics, [.. files.Systems.Select(system =>
            (system.Name, LexicalEvaluation.Score(sentences, system.Lines.Select(text.Words))))]);
    }

    private static string[] Tag(string[] words, Parser? parser) => parser is null
        ? Array.ConvertAll(words, _ => LexicalEvaluation.AllWords)
        : Array.ConvertAll(parser.Tag(words), word => word.Tag);

    private static TestFile ReadLines(Invocation invocation, string path, int count)
    {
        var file = TestFile.Read(invocation, path);
        if (file.Lines.Length < count || file.UsedLines > count)
        {
            throw new InputException($"{file.Name} has {file.UsedLines} lines but the reference has {count}. "
                + "Each file needs one line for each sentence, in the same order.");
        }

        return file with { Lines = Array.ConvertAll(file.Lines[..count], Nfc.Of) };
    }

    private Link[][] ReadLinks(Invocation invocation, (string[] Source, string[] Reference)[] pairs)
    {
        TestFile file = ReadLines(invocation, invocation.Require(_links)!, pairs.Length);
        Link[][] links = [.. Pharaoh.Read(file.Lines, file.Name).Select(line => line.Sure.Union(line.Possible).ToArray())];
        foreach ((int line, (string[] source, string[] reference)) in pairs.Index())
        {
            Link[] outside = Array.FindAll(links[line], link => link.Source >= source.Length || link.Target >= reference.Length);
            if (outside is not [])
            {
                throw new InputException($"{file.Name}, line {line + 1}: the link {outside[0]} lies outside a pair of "
                    + $"{source.Length} and {reference.Length} words. Links count words between spaces from 0, the source first.");
            }
        }

        return links;
    }
}
