using Firth.Storage;

namespace Firth.Syntax;

/// <summary>A small set of tags or relations, numbered in ordinal order.</summary>
internal sealed class LabelSet
{
    private readonly string[] _labels;
    private readonly Dictionary<string, int> _numbers;

    public LabelSet(IEnumerable<string> labels)
    {
        _labels = [.. labels.Distinct().Order(StringComparer.Ordinal)];
        _numbers = _labels.Index().ToDictionary(label => label.Item, label => label.Index);
    }

    public int Count => _labels.Length;

    public string this[int number] => _labels[number];

    public static LabelSet Read(Container file, string name)
    {
        Jagged<char> labels = Jagged<char>.Read(file, name);
        return new(Enumerable.Range(0, labels.Count).Select(number => new string(labels[number])));
    }

    public void Write(ContainerWriter file, string name)
    {
        var labels = new Jagged<char>.Builder();
        foreach (string label in _labels)
            labels.Add(label);
        labels.Build().Write(file, name);
    }

    /// <summary>The label's number, or -1.</summary>
    public int Find(string label) => _numbers.GetValueOrDefault(label, -1);
}
