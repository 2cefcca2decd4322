using System.Globalization;
using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.LanguageModels.Arpa;
using Firth.Text;

namespace Firth.LanguageModels;

/// <summary>Reads a back-off model in the ARPA text format, as KenLM, SRILM and IRSTLM write it, pruned or not.</summary>
internal sealed partial class ArpaReader
{
    private const string Stage = "Reading the language model";
    private const string Cure = "Copy the file again, or estimate the model again.";

    // What KenLM, and so Moses, charges for an unknown word when the file does not say.
    private const float DefaultUnknown = -100;

    private readonly TextInput _text;
    private readonly Job _job;
    private string? _line;

    private ArpaReader(TextInput text, Job job) => (_text, _job) = (text, job);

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

        NgramLevel[] levels = new ArpaReader(new(bytes, options), job).ReadLevels(vocabulary);
        return AutomatonBuilder.Build(levels, vocabulary.Count, job);
    }

    private NgramLevel[] ReadLevels(Vocabulary.Builder vocabulary)
    {
        _job.Report(Stage);
        List<long> counts = ReadCounts();
        var trie = new DraftTrie();
        var batch = new ArpaBatch(_text.Name, vocabulary);
        (double done, double total) = (0, counts.Sum(count => (double)count));
        for (int length = 1; length <= counts.Count; length++)
        {
            Expect($"\\{length}-grams:");
            (long headingLine, long found) = (_text.Line, 0);
            trie.AddLevel(counts[length - 1]);
            Advance();
            while (_line is not (null or ['\\', ..]))
            {
                for (batch.Clear(); _line is not (null or ['\\', ..]) && !batch.IsFull; Advance())
                    batch.Add(_line, _text.Line);
                if (_line is null)
                    throw Truncated();
                batch.AddTo(trie, length, _job);
                found += batch.Count;
                _job.Report(Stage, (done += batch.Count) / total);
            }

            if (_line is not null && found != counts[length - 1])
                throw InputException.At(_text.Name, headingLine, $"the header promises {counts[length - 1]} {length}-grams, but there are {found}. {Cure}");
            if (length == 1 && trie.Add([Vocabulary.Unknown], new() { Probability = DefaultUnknown }))
                _job.Note($"{_text.Name} has no <unk>, so each unknown word gets a log10 probability of -100.");
        }

        Expect("\\end\\");
        if (batch.FirstRepeatedLine is { } line)
            _job.Warn($"{_text.Name}, line {line}: this n-gram was listed before. The first listing of each n-gram is used.");
        return trie.Sort(_job);
    }

    private List<long> ReadCounts()
    {
        // Anything may stand before the header.
        do
            Advance();
        while (_line is not (null or "\\data\\"));
        if (_line is null)
            throw InputException.In(_text.Name, "this is not a language model: it has no \\data\\ line. Give an ARPA file, or make one with 'firth lm train'.");

        List<long> counts = [];
        for (Advance(); counts.Count == 0 || _line is not (null or ['\\', ..]); Advance())
        {
            Match match = CountLine.Match(_line ?? throw Truncated());
            if (!match.Success || int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) != counts.Count + 1)
                throw InputException.At(_text.Name, _text.Line, $"expected 'ngram {counts.Count + 1}=COUNT'. {Cure}");
            counts.Add(long.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture));
        }

        return counts;
    }

    private void Expect(string heading)
    {
        if ((_line ?? throw Truncated()) != heading)
            throw InputException.At(_text.Name, _text.Line, $"expected '{heading}'. {Cure}");
    }

    /// <summary>Moves to the next line that is not blank. Only spaces and tabs are trimmed: other white space can be a word.</summary>
    private void Advance()
    {
        do
            _line = _text.ReadLine();
        while (_line is not null && !_line.AsSpan().ContainsAnyExcept(' ', '\t'));
        if (_line is [' ' or '\t', ..] or [.., ' ' or '\t'])
            _line = _line.Trim(' ', '\t');
    }

    private InputException Truncated() => InputException.At(_text.Name, _text.Line, $"the file is truncated: it stops before '\\end\\'. {Cure}");
}
