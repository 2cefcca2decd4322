using System.Runtime.InteropServices;
using Firth.Alignment;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Glossaries;

/// <summary>A place where a source term is linked to a translation.</summary>
internal readonly record struct TermUse(int Pair, Range Source, Range Target);

/// <summary>A source term with one translation.</summary>
/// <param name="Uses">Every place where the two are linked, in order.</param>
/// <param name="SourceCount">How often the source term occurs, whatever its translation.</param>
internal sealed record TermCandidate(List<TermUse> Uses, int SourceCount);

/// <summary>
/// Finds the runs of words that start and end with a content word and whose content words are linked to those of one such run
/// in the translation, and to no others. Function words' links are ignored, being the least sure. All the terms that start with
/// one word are counted together, so memory is needed only for those that recur.
/// </summary>
internal sealed class TermExtractor(AlignedCorpus corpus, WordProfiles source, WordProfiles target, GlossaryOptions options)
{
    /// <summary>A translation may need a few more words than its term.</summary>
    public int MostTargetWords => Math.Min(options.MostWords, AlignmentModel.LongestSentence) + 2;

    public List<TermCandidate> StartingWith(int word)
    {
        if (source[word] != WordRole.Content || source.Concordance[word].Length < options.LeastCount)
            return [];
        Dictionary<(ulong Source, ulong Target), List<TermUse>> uses = [];
        foreach (TermUse use in UsesFrom(word))
        {
            (ulong, ulong) key = (Hash.Of(corpus.Source[use.Pair][use.Source]), Hash.Of(corpus.Target[use.Pair][use.Target]));
            (CollectionsMarshal.GetValueRefOrAddDefault(uses, key, out _) ??= new(1)).Add(use);
        }

        Dictionary<ulong, int> counts = source.CountRuns(word, options.MostWords);
        return
        [
            .. uses.Where(term => term.Value.Count >= options.LeastCount)
                .Select(term => new TermCandidate(term.Value, counts[term.Key.Source])),
        ];
    }

    private List<TermUse> UsesFrom(int word)
    {
        List<TermUse> uses = [];
        foreach ((int pair, int first) in source.Concordance[word])
        {
            ReadOnlySpan<int> words = corpus.Source[pair];
            for (int last = first; last < words.Length && last - first < options.MostWords; last++)
            {
                if (source[words[last]] == WordRole.Barrier)
                    break;
                if (source[words[last]] == WordRole.Content && Translation(pair, first, last) is { } place)
                    uses.Add(new(pair, first..(last + 1), place));
            }
        }

        return uses;
    }

    private Range? Translation(int pair, int first, int last)
    {
        ReadOnlySpan<int> sourceWords = corpus.Source[pair], targetWords = corpus.Target[pair];
        (int low, int high, bool firstIsLinked, bool lastIsLinked) = (int.MaxValue, -1, false, false);
        foreach (Link link in corpus.Links[pair])
        {
            if (link.Source < first || link.Source > last || !JoinsContent(link, sourceWords, targetWords))
                continue;
            (low, high) = (Math.Min(low, link.Target), Math.Max(high, link.Target));
            (firstIsLinked, lastIsLinked) = (firstIsLinked || link.Source == first, lastIsLinked || link.Source == last);
        }

        if (!firstIsLinked || !lastIsLinked || high - low >= MostTargetWords)
            return null;
        foreach (Link link in corpus.Links[pair])
        {
            bool leaves = link.Target >= low && link.Target <= high && (link.Source < first || link.Source > last);
            if (leaves && JoinsContent(link, sourceWords, targetWords))
                return null;
        }

        foreach (int word in targetWords[low..high])
        {
            if (target[word] == WordRole.Barrier)
                return null;
        }

        return low..(high + 1);
    }

    private bool JoinsContent(Link link, ReadOnlySpan<int> sourceWords, ReadOnlySpan<int> targetWords) =>
        source[sourceWords[link.Source]] == WordRole.Content && target[targetWords[link.Target]] == WordRole.Content;
}
