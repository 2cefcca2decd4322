using Firth.Formats;

namespace Firth.Documents;

/// <summary>Names the units of one XLIFF document. A file counts by its place, since tools differ in what they call it.</summary>
internal sealed class XliffKeys
{
    private readonly Dictionary<MarkupNode, int> _files = [];

    public string Of(MarkupNode element)
    {
        MarkupNode? file = element;
        while (file is { Name: not "file" })
            file = file.Parent;
        if (file is not null)
            _files.TryAdd(file, _files.Count);
        string prefix = file is null || _files[file] == 0 ? "" : $"{_files[file] + 1}:";
        return element == file ? prefix : prefix + (element["id"] ?? element["resname"] ?? element["name"]);
    }

    /// <summary>The units with the groups and files around them. All must have been read to their ends.</summary>
    public Entry[] Outline(IEnumerable<(MarkupNode Element, Entry Entry)> level)
    {
        (MarkupNode Element, Entry Entry)[] nodes = [.. level];
        while (nodes.Length > 0 && nodes.Max(node => DepthOf(node.Element)) is > 1 and int depth)
        {
            nodes =
            [
                .. nodes.GroupBy(node => DepthOf(node.Element) == depth ? node.Element.Parent! : node.Element).Select(group =>
                    (group.Key, group.Key == group.First().Element
                        ? group.First().Entry
                        : group.Key.ToEntry($"{group.Key.Name} {Of(group.Key)}")
                            with { Children = [.. group.Select(node => node.Entry)] })),
            ];
        }

        return [.. nodes.Select(node => node.Entry)];

        static int DepthOf(MarkupNode element) => element.Parent is null ? 0 : 1 + DepthOf(element.Parent);
    }
}
