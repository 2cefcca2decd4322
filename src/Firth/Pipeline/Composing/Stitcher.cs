using Firth.Engine;
using Firth.Messages;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Pipeline.Composing;

/// <summary>
/// Joins the separate translations of a text's sentences into one, with offsets and positions counted over the whole.
/// </summary>
internal static class Stitcher
{
    /// <param name="source">The text.</param>
    /// <param name="sentences">Where its sentences stand in it.</param>
    /// <param name="parts">Their translations.</param>
    /// <param name="alternatives">How many alternatives to give, each of which differs in one sentence.</param>
    public static Outcome Join(string source, Range[] sentences, Outcome[] parts, int alternatives)
    {
        IEnumerable<Outcome> others = parts
            .SelectMany(
                (part, index) => part.Alternatives.Select(other => (index, other, Loss: part.Evidence.Score - other.Evidence.Score)))
            .OrderBy(change => (parts[change.index].Evidence.IsExactMatch, change.Loss))
            .Select(change => Join(source, sentences, [.. parts[..change.index], change.other, .. parts[(change.index + 1)..]]));
        return Join(source, sentences, parts) with { Alternatives = [.. others.Take(alternatives)] };
    }

    private static Outcome Join(string source, Range[] sentences, Outcome[] outcomes)
    {
        var text = new SegmentBuilder();
        Translation[] parts = Array.ConvertAll(outcomes, outcome => outcome.Evidence);
        (List<SourceToken> sourceTokens, List<TargetToken> targetTokens, List<Link> links, List<Phrase> phrases) = ([], [], [], []);
        List<TranslationWarning> warnings = [];
        (int copied, string before) = (0, "");
        foreach ((Range sentence, Translation part, Outcome outcome) in sentences.Zip(parts, outcomes))
        {
            text.Append(Gap(before, source[copied..sentence.Start]));
            (int from, int to, int offset) = (sourceTokens.Count, targetTokens.Count, text.Length);
            sourceTokens.AddRange(part.SourceTokens.Select(token => token with { Start = sentence.Start.Value + token.Start }));
            targetTokens.AddRange(part.TargetTokens.Select(token => token with { Start = offset + token.Start }));
            links.AddRange(part.Links.Select(link => new Link(from + link.Source, to + link.Target)));
            phrases.AddRange(part.Phrases.Select(phrase => new Phrase(
                from + phrase.SourceStart, from + phrase.SourceEnd, to + phrase.TargetStart, to + phrase.TargetEnd, phrase.Origin)));
            warnings.AddRange(part.Warnings.Select(warning =>
                warning with { SourceStart = sentence.Start.Value + warning.SourceStart, TargetStart = offset + warning.TargetStart }));
            text.Append(outcome.Segment);
            (copied, before) = (sentence.End.GetOffset(source.Length), part.Text);
        }

        Segment whole = text.Append(source.AsSpan(copied)).Build();
        return new(whole, new()
        {
            Source = source,
            Text = whole.Text,
            Score = parts.Sum(part => part.Score),
            IsExactMatch = parts.All(part => part.IsExactMatch),
            Origin = parts.Min(part => part.Origin),
            MatchPercent = parts.All(part => part.MatchPercent is not null) ? parts.Min(part => part.MatchPercent) : null,
            Confidence = parts.Aggregate(1f, (chance, part) => chance * part.Confidence),
            Warnings = warnings,
            SourceTokens = sourceTokens,
            TargetTokens = targetTokens,
            Links = links,
            Phrases = phrases,
            Features = new OrderedDictionary<string, float>(
                parts.SelectMany(part => part.Features).AggregateBy(feature => feature.Key, 0f, (sum, feature) => sum + feature.Value)),
        });
    }

    // Chinese and Japanese put no space between sentences, and other languages do.
    private static string Gap(string before, string gap) =>
        before.Length == 0 || gap is not ("" or " ") ? gap : Text.Scanning.Characters.IsWide(before[^1]) ? "" : " ";
}
