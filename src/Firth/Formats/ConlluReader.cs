using System.Globalization;
using Firth.Input;

namespace Firth.Formats;

/// <summary>Reads CoNLL-U, the format of Universal Dependencies, and checks that the heads of each sentence form a tree.</summary>
internal sealed class ConlluReader
{
    private const int ColumnCount = 10;

    private readonly string _name;
    private readonly bool _requireTrees;
    private readonly List<ConlluWord> _words = [];
    private readonly List<long> _wordLines = [];
    private readonly List<ConlluLine> _otherLines = [];
    private readonly List<MultiwordToken> _multiwordTokens = [];
    private long _line;
    private long _lastRangeLine;

    private ConlluReader(string name, bool requireTrees) => (_name, _requireTrees) = (name, requireTrees);

    /// <summary>The sentences of treebank files. Every word has a head, and every sentence has a word.</summary>
    public static IEnumerable<ConlluSentence> ReadTrees(IEnumerable<string> paths, InputOptions? options = null) => paths
        .SelectMany(path => Read(TextFile.ReadLines(path, options), path, requireTrees: true))
        .Where(sentence => sentence.Words.Count > 0);

    /// <summary>Every block of lines, even one of comments alone. Heads may be absent unless trees are required.</summary>
    public static IEnumerable<ConlluSentence> Read(IEnumerable<string> lines, string name, bool requireTrees = false)
    {
        var reader = new ConlluReader(name, requireTrees);
        foreach (string line in lines.Append(""))
        {
            reader._line++;
            if (!string.IsNullOrWhiteSpace(line))
                reader.AddLine(line);
            else if (reader._words.Count + reader._otherLines.Count > 0)
                yield return reader.EndSentence();
        }
    }

    /// <summary>Whether the lines are meant as CoNLL-U, well formed or not, rather than as plain text.</summary>
    public static bool Recognises(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            if (line.StartsWith("# sent_id", StringComparison.Ordinal) || line.StartsWith("# text =", StringComparison.Ordinal))
                return true;
            if (TellsFormat(line))
            {
                return char.IsAsciiDigit(line.TrimStart()[0])
                    && (line.Trim().Count('\t') >= ColumnCount / 2 || line.Split(' ', '\t').Count(IsAbsent) >= 3);
            }
        }

        return false;
    }

    /// <summary>False for blank lines and comments, which could as well be plain text.</summary>
    public static bool TellsFormat(string line) => line.AsSpan().TrimStart() is [not '#', ..];

    private static bool IsAbsent(string column) => column == ConlluWord.Absent;

    private static bool TryNumber(ReadOnlySpan<char> text, out int number) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number);

    private void AddLine(string line)
    {
        if (!TellsFormat(line))
        {
            _otherLines.Add(new(_words.Count, line.TrimStart()));
            return;
        }

        string[] columns = SplitColumns(line);
        if (TryNumber(columns[0], out int id))
        {
            AddWord(id, columns);
            return;
        }

        int mark = columns[0].AsSpan().IndexOfAny('-', '.');
        if (mark < 0 || !TryNumber(columns[0].AsSpan(0, mark), out int first) || !TryNumber(columns[0].AsSpan(mark + 1), out int last))
            throw Malformed(_line, $"'{columns[0]}' is not an ID. Write a number, a range such as 3-4, or an empty node such as 3.1.");
        if (columns[0][mark] == '-')
            AddMultiwordToken(first, last, columns[1]);
        _otherLines.Add(new(_words.Count, string.Join('\t', columns)));
    }

    private string[] SplitColumns(string line)
    {
        string[] columns = line.Split('\t');
        if (columns.Length < ColumnCount || !columns.Skip(ColumnCount).All(string.IsNullOrWhiteSpace))
        {
            throw Malformed(_line, $"CoNLL-U has {ColumnCount} columns separated by tabs, and this line has {columns.Length}. "
                + "Write _ in a column that has no value.");
        }

        foreach (ref string column in columns.AsSpan())
            column = column.Trim(' ') is { Length: > 0 } value ? value : ConlluWord.Absent;
        return columns.Length == ColumnCount ? columns : columns[..ColumnCount];
    }

    private void AddWord(int id, string[] columns)
    {
        if (id != _words.Count + 1)
        {
            throw Malformed(_line, $"word {id} stands where word {_words.Count + 1} should. "
                + "Number each sentence's words from 1, and put a blank line between sentences.");
        }

        int head = ConlluWord.NoHead;
        if (!IsAbsent(columns[6]) && !TryNumber(columns[6], out head))
            throw Malformed(_line, $"the head '{columns[6]}' is not a number. Write the head word's ID, or 0 for the root.");
        if (_requireTrees && head == ConlluWord.NoHead)
            throw Malformed(_line, $"'{columns[1]}' has no head. Give parsed sentences: 'firth parse' adds heads.");

        _wordLines.Add(_line);
        _words.Add(new(columns[1])
        {
            Lemma = columns[2],
            Tag = columns[3],
            LanguageTag = columns[4],
            Features = columns[5],
            Head = head,
            Relation = columns[7],
            EnhancedDependencies = columns[8],
            Miscellany = columns[9],
        });
    }

    private void AddMultiwordToken(int first, int last, string form)
    {
        if (first != _words.Count + 1 || last < first || LastRangeIsOpen())
        {
            throw Malformed(_line, $"the range {first}-{last} is out of place. "
                + "Put it just before its first word, outside any other range.");
        }

        _multiwordTokens.Add(new(form, first - 1, last - first + 1));
        _lastRangeLine = _line;
    }

    private bool LastRangeIsOpen() => _multiwordTokens is [.., var last] && last.Start + last.Length > _words.Count;

    private ConlluSentence EndSentence()
    {
        if (LastRangeIsOpen())
            throw Malformed(_lastRangeLine, "this range runs past the sentence's end. Shorten it, or add its words.");
        CheckHeads();
        CheckCycles();

        var sentence = new ConlluSentence([.. _words]) { OtherLines = [.. _otherLines], MultiwordTokens = [.. _multiwordTokens] };
        _words.Clear();
        _wordLines.Clear();
        _otherLines.Clear();
        _multiwordTokens.Clear();
        return sentence;
    }

    private void CheckHeads()
    {
        if (_words.FindIndex(word => word.Head > _words.Count) is int stray and >= 0)
        {
            throw Malformed(_wordLines[stray], $"the head of '{_words[stray].Form}' is {_words[stray].Head}, but the sentence "
                + $"ends at word {_words.Count}. Correct the head, or remove a blank line inside the sentence.");
        }
    }

    // Climbs from each word until it meets a word that was visited. If this very climb visited it, the heads form a cycle.
    private void CheckCycles()
    {
        int[] visitedFrom = new int[_words.Count + 1];
        for (int start = 1; start <= _words.Count; start++)
        {
            int id = start;
            for (; id > 0 && visitedFrom[id] == 0; id = _words[id - 1].Head)
                visitedFrom[id] = start;
            if (id > 0 && visitedFrom[id] == start)
            {
                throw Malformed(_wordLines[id - 1], $"the heads form a cycle: following them from word {id}, '{_words[id - 1].Form}', "
                    + "leads back to it. Correct one, so that every word leads to the root, 0.");
            }
        }
    }

    private InputException Malformed(long line, string problem) => InputException.At(_name, line, problem);
}
