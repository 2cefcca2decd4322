using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Rules.Extraction;

/// <summary>Finds where rules lie in one aligned sentence pair at a time. Each thread needs its own.</summary>
internal abstract class RuleExtractor
{
    private readonly Arena<RuleSpan> _all = new();

    /// <summary>The links of the pair that was loaded last.</summary>
    public SentenceLinks Links { get; } = new();

    public virtual void Load(int sourceLength, int targetLength, ReadOnlySpan<Link> links) =>
        Links.Load(sourceLength, targetLength, links);

    /// <summary>Appends the rules whose first source word is at <paramref name="position"/>, those of one word first.</summary>
    public abstract void ExtractAt(int position, Arena<RuleSpan> into);

    /// <summary>Loads a pair and returns all its rules, which are valid until the next call.</summary>
    public ReadOnlySpan<RuleSpan> Extract(int sourceLength, int targetLength, ReadOnlySpan<Link> links)
    {
        Load(sourceLength, targetLength, links);
        _all.Clear();
        for (int position = 0; position < sourceLength; position++)
            ExtractAt(position, _all);
        return _all.Span;
    }
}
