using System.Globalization;
using Firth.Alignment;
using Firth.Input;
using Firth.Text;

namespace Firth.Benchmarks;

/// <summary>Two texts, and which of their sentences belong together.</summary>
internal sealed record PairedText(List<string> Source, List<string> Target, List<(int[] Source, int[] Target)> Gold)
{
    /// <summary>Reads Bleualign's layout, whose gold lines are as <c>[6]:[6, 7]</c>.</summary>
    public static PairedText Read(string source, string target, string gold) => new(
        [.. TextFile.ReadLines(source)], [.. TextFile.ReadLines(target)],
        [.. TextFile.ReadLines(gold).Select(line => line.Split(':')).Select(sides => (Numbers(sides[0]), Numbers(sides[1])))]);

    /// <summary>
    /// Disturbs a corpus as translators and editors do. On each side, one sentence in 16 is joined to the next, one in 50 is left out, and
    /// there are two missing passages of a fortieth of the text each.
    /// </summary>
    public static PairedText Disturb(IEnumerable<SentencePair> corpus, int seed)
    {
        SentencePair[] pairs = [.. corpus.Where(pair => pair.Source != "" && pair.Target != "")];
        var random = new Random(seed);
        var text = new PairedText([], [], []);
        int[] passages = [.. Enumerable.Range(0, 4).Select(quarter => (quarter * pairs.Length / 4) + random.Next(pairs.Length / 5))];
        for (int next = 0; next < pairs.Length;)
        {
            int passage = Array.FindIndex(passages, start => next >= start && next < start + (pairs.Length / 40));
            int roll = passage >= 0 ? 2 * (passage % 2) : random.Next(100);
            SentencePair[] taken = pairs[next..Math.Min(pairs.Length, next + (roll is >= 4 and < 16 ? 2 : 1))];
            string[] source = Array.ConvertAll(taken, pair => pair.Source), target = Array.ConvertAll(taken, pair => pair.Target);
            text.Gold.Add((
                Add(text.Source, roll < 2 ? [] : roll is >= 4 and < 10 ? [string.Join(' ', source)] : source),
                Add(text.Target, roll is 2 or 3 ? [] : roll is >= 10 and < 16 ? [string.Join(' ', target)] : target)));
            next += taken.Length;
        }

        return text;
    }

    /// <summary>
    /// Strict precision, recall and F1 in percent, as Vecalign counts them: a group must match exactly, and sentences without a
    /// translation count towards precision only.
    /// </summary>
    public (double Precision, double Recall, double F1) Score(IReadOnlyList<SentenceGroup> groups)
    {
        int right = groups.Count(IsRight);
        double precision = 100.0 * right / groups.Count;
        double recall = 100.0 * groups.Count(group => group.Source.Count * group.Target.Count > 0 && IsRight(group))
            / Gold.Count(group => group.Source.Length * group.Target.Length > 0);
        return (precision, recall, 2 * precision * recall / (precision + recall));
    }

    public bool IsRight(SentenceGroup group) => Keys.Contains(Key(group.Source, group.Target));

    private HashSet<string> Keys => field ??= [.. Gold.Select(group => Key(group.Source, group.Target))];

    private static string Key(IEnumerable<int> source, IEnumerable<int> target) => $"{string.Join(',', source)}:{string.Join(',', target)}";

    private static int[] Numbers(string list) => Array.ConvertAll(
        list.Split(['[', ']', ',', ' '], StringSplitOptions.RemoveEmptyEntries), number => int.Parse(number, CultureInfo.InvariantCulture));

    private static int[] Add(List<string> side, string[] sentences)
    {
        side.AddRange(sentences);
        return [.. Enumerable.Range(side.Count - sentences.Length, sentences.Length)];
    }
}
