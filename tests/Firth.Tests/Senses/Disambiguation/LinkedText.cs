using Firth.Formats;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.Senses.Disambiguation;

internal static class LinkedText
{
    /// <summary>Reads lines of the form <c>source | target | links</c>.</summary>
    public static AlignedCorpus Of(params IEnumerable<string> lines)
    {
        string[][] fields = [.. lines.Select(line => line.Split('|', StringSplitOptions.TrimEntries))];
        var links = new Jagged<Link>.Builder();
        foreach (MarkedLinks line in Pharaoh.Read(fields.Select(field => field[2]), "links"))
            links.Add(line.Sure);
        return new(Side(0), Side(1), links.Build());

        Corpus Side(int side) => Corpus.FromWords(fields.Select(field => field[side].Split(' ')));
    }

    public static IEnumerable<string> Times(this string line, int count) => Enumerable.Repeat(line, count);

    public static int[] Ids(this Corpus side, string words) => side.Vocabulary.FindAll(words.Split(' '));
}
