using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Rules.Extraction;

/// <summary>Finds where rules lie in one aligned sentence pair at a time. Each thread needs its own.</summary>
internal abstract class RuleExtractor
{
    /// <summary>The links of the pair that was loaded last.</summary>
    public SentenceLinks Links { get; } = new();

    public virtual void Load(int sourceLength, int targetLength, ReadOnlySpan<Link> links) => Links.Load(sourceLength, targetLength, links);

    /// <summary>Appends the loaded pair's rules whose first source word is at <paramref name="position"/>.</summary>
    public abstract void ExtractAt(int position, Arena<RuleSpan> into);

    /// <summary>Loads a pair and returns all its rules.</summary>
    public RuleSpan[] Extract(int sourceLength, int targetLength, ReadOnlySpan<Link> links)
    {
        Load(sourceLength, targetLength, links);
        var rules = new Arena<RuleSpan>();
        for (int position = 0; position < sourceLength; position++)
            ExtractAt(position, rules);
        return rules.ToArray();
    }
}
