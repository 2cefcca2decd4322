using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Input;
using Firth.Text;

namespace Firth.Lexicons;

/// <summary>One language's words, sorted into classes of like meaning. A word may be in several.</summary>
public sealed partial class Thesaurus
{
    private static readonly string[] WordNetFiles = ["data.noun", "data.verb", "data.adj", "data.adv"];

    private readonly Vocabulary.Builder _names = new();
    private readonly Dictionary<string, List<int>> _classes = [];

    private Thesaurus()
    {
    }

    /// <summary>One more than the highest class number.</summary>
    internal int ClassCount => _names.Count;

    /// <summary>Reads WordNet's folder or one of its data files, an Open Multilingual Wordnet table, or Cilin.</summary>
    /// <param name="path">The file or folder.</param>
    /// <param name="options">The encoding, and where to report.</param>
    /// <exception cref="InputException">It is missing, empty or malformed.</exception>
    public static Thesaurus Read(string path, InputOptions? options = null)
    {
        string[] files =
            Directory.Exists(path) ? [.. WordNetFiles.Select(name => Path.Combine(path, name)).Where(File.Exists)] : [path];
        if (files.Length == 0)
        {
            throw InputException.In(
                path, "this folder lacks WordNet's data.noun and its fellows. Name WordNet's folder, or a thesaurus file.");
        }

        var thesaurus = new Thesaurus();
        foreach (string file in files)
        {
            foreach ((int index, string line) in TextFile.ReadLines(file, options).Index())
            {
                if (!thesaurus.TryAdd(line.Trim(), isIndented: line.StartsWith("  ", StringComparison.Ordinal)))
                {
                    throw InputException.At(file, index + 1, "this is not a line of a WordNet data file, an Open Multilingual Wordnet "
                        + "table or Cilin. Mend it, or give a thesaurus in one of those formats.");
                }
            }
        }

        return thesaurus._classes.Count > 0 ? thesaurus : throw InputException.In(path, "this thesaurus has no words. Give another.");
    }

    /// <summary>The classes of a word in lower case.</summary>
    internal IReadOnlyList<int> ClassesOf(string word) => _classes.GetValueOrDefault(word) ?? [];

    // An offset, a file number, a part of speech, a count of words, and each word with its number. "(p)" is a marker on adjectives.
    [GeneratedRegex(@"\A(?<offset>\d{8}) \d\d (?<part>[nvasr]) [0-9a-f]{2}( (?<word>[^ (]+)\S* [0-9a-f])+ \d{3}\b")]
    private static partial Regex WordNetLine();

    // Rows other than lemmas hold definitions and examples.
    [GeneratedRegex(@"\A(?<class>\d{8}-[a-z])\t(([\w-]+:)?lemma\t(?<word>[^\t]+)|(?!([\w-]+:)?lemma\z)\S)")]
    private static partial Regex TableLine();

    // Of Cilin's five levels the fourth is taken, since the fifth holds only synonyms and would generalise little.
    [GeneratedRegex(@"\A(?<class>[A-Z][a-z]\d\d[A-Z])\d\d[=#@](\s*(?<word>\S+))+\z")]
    private static partial Regex CilinLine();

    private bool TryAdd(string line, bool isIndented)
    {
        Match match = new[] { WordNetLine(), TableLine(), CilinLine() }
            .Select(format => format.Match(line))
            .FirstOrDefault(attempt => attempt.Success, Match.Empty);

        // WordNet's licence stands in numbered, indented lines.
        if (!match.Success)
            return line is "" or ['#', ..] || (isIndented && char.IsAsciiDigit(line[0]));

        int @class = _names.Add($"{match.Groups["class"]}{match.Groups["offset"]}{match.Groups["part"]}");
        foreach (Capture capture in match.Groups["word"].Captures)
        {
            string word = SeedDictionary.Fold(capture.Value, Tokenizer.Prepared);
            if (!_classes.TryGetValue(word, out List<int>? classes))
                _classes[word] = classes = [];
            if (!classes.Contains(@class))
                classes.Add(@class);
        }

        return true;
    }
}
