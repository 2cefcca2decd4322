using Firth.Input;

namespace Firth.Checking;

/// <summary>
/// A file of findings that a person has seen and let stand. Each line starts with a finding's id, and the rest is for readers.
/// </summary>
internal static class AcceptedFindings
{
    public static HashSet<string> Read(string path)
    {
        HashSet<string> ids = [];
        foreach ((int index, string line) in TextFile.ReadLines(path).Index().Where(line => line.Item.Trim() is not ("" or ['#', ..])))
        {
            string id = line.Split([' ', '\t'], 2, StringSplitOptions.RemoveEmptyEntries)[0];
            ids.Add(id.Length == 16 && id.All(char.IsAsciiHexDigit)
                ? id.ToLowerInvariant()
                : throw InputException.At(path, index + 1, "this line does not start with a finding's id. Mend it, or put # before it."));
        }

        return ids;
    }

    public static void Write(TextWriter output, IEnumerable<Finding> findings)
    {
        foreach (Finding finding in findings.DistinctBy(finding => finding.Id).OrderBy(finding => finding.Id, StringComparer.Ordinal))
            output.WriteLine(
                FindingText.Printable($"{finding.Id} {FindingText.NameOf(finding.Kind)}: {finding.Source} => {finding.Target}"));
    }
}
