using System.Globalization;
using Firth.Input;

namespace Firth.Benchmarks.Translating;

/// <summary>Moses's quicker decoder, with a tuned <see cref="Moses"/> model in one binary table that also holds the reordering.</summary>
/// <param name="peer">The path of a program in the peers' folder.</param>
/// <param name="folder">Holds the model's moses.ini.</param>
/// <param name="threads">For decoding.</param>
internal sealed class Moses2(Func<string, string> peer, string folder, int threads)
{
    private const string Separator = " ||| ", Phrases = "PhraseDictionaryMemory ", Reordering = "LexicalReordering ";

    // The decoder scores every translation of a phrase before it keeps 20, so a short list is to its advantage.
    private const int MostTranslations = 50;

    private static readonly int[] PopLimits = [10, 25, 50, 100, 400];

    public string Decoder => peer("mosesdecoder/bin/moses2");

    /// <summary>Converts the model, and gives the arguments for each setting that is worth trying.</summary>
    public (string Name, string[] Arguments)[] Binarise()
    {
        string[] settings = File.ReadAllLines(In("moses.ini"));
        (string phrases, string reordering) = (PathOf(Phrases), PathOf(Reordering));
        File.WriteAllLines(In("joined"), Join(phrases, reordering));
        ChildProcess.Run(
            peer("mosesdecoder/bin/CreateProbingPT"),
            ["--num-scores", "4", "--num-lex-scores", "6", "--log-prob", "--input-pt", In("joined"), "--output-dir", In("probing")]);
        File.WriteAllLines(In("moses2.ini"), settings.Select(line => line.Replace(Phrases, "ProbingPT ", StringComparison.Ordinal)
            .Replace($"path={phrases}", $"path={In("probing")}", StringComparison.Ordinal)
            .Replace($"path={reordering}", "property-index=0", StringComparison.Ordinal)));
        return [.. PopLimits.SelectMany(limit => new[] { Setting(limit, isLazy: false), Setting(limit, isLazy: true) })];

        string PathOf(string feature) => settings.Single(line => line.StartsWith(feature, StringComparison.Ordinal)).Split(' ')
            .Single(field => field.StartsWith("path=", StringComparison.Ordinal))["path=".Length..];
    }

    private static IEnumerable<string> Join(string phrases, string reordering)
    {
        var orientations = Read(reordering).ToDictionary(fields => (fields[0], fields[1]), fields => fields[2].Trim());
        return Read(phrases).GroupBy(fields => fields[0])
            .SelectMany(all => all.OrderByDescending(TargetGivenSource).Take(MostTranslations))
            .Select(fields => string.Join(Separator, [
                .. fields[..4], fields[4].TrimEnd('|', ' '), "",
                orientations.TryGetValue((fields[0], fields[1]), out string? scores) ? $"{{{{LexRO {scores}}}}}" : ""]));

        static IEnumerable<string[]> Read(string path) =>
            TextFile.ReadLines(File.Exists(path) ? path : $"{path}.gz").Select(line => line.Split(Separator));

        static double TargetGivenSource(string[] fields) => double.Parse(fields[2].Split(' ')[2], CultureInfo.InvariantCulture);
    }

    private (string, string[]) Setting(int popLimit, bool isLazy) => (
        $"pop limit {popLimit}{(isLazy ? ", lazy" : "")}",
        [
            "-f", In("moses2.ini"), "-search-algorithm", "1", "-cube-pruning-pop-limit", $"{popLimit}",
            "-cube-pruning-lazy-scoring", isLazy ? "1" : "0", "-threads", $"{threads}",
        ]);

    private string In(string name) => Path.Combine(folder, name);
}
