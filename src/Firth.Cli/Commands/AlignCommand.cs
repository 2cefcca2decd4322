using System.CommandLine;
using Firth.Alignment;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class AlignCommand : FirthCommand
{
    private readonly CorpusOptions _corpus = new();
    private readonly AlignResourceOptions _resources = new();
    private readonly Option<bool> _tokenized = Tokenized();
    private readonly Choice<AlignmentMethod> _method = Choice.Of<AlignmentMethod>("--method", "The model to learn (default: joint).");

    private readonly Choice<Symmetrization> _symmetrize = Choice.Of<Symmetrization>(
        "--symmetrize", "How the two directions are combined (default: posterior; grow-diag-final-and for the classic methods).");

    private readonly Option<float?> _threshold = Number<float>(
        "--threshold", "The least confidence of a link (default: 0.5). Higher gives fewer and surer links.", "a number", float.IsFinite);

    private readonly Option<string?> _dictionary = File("--dictionary", "Known translations, which make their links likelier.");
    private readonly OutputOption _save = new OutputOption("--save", "Also save the aligner, for --model.").NotAStream();
    private readonly Option<string?> _model = File("--model",
        "A saved aligner or a translation model, instead of training. With no text named, it answers standard input line by line.", "-m");
    private readonly OutputOption _output = Output();
    private readonly Option<bool> _json = Flag("--json", "Write a line of JSON for each pair, with tokens, confidences and a score.");

    public AlignCommand()
        : base("align", "Link the words of translated text: one line of 0-based i-j links for each pair.") => Runs(Run,
        [
            .. _corpus.All, _tokenized, _method, _symmetrize, _threshold, _dictionary, .. _resources.All, _save, _model, _output, _json,
            Threads(), Seed(),
        ]);

    private static object ForJson(WordAlignment pair) => new
    {
        Score = MathF.Round(pair.Score, 4),
        Links = pair.Links.Select(link => link with { Confidence = MathF.Round(link.Confidence, 4) }),
        Source = pair.Source.Select(token => new { token.Word, token.Start, token.End }),
        Target = pair.Target.Select(token => new { token.Word, token.Start, token.End }),
    };

    // Each line speaks for itself, since telling a file's format would mean waiting for lines that the sender may be holding back.
    private static SentencePair ParsePair(string line, int index) =>
        Nfc.Of(line).Split(line.Contains(DelimitedText.TripleBar, StringComparison.Ordinal) ? DelimitedText.TripleBar : "\t") switch
        {
            [var source, var target] => new(source.Trim(' ', '\t'), target.Trim(' ', '\t')),
            _ when string.IsNullOrWhiteSpace(line) => new("", ""),
            _ => throw InputException.At(
                Invocation.NameOf(null), index + 1, "this is not one pair. Write 'source ||| target', or put one tab between the two."),
        };

    private void Run(Invocation run)
    {
        var links = new LinkOptions { Symmetrization = run.Get(_symmetrize), Threshold = run.Get(_threshold) };
        links.Check();
        if (run.Get(_model) is { } model)
            AlignWith(model, links, run);
        else
            TrainAndAlign(links, run);
    }

    private void AlignWith(string path, LinkOptions links, Invocation run)
    {
        if (run.FirstGiven([_method, _dictionary, .. _resources.All]) is { } training)
            throw new InputException($"{training.Name} applies to training, and --model is already trained. Leave one out.");
        using WordAligner aligner = WordAligner.Open(path);
        if (run.Get(_tokenized) && !aligner.Tokenized)
        {
            throw InputException.In(path, "this was trained on ordinary text, so its links would not count your tokens. "
                + "Leave out --tokenized, or train it again with --tokenized.");
        }

        IEnumerable<SentencePair> pairs = _corpus.IsGiven(run)
            ? _corpus.ReadFor(run, aligner.SourceLanguage, aligner.TargetLanguage)
            : run.ReadLines(null).Select(ParsePair);
        SaveAndAdvise(aligner, run);
        Write(aligner.AlignAll(pairs, links, run.Job), run);
    }

    private void TrainAndAlign(LinkOptions links, Invocation run)
    {
        Job job = run.Job;
        AlignerOptions options = _corpus.ForAligner(run, _tokenized, _dictionary) with { Method = run.Get(_method) ?? default };
        options = _resources.AddTo(options, run);
        using Parser? sourceParser = options.SourceParser, targetParser = options.TargetParser;

        // Offsets need the text itself. Links alone need only ids, which take a third of the memory.
        IEnumerable<SentencePair> pairs = run.Get(_json) ? _corpus.Read(run).ToList() : _corpus.Read(run);
        (WordAligner aligner, ParallelCorpus corpus) = WordAligner.Train(pairs, options, job);
        SaveAndAdvise(aligner, run);
        if (run.Get(_json))
        {
            Write(aligner.AlignAll(pairs, links, job), run);
            return;
        }

        Jagged<Link> rows = aligner.Model.Align(corpus, links.For(aligner.Method), job);
        run.Write(run.Get(_output), output =>
        {
            for (int pair = 0; pair < rows.Count; pair++)
                Pharaoh.WriteLine(output, rows[pair]);
        });
    }

    private void SaveAndAdvise(WordAligner aligner, Invocation run)
    {
        if (run.Get(_save) is { } path)
            aligner.Save(path);
        if (!aligner.Tokenized && !run.Get(_json))
            run.Job.Note("The links count Firth's own tokens, which --json shows. For text that is already split, use --tokenized.");
    }

    private void Write(IEnumerable<WordAlignment> pairs, Invocation run) => run.Write(run.Get(_output), output =>
    {
        bool asJson = run.Get(_json), isConversation = !_corpus.IsGiven(run);
        foreach (WordAlignment pair in pairs)
        {
            if (asJson)
                output.WriteJsonLine(ForJson(pair));
            else
                Pharaoh.WriteLine(output, [.. pair.Links.Select(link => new Link(link.Source, link.Target))]);

            // Whoever is at the other end of a pipe may be waiting for this line before sending the next.
            if (isConversation)
                output.Flush();
        }
    });
}
