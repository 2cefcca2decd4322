using Firth.Storage;
using Firth.Text.Scanning;

namespace Firth.Text;

/// <summary>One set of rules, with the alphabet of each side of a pair.</summary>
internal sealed record Tokenizers(Tokenizer Source, Tokenizer Target)
{
    public Tokenizers(Tokenizer both)
        : this(both, both)
    {
    }

    /// <param name="rules">The rules. Those for prepared text take no alphabet.</param>
    /// <param name="sample">A few thousand pairs, or all.</param>
    public static Tokenizers Learn(Tokenizer rules, IReadOnlyCollection<SentencePair> sample) => rules != Tokenizer.Standard
        ? new(rules)
        : new(
            rules.With(AlphabetLearner.Learn(sample.Select(pair => (pair.Source, pair.Target)))),
            rules.With(AlphabetLearner.Learn(sample.Select(pair => (pair.Target, pair.Source)))));

    public static Tokenizers Read(Container file, string name)
    {
        var rules = Tokenizer.Read(file, name);
        return new(rules.With(Alphabet.Read(file, $"{name}/source")), rules.With(Alphabet.Read(file, $"{name}/target")));
    }

    public void Write(ContainerWriter file, string name)
    {
        Source.Write(file, name);
        Source.Alphabet.Write(file, $"{name}/source");
        Target.Alphabet.Write(file, $"{name}/target");
    }
}
