using System.CommandLine;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Input;
using Firth.Methods.Common;
using Firth.Syntax;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands.Scoring;

/// <summary>The options of <c>firth score</c> that ask for a <see cref="WordReport"/>.</summary>
internal sealed class WordOptions
{
    private readonly Option<string?> _source = File("--source", "The source text, to score its words too. Needs --model or --links.");
    private readonly Option<string?> _model = File("--model", "A model, to link the source to the first reference.", "-m");
    private readonly Option<string?> _links = File("--links", "Links from the tokenised source to the first reference, as i-j.");
    private readonly Option<string?> _parser = File("--source-parser", "A parser, to score by part of speech (default: the model's).");

    public Option[] All => [_source, _model, _links, _parser];

    public string?[] TextFiles(Invocation run) => [run.Get(_source), run.Get(_links)];

    /// <summary>Whether words are to be scored. Refuses options that don't go together.</summary>
    public bool AreGiven(Invocation run)
    {
        bool hasSource = run.HasAny(_source);
        if (!hasSource && run.FirstGiven(_model, _links, _parser) is { } stray)
            throw new InputException($"{stray.Name} serves to score words. Give --source too.");
        if (hasSource && run.HasAny(_model) == run.HasAny(_links))
            throw new InputException("--source needs links to the reference. Give either --model, which makes them, or --links.");
        return hasSource;
    }

    public WordReport Extend(IReport metrics, TestFiles files, Invocation run)
    {
        string[] references = files.References[0];
        TestFile sources = ReadLines(run, run.Require(_source)!, references.Length);
        using Model? model = run.Get(_model) is { } modelPath ? Model.Open(modelPath) : null;
        using Parser? given = run.OpenParser(_parser);
        if (model?.Contents is { Aligner: null })
            throw InputException.In(run.Get(_model)!, "an imported model has no aligner. Give --links instead.");

        TextPipeline text = model?.Contents.Text ?? TextPipeline.Untrained(Tokenizer.Prepared);
        (string[] Source, string[] Reference)[] pairs =
            [.. sources.Lines.Select(text.Source.Words).Zip(references.Select(text.Target.Words))];
        Link[][] links = model is null
            ? ReadLinks(run, pairs)
            : Array.ConvertAll(pairs, pair => model.Contents.Aligner!.Align(pair.Source, pair.Reference).Links.ToArray());
        Parser? parser = given ?? model?.Contents.SourceParser;
        LinkedSentence[] sentences = [.. pairs.Zip(links, (pair, own) =>
            new LinkedSentence(Tag(pair.Source, parser), IDisambiguator.Coverage(model?.Contents, pair.Source), pair.Reference, own))];
        return new(metrics, Array.ConvertAll(files.Systems, system => (system.Name, Score(system))));

        TagScores[] Score(TestFile system) => LexicalEvaluation.Score(sentences, system.Lines.Select(text.Target.Words));
    }

    private static string[] Tag(string[] words, Parser? parser) => parser is null
        ? Array.ConvertAll(words, _ => LexicalEvaluation.AllWords)
        : Array.ConvertAll(parser.Tag(words), word => word.Tag);

    private static TestFile ReadLines(Invocation run, string path, int count)
    {
        TestFile file = TestFile.Read(run, path).Sentences(count, "the reference", count);
        return file with { Lines = Array.ConvertAll(file.Lines, Nfc.Of) };
    }

    private Link[][] ReadLinks(Invocation run, (string[] Source, string[] Reference)[] pairs)
    {
        TestFile file = ReadLines(run, run.Require(_links)!, pairs.Length);
        Link[][] links = [.. Pharaoh.Read(file.Lines, file.Name).Select(TestFile.AllLinks)];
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
