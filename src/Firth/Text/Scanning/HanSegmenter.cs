using JiebaNet.Segmenter;

namespace Firth.Text.Scanning;

/// <summary>Splits runs of Han characters into words with jieba.NET, whose dictionary is read when the first run is met.</summary>
internal static class HanSegmenter
{
    // The project file copies the dictionary into this folder, beside the program.
    private const string Folder = "firth-chinese";

    private static readonly Lazy<JiebaSegmenter> Segmenter = new(Load);

    /// <summary>Whether the dictionary's range holds the character. Rarer ones are words by themselves.</summary>
    public static bool Covers(char character) => character is >= '\u4E00' and <= '\u9FD5';

    // Guessing new words is off by default: a guessed word is unknown to the translator too, while its characters are often known.
    public static IEnumerable<int> WordLengths(string run, bool guessesWords = false) =>
        Segmenter.Value.Cut(run, hmm: guessesWords).Select(word => word.Length);

    private static JiebaSegmenter Load()
    {
        string beside = Path.Combine(AppContext.BaseDirectory, Folder);
        string inPackage = Path.Combine(
            Path.GetDirectoryName(typeof(HanSegmenter).Assembly.Location) ?? "", "..", "..", "contentFiles", "any", "any", Folder);
        string folder = Array.Find([beside, inPackage], place => File.Exists(Path.Combine(place, "dict.txt")))
            ?? throw InputException.In(beside, "the dictionary for splitting Chinese text is missing. Copy this folder along "
                + "with the program, or install Firth again.");
        ConfigManager.ConfigFileBaseDir = Path.GetFullPath(folder);
        return new();
    }
}
