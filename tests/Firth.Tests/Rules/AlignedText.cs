using System.Globalization;
using CsCheck;
using Firth.Infrastructure;
using Firth.Rules;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.Rules;

/// <summary>An aligned sentence pair for tests, and ways to make corpora of them and to read tables back as text.</summary>
internal sealed record AlignedText(string[] Source, string[] Target, Link[] Links)
{
    private static readonly int[] Offsets = [0, 0, 0, 0, 0, -1, 4, -3];

    /// <summary>Short pairs over three words a side, whose links mostly follow the diagonal.</summary>
    public static Gen<AlignedText> Any { get; } =
        from source in Gen.Char["abc"].Select(char.ToString).Array[1, 9]
        from target in Gen.Char["ABC"].Select(char.ToString).Array[1, 9]
        let offset = Gen.Int[0, Offsets.Length - 1].Select(draw => Offsets[draw])
        from links in Gen.Select(Gen.Int[0, source.Length - 1], offset).Array[0, 9]
        select new AlignedText(source, target, [.. links
            .Select(link => new Link(link.Item1, Math.Clamp(link.Item1 + link.Item2, 0, target.Length - 1)))
            .Distinct().OrderBy(link => (link.Source, link.Target))]);

    public static AlignedText Parse(string source, string target, string links) => new(source.Split(' '), target.Split(' '),
        [.. links.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(link => Array.ConvertAll(link.Split('-'), end => int.Parse(end, CultureInfo.InvariantCulture)))
            .Select(ends => new Link(ends[0], ends[1]))]);

    public static AlignedCorpus ToCorpus(params AlignedText[] pairs)
    {
        var links = new Jagged<Link>.Builder();
        foreach (AlignedText pair in pairs)
            links.Add(pair.Links);
        var source = Corpus.FromWords(pairs.Select(pair => pair.Source));
        return new(source, Corpus.FromWords(pairs.Select(pair => pair.Target)), links.Build());
    }

    /// <summary>Pairs of six words, some of them frequent, linked in one of two ways.</summary>
    public static AlignedCorpus RandomCorpus(int pairs)
    {
        var random = new SeededRandom(1);
        return ToCorpus([.. Enumerable.Range(0, pairs).Select(_ =>
        {
            string words = string.Join(' ', Enumerable.Range(0, 6).Select(_ => $"w{random.Next(1 + random.Next(50))}"));
            return Parse(words, words, random.Next(2) == 0 ? "0-0 1-2 2-1 4-4 5-5" : "0-0 1-1 2-2 3-3 3-4");
        })]);
    }

    /// <summary>A table's rules under names such as <c>a X1 = X1 B</c>. Every source gap is X1.</summary>
    public static Dictionary<string, Rule> ByName(RuleTable table, Vocabulary source, Vocabulary target) =>
        table.Rules().ToDictionary(rule => $"{Spell(rule.Source, source)} = {Spell(rule.Target, target)}");

    public static Dictionary<string, Rule> ByName(RuleTable table, ParallelCorpus corpus) =>
        ByName(table, corpus.Source.Vocabulary, corpus.Target.Vocabulary);

    public static string Spell(IEnumerable<int> symbols, Vocabulary words) =>
        string.Join(' ', symbols.Select(symbol => Symbol.IsGap(symbol) ? $"X{Symbol.GapIndex(symbol) + 1}" : words[symbol]));
}
