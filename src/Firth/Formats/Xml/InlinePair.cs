using Firth.Text;

namespace Firth.Formats;

/// <summary>
/// Reads the two sides of a TMX or XLIFF unit. A code that stands for a word becomes the same placeholder on both, and other codes
/// are dropped. The target gets no placeholder that its source lacks, so none can reach a draft that has no code to put there.
/// </summary>
internal static class InlinePair
{
    public static SentencePair Of(MarkupNode source, MarkupNode target, Reading reading)
    {
        var plain = new SentencePair(InlineText.Of(source), InlineText.Of(target));

        // A dictionary holds terms, and a side of codes alone has nothing to teach.
        if (source.Children is [{ Text: not null }] || reading.IsDictionary
            || string.IsNullOrWhiteSpace(plain.Source) || string.IsNullOrWhiteSpace(plain.Target))
            return plain;

        PlacedCode[] codes = [.. CodesIn(source)];
        ILookup<PlacedCode, PlacedCode> partners = Match(codes, [.. CodesIn(target)]);
        string name = CodePlaceholders.NameFor(plain.Source);
        Dictionary<MarkupNode, string> placeholders = [];
        foreach ((int index, PlacedCode word) in codes.Where(code => IsWord(code, partners[code])).Index())
        {
            foreach (PlacedCode code in partners[word].Append(word))
                placeholders[code.Element] = CodePlaceholders.Spell(name, index + 1);
        }

        return new(InlineText.Of(source, placeholders), InlineText.Of(target, placeholders));
    }

    // Where the file does not tell, the spacing of either side may: a variable that starts a sentence often moves into it.
    private static bool IsWord(PlacedCode code, IEnumerable<PlacedCode> partners) =>
        InlineCodes.Describe(code.Element) is { IsWord: true } word
        && (!word.IsGuess || partners.Any(partner => code.IsSpaced || partner.IsSpaced));

    /// <summary>
    /// Each source code's counterparts. What codes hold counts before their ids, since some tools number each side from the left.
    /// Codes that cannot be told apart are paired in order, and one that the target repeats goes with the last of its like.
    /// </summary>
    private static ILookup<PlacedCode, PlacedCode> Match(PlacedCode[] sources, PlacedCode[] targets)
    {
        Dictionary<PlacedCode, PlacedCode> sourceOf = [];
        PairBy(code => (code.Id, code.Original));
        PairBy(code => code.Original);
        PairBy(code => code.Id);
        ILookup<(string?, string?), PlacedCode> alike = sources.ToLookup(code => (code.Id, code.Original));
        foreach (PlacedCode target in targets.Where(
            code => (code.Id ?? code.Original) is not null && alike.Contains((code.Id, code.Original))))
            sourceOf.TryAdd(target, alike[(target.Id, target.Original)].Last());
        return sourceOf.ToLookup(pair => pair.Value, pair => pair.Key);

        void PairBy(Func<PlacedCode, object?> key)
        {
            ILookup<object?, PlacedCode> free = sources.Except(sourceOf.Values).ToLookup(key);
            foreach (var group in targets.Except(sourceOf.Keys).ToLookup(key).Where(group => group.Key is not null))
            {
                foreach ((PlacedCode target, PlacedCode source) in group.Zip(free[group.Key]))
                    sourceOf[target] = source;
            }
        }
    }

    private static IEnumerable<PlacedCode> CodesIn(MarkupNode element)
    {
        IReadOnlyList<MarkupNode> children = element.Children;
        for (int index = 0; index < children.Count; index++)
        {
            MarkupNode child = children[index];
            if (child.Name is "ph" or "x")
            {
                bool isSpaced = InlineCodes.IsSpacedLikeWord(
                    children.ElementAtOrDefault(index - 1)?.Text, children.ElementAtOrDefault(index + 1)?.Text);
                yield return new(child, child["x"] ?? child["id"], InlineCodes.OriginalOf(child), isSpaced);
            }
            else if (!InlineText.IsNativeCode(child) && !InlineText.IsDeletion(child))
            {
                foreach (PlacedCode code in CodesIn(child))
                    yield return code;
            }
        }
    }

    private sealed record PlacedCode(MarkupNode Element, string? Id, string? Original, bool IsSpaced);
}
