using System.Text.RegularExpressions;
using System.Xml;
using Firth.Formats;
using Firth.Input;

namespace Firth.Documents;

/// <summary>Reads XML documents with their offsets, and changes their elements where they stand.</summary>
internal static partial class XmlMarkup
{
    public const string Cure = "Mend it, or export the file again.";

    /// <summary>The name of the first element, if the text starts as XML does.</summary>
    public static string? RootName(ReadOnlySpan<char> head) =>
        head is ['<', ..] && Root().Match(new string(head)) is { Success: true } root ? root.Groups["name"].Value : null;

    /// <summary>The root of a document, which is from now on saved as its declaration says.</summary>
    /// <exception cref="InputException">It is not well formed, or its root is not the expected one.</exception>
    public static MarkupNode ReadTree(TextDocument document, string kind, params string[] rootNames)
    {
        string name = document.File.Name;
        CheckWellFormed(new StringReader(document.Text.TrimStart()), name, DtdProcessing.Parse);
        var reader = new XmlUnitReader(TextInput.Of(document.Text, name), InputOptions.Default) { IsOneUnit = true };
        (MarkupNode root, string? fault) = reader.ReadUnits().First();
        if (fault is not null)
            throw InputException.At(name, root.Line, $"the XML cannot be read: {fault}. {Cure}");
        if (!rootNames.Contains(root.Name))
            throw InputException.In(name,
                $"this is not {kind}: it starts with <{root.Name}>, not <{rootNames[0]}>. Check the file's name.");
        document.Encode = document.Source.AsDeclared;
        return root;
    }

    /// <summary>Asks the strict parser. Nothing is fetched, and entities cannot grow far.</summary>
    public static void CheckWellFormed(TextReader text, string name, DtdProcessing dtd)
    {
        try
        {
            using var reader = XmlReader.Create(
                text, new() { DtdProcessing = dtd, XmlResolver = null, MaxCharactersFromEntities = 1_000_000 });
            while (reader.Read())
            {
            }
        }
        catch (XmlException fault)
        {
            throw InputException.At(name, Math.Max(1, fault.LineNumber), $"the XML is not well formed. {fault.Message} {Cure}", fault);
        }
    }

    public static IEnumerable<MarkupNode> Elements(this MarkupNode parent, string name) =>
        parent.Children.Where(child => child.Name == name);

    public static string AllText(this MarkupNode element) => string.Concat(element.Descendants().Select(node => node.Text));

    public static Entry ToEntry(this MarkupNode element, string name, params string[] unitKeys) =>
        new(name, element.Start, element.End) { UnitKeys = unitKeys };

    public static void SetContent(this Edits edits, MarkupNode element, string content)
    {
        if (element.ContentEnd == element.End)
            edits.Replace(element.End - "/>".Length, element.End, $">{content}</{element.QualifiedName}>");
        else
            edits.Replace(element.ContentStart, element.ContentEnd, content);
    }

    /// <summary>Sets attributes to values that need no escaping, and removes those whose value is null.</summary>
    public static void SetAttributes(this Edits edits, MarkupNode element, params (string Name, string? Value)[] attributes)
    {
        foreach ((string name, string? value) in attributes)
        {
            int index = Array.FindIndex(element.Attributes, attribute => attribute.Name == name);
            if (index >= 0 && value is not null)
                edits.Replace(element.Start + element.Attributes[index].Offset, EndOf(index) - 1, value);
            else if (index >= 0)
                edits.Replace(EndOf(index - 1), EndOf(index), "");
            else if (value is not null)
                edits.Insert(EndOf(element.Attributes.Length - 1), $" {name}=\"{value}\"");
        }

        long EndOf(int index) =>
            element.Start + 1 + (index < 0
                ? element.QualifiedName.Length
                : element.Attributes[index].Offset + element.Attributes[index].Length);
    }

    [GeneratedRegex(@"\A(?>\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(\[.*?\]\s*)?>)*<(\w+:)?(?<name>[\w.-]+)[\s/>]",
        RegexOptions.Singleline)]
    private static partial Regex Root();
}
