using System.Globalization;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Rules;
using Firth.Text;

namespace Firth.Interchange.Tables;

/// <summary>Parses one line of a text table after another, into buffers that it reuses.</summary>
internal sealed class RuleLine(string path, RuleFormat format, Vocabulary.Builder sourceWords, Vocabulary.Builder targetWords)
{
    public const string MosesGap = "[X][X]";
    public const string Label = "[X]";

    /// <summary>What Moses takes for the logarithm of zero.</summary>
    private const float LowestScore = -100;

    private const string Blanks = " \t";
    private const string OnlyOneLabel =
        "Firth reads grammars with the one label X, and has glue rules of its own: leave those out.";

    private readonly List<(int Position, int Number)> _sourceGaps = [];
    private readonly List<(int Position, int Number)> _targetGaps = [];
    private readonly List<Link> _gapLinks = [];
    private long _number;

    public Arena<int> Source { get; } = new();

    public Arena<int> Target { get; } = new();

    /// <summary>Logarithms, or Joshua's costs with their signs turned.</summary>
    public Arena<float> Scores { get; } = new();

    public Arena<Link> Links { get; } = new();

    /// <summary>Takes the file's next line. Returns false if it is blank.</summary>
    public bool Parse(ReadOnlySpan<char> line)
    {
        _number++;
        if (line.IsWhiteSpace())
            return false;

        Span<Range> fields = stackalloc Range[6];
        int count = line.Split(fields, "|||");
        int first = format == RuleFormat.JoshuaGrammar ? 1 : 0;
        if (count < first + 3)
        {
            string form = first == 1 ? "[X] ||| source ||| target ||| scores" : "source ||| target ||| scores";
            throw Problem($"expected '{form}', but the line has {count} field(s). Mend or remove it.");
        }

        if (first == 1 && line[fields[0]].Trim() is not Label)
            throw Problem($"the rule's label is '{line[fields[0]].Trim()}'. {OnlyOneLabel}");

        ParseSide(line[fields[first]], sourceWords, Source, _sourceGaps);
        ParseSide(line[fields[first + 1]], targetWords, Target, _targetGaps);
        if (Source.Span is [] or [Symbol.Gap])
            throw Problem("the source side has no words. Remove the rule.");
        ParseScores(line[fields[first + 2]]);
        ParseLinks(count > first + 3 ? line[fields[first + 3]] : []);
        PairGaps();
        return true;
    }

    public InputException Problem(string problem) => InputException.At(path, _number, problem);

    private static bool TryParseIndex(ReadOnlySpan<char> text, out int index) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out index);

    private void ParseSide(ReadOnlySpan<char> text, Vocabulary.Builder words, Arena<int> symbols, List<(int, int)> gaps)
    {
        symbols.Clear();
        gaps.Clear();
        if (format == RuleFormat.MosesGrammar)
        {
            text = text.TrimEnd();
            int last = text.LastIndexOfAny(Blanks) + 1;
            text = text[last..] is Label
                ? text[..last]
                : throw Problem($"a side ends with '{text[last..]}', not with {Label}. {OnlyOneLabel}");
        }

        foreach (Range range in text.SplitAny(Blanks))
        {
            ReadOnlySpan<char> token = text[range];
            if (token.IsEmpty)
                continue;
            if (GapNumber(token) is int number)
                gaps.Add((symbols.Add(Symbol.Gap), number));
            else
                symbols.Add(words.Add(ReservedWords.Unescape(token)));
        }

        if (symbols.Count > RuleTable.MaxSideLength)
            throw Problem($"a side has {symbols.Count} words, and Firth takes {RuleTable.MaxSideLength} at most. Remove the rule.");
    }

    // Null for a word. Moses does not number its gaps.
    private int? GapNumber(ReadOnlySpan<char> token)
    {
        if (format == RuleFormat.MosesPhrases)
            return null;
        if (token is "<s>" or "</s>")
            throw Problem($"the rule holds the marker {token}. {OnlyOneLabel}");
        if (token is not ['[', _, .., ']'])
            return null;
        if (format == RuleFormat.MosesGrammar && token is MosesGap)
            return 0;
        if (format == RuleFormat.JoshuaGrammar && token.StartsWith("[X,") && TryParseIndex(token[3..^1], out int number))
            return number;
        throw Problem($"'{token}' is not a gap such as {(format == RuleFormat.MosesGrammar ? MosesGap : "[X,1]")}. {OnlyOneLabel}");
    }

    private void ParseScores(ReadOnlySpan<char> text)
    {
        Scores.Clear();
        foreach (Range range in text.SplitAny(Blanks))
        {
            ReadOnlySpan<char> token = text[range];
            if (token.IsEmpty)
                continue;
            if (!double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                || !float.IsFinite((float)value))
                throw Problem($"the score '{token}' is not a number. Write scores as plain numbers, such as 0.25, without names.");
            if (format != RuleFormat.JoshuaGrammar && value < 0)
                throw Problem($"the score '{token}' is negative. Moses's tables hold probabilities, not their logarithms.");
            Scores.Add(format == RuleFormat.JoshuaGrammar ? 0 - (float)value : Math.Max(LowestScore, (float)Math.Log(value)));
        }

        if (Scores.Count > RuleTable.MaxFeatures)
            throw Problem($"the rule has {Scores.Count} scores, and Firth takes {RuleTable.MaxFeatures} at most. Leave some out.");
    }

    private void ParseLinks(ReadOnlySpan<char> text)
    {
        Links.Clear();
        _gapLinks.Clear();
        foreach (Range range in text.SplitAny(Blanks))
        {
            ReadOnlySpan<char> token = text[range];
            if (token.IsEmpty)
                continue;
            int dash = token.IndexOf('-');
            if (dash < 0 || !TryParseIndex(token[..dash], out int source) || !TryParseIndex(token[(dash + 1)..], out int target))
                throw Problem($"'{token}' is not a link such as 0-1. Mend it, or leave the field after the scores empty.");
            if (source >= Source.Count || target >= Target.Count)
                throw Problem($"the link {token} points past the end of a side. Links count from 0.");
            if (Symbol.IsGap(Source[source]) != Symbol.IsGap(Target[target]))
                throw Problem($"the link {token} joins a word to a gap. Mend or remove it.");
            if (Symbol.IsGap(Source[source]))
                _gapLinks.Add(new(source, target));
            else
                Links.Add(new(source, target));
        }

        Links.Span.Sort(static (one, other) => (one.Source, one.Target).CompareTo((other.Source, other.Target)));
    }

    private void PairGaps()
    {
        if (_sourceGaps.Count > 2)
            throw Problem($"the rule has {_sourceGaps.Count} gaps, and Firth takes two at most. Remove it.");

        int paired = 0;
        foreach ((int position, int number) in _targetGaps)
        {
            int gap = _sourceGaps.FindIndex(source =>
                format == RuleFormat.JoshuaGrammar ? source.Number == number : _gapLinks.Contains(new(source.Position, position)));
            paired |= gap < 0 ? 0 : 1 << gap;
            Target[position] = ~gap;
        }

        if (_targetGaps.Count != _sourceGaps.Count || paired != (1 << _sourceGaps.Count) - 1)
        {
            throw Problem("the gaps of the two sides do not pair off. Each source gap needs one target gap "
                + (format == RuleFormat.JoshuaGrammar ? "with its number." : "and a link to it."));
        }
    }
}
