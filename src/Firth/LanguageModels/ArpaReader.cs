using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
using Firth.LanguageModels.Arpa;
using Firth.LanguageModels.Counting;
using Firth.Storage;
using Firth.Text;

namespace Firth.LanguageModels;

/// <summary>Reads a back-off model in the ARPA text format, as KenLM, SRILM and IRSTLM write it, pruned or not.</summary>
internal sealed partial class ArpaReader
{
    private const string Stage = "Reading the language model";

    // What KenLM, and so Moses, charges for an unknown word when the file does not say.
    private const float DefaultUnknown = -100;

    private readonly TextInput _text;
    private readonly Job _job;
    private string? _line;
    private double _promised;
    private long _read;
    private long? _firstRepeatedLine;

    private ArpaReader(TextInput text, Job job) => (_text, _job) = (text, job);

    [MemberNotNullWhen(true, nameof(_line))]
    private bool IsInSection => _line is not (null or ['\\', ..]);

    [GeneratedRegex(@"^ngram\s+([0-9]{1,9})\s*=\s*([0-9]{1,18})$")]
    private static partial Regex CountLine { get; }

    /// <summary>The model's ids are those of <paramref name="vocabulary"/>, to which its words are added.</summary>
    public static NgramModel Read(string path, Vocabulary.Builder vocabulary, InputOptions? options = null, Job? job = null)
    {
        options ??= InputOptions.Default;
        job ??= new() { Progress = options.Progress };
        using ByteInput bytes = ByteInput.Open(path);
        if (bytes.StartsWith("mmap lm "u8))
            throw InputException.In(path, "this is a KenLM binary file. Give the ARPA file that it was built from.");

        using RunStore store = NgramCounts.CreateStore(null);
        StoredTrie trie = new ArpaReader(new(bytes, options), job).ReadLevels(vocabulary).Sort(store, job);
        return AutomatonBuilder.Build(trie, vocabulary.Count, job);
    }

    private DraftTrie ReadLevels(Vocabulary.Builder vocabulary)
    {
        _job.Report(Stage);
        List<long> counts = ReadCounts();
        var trie = new DraftTrie();
        var parser = new ArpaLineParser(_text.Name, vocabulary);
        _promised = counts.Sum(count => (double)count);
        for (int length = 1; length <= counts.Count; length++)
        {
            ReadSection(trie, parser, length, counts[length - 1]);
            if (length == 1 && trie.Add([Vocabulary.Unknown], new() { Probability = DefaultUnknown }))
                _job.Note($"{_text.Name} has no <unk>, so each unknown word gets a log10 probability of -100.");
        }

        Expect("\\end\\");
        if (_firstRepeatedLine is { } line)
            _job.Warn($"{_text.Name}, line {line}: this n-gram was listed before. The first listing of each n-gram is used.");
        return trie;
    }

    private void ReadSection(DraftTrie trie, ArpaLineParser parser, int length, long promised)
    {
        Expect($"\\{length}-grams:");
        (long heading, long readBefore) = (_text.Line, _read);
        trie.AddLevel(promised);

        // One batch is read and another parsed while a third is added to the trie.
        (ArpaBatch empty, ArpaBatch filled, ArpaBatch parsed) = (new(length), new(length), new(length));
        for (Advance(); IsInSection || filled.Count + parsed.Count > 0; (empty, filled, parsed) = (parsed, empty, filled))
        {
            filled.Parse(parser, _job, () => Add(parsed, trie), () => Fill(empty));
            _job.Report(Stage, (_read += filled.Count) / Math.Max(_promised, Math.Max(_read, 1)));
        }

        if (_line is not null && _read - readBefore != promised)
            throw Fault(heading, $"the header promises {promised} {length}-grams, but there are {_read - readBefore}");
    }

    private void Fill(ArpaBatch batch)
    {
        while (IsInSection && !batch.IsFull)
        {
            // A line that was cut short is better called truncated than malformed.
            (string text, long number) = (_line, _text.Line);
            Advance();
            batch.Add(_line is null ? throw Truncated() : text, number);
        }
    }

    private void Add(ArpaBatch batch, DraftTrie trie)
    {
        long? repeated = batch.MoveTo(trie);
        _firstRepeatedLine ??= repeated;
    }

    private List<long> ReadCounts()
    {
        // Anything may stand before the header.
        do
            Advance();
        while (_line is not (null or "\\data\\"));
        if (_line is null)
        {
            throw InputException.In(_text.Name, "this is not a language model: it has no \\data\\ line. "
                + "Give an ARPA file, or make one with 'firth lm train'.");
        }

        List<long> counts = [];
        for (Advance(); counts.Count == 0 || IsInSection; Advance())
        {
            Match match = CountLine.Match(_line ?? throw Truncated());
            if (!match.Success || int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) != counts.Count + 1)
                throw Fault(_text.Line, $"expected 'ngram {counts.Count + 1}=COUNT'");
            counts.Add(long.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture));
        }

        return counts;
    }

    private void Expect(string heading)
    {
        if ((_line ?? throw Truncated()) != heading)
            throw Fault(_text.Line, $"expected '{heading}'");
    }

    /// <summary>Moves to the next line that is not blank. White space other than spaces and tabs can be a word.</summary>
    private void Advance()
    {
        do
            _line = _text.ReadLine();
        while (_line is not null && !_line.AsSpan().ContainsAnyExcept(' ', '\t'));
        if (_line is [' ' or '\t', ..] or [.., ' ' or '\t'])
            _line = _line.Trim(' ', '\t');
    }

    private InputException Truncated() => Fault(_text.Line, "the file is truncated: it stops before '\\end\\'");

    private InputException Fault(long line, string cause) =>
        InputException.At(_text.Name, line, $"{cause}. Copy the file again, or estimate the model again.");
}
