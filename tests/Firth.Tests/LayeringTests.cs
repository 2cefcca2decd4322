using System.Text.RegularExpressions;

namespace Firth.Tests;

public class LayeringTests
{
    private static readonly string[] Layers =
    [
        "Infrastructure", "Storage", "Distribution", "Text", "Formats", "Contexts", "Syntax", "LanguageModels", "Lexicons", "Alignment",
        "Glossaries", "Rules", "Senses", "Learning", "Decoding", "Evaluation", "Tuning", "Documents", "Engine",
    ];

    [Fact]
    public void A_folder_uses_only_the_folders_above_it()
    {
        var mention = new Regex($@"\bFirth\.({string.Join('|', Layers)})\b");
        foreach (string folder in Directory.GetDirectories(Repository.PathOf("src/Firth")))
        {
            int rank = Array.IndexOf(Layers, Path.GetFileName(folder));
            Assert.True(rank >= 0, $"{folder} is not in the list of layers");
            foreach (string file in Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories))
            {
                foreach (Match match in mention.Matches(File.ReadAllText(file)))
                    Assert.True(Array.IndexOf(Layers, match.Groups[1].Value) <= rank, $"{file} uses {match.Value}");
            }
        }
    }
}
