using Firth.Infrastructure;
using Firth.Pipeline.Verifying;
using Firth.Storage;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Methods.Meaning;

/// <summary>
/// Learns <see cref="Counterparts"/>. A word's counterparts are the words that it is linked to more than by accident, and its need
/// follows from the share of its pairs that have none of them. <see cref="Negations"/> are found from those.
/// </summary>
internal static class CounterpartLearner
{
    public const int LeastUses = 5;

    // A counterpart brings the word in this share of its own uses, or else gives this share of the word's.
    private const double LeastShare = 0.03;

    // The most of a word's pairs that may lack a counterpart, for each need. A name is often a pronoun on the other side.
    private const double FirmGap = 0.06, UsualGap = 0.2, NameGap = 0.35;

    // A word that is more of the text than this is grammar, and has a counterpart somewhere in most pairs by chance.
    private const double MostShareOfText = 0.01;

    public static (Counterparts Source, Counterparts Target) Learn(AlignedCorpus corpus, TextPipeline text, Job job)
    {
        (Side source, Side target) = Side.Of(corpus, text);
        (Word[] sourceWords, Word[] targetWords) = (Study(source, job), Study(target, job));
        Negations.Mark(source, sourceWords, target, targetWords);
        Misalignments.Mark(source, sourceWords, target, targetWords);
        return (Pack(sourceWords), Pack(targetWords));
    }

    private static Counterparts Pack(Word[] words) => new(
        Array.ConvertAll(words, word => word.Need),
        Jagged.Of(words.Select(word => word.Need is Need.None or Need.Unknown ? [] : word.Counterparts)));

    private static Word[] Study(Side side, Job job)
    {
        var words = new Word[side.Text.Vocabulary.Count];
        job.For(words.Length, () => new bool[side.Other.Text.Vocabulary.Count], (word, marks) => words[word] = Study(side, word, marks));
        return words;
    }

    private static Word Study(Side side, int word, bool[] isCounterpart)
    {
        int uses = side.Uses(word);
        if (!side.IsWord(word))
            return new(word == Vocabulary.Unknown ? Need.Unknown : Need.None, []);
        if (uses == 0 || (uses < LeastUses && side.ShapeOf(word) is CaseShape.Lower or CaseShape.None))
            return new(Need.Unknown, []);

        Dictionary<int, int> links = side.CountLinks(word, side.PairsWith[word]);
        int[] counterparts = [.. links.Keys.Where(IsCounterpart).Order()];

        // A common word that was linked to this one once would not have been a counterpart without that very pair.
        int[] proven = Array.FindAll(counterparts, other => links[other] > 1 || side.Other.Uses(other) < LeastUses);
        int explained = Math.Min(proven.Sum(other => links[other]), CountPairsWithAny(side, word, proven, isCounterpart));
        double gap = (uses - explained + 0.5) / (uses + 1);
        Need need = gap <= NameGap && IsName(side.ShapeOf(word), side.Other.ShapeOf(proven.MaxBy(other => links[other]))) ? Need.Name
            : uses < LeastUses ? Need.Unknown
            : gap > UsualGap || uses > Math.Max(100, MostShareOfText * side.Text.TokenCount) ? Need.None
            : gap > FirmGap ? Need.Usual
            : Need.Firm;
        return new(need, need == Need.Name ? Array.FindAll(counterparts, RendersName) : counterparts);

        // Where translators write "he said" for "Jesus said", the verb is linked to the name, but does not translate it.
        bool RendersName(int other) => side.Other.ShapeOf(other) != CaseShape.Lower || 2 * links[other] > side.Other.Uses(other) + 1;

        bool IsCounterpart(int other) =>
            links[other] >= LeastShare * side.Other.Uses(other) || links[other] >= Math.Max(2, LeastShare * uses);
    }

    // A German noun has its capital on one side only. A script without case can't say either way, and nor can a word in capitals.
    private static bool IsName(CaseShape own, CaseShape other) => own != CaseShape.Lower && other != CaseShape.Lower
        && (own is CaseShape.Capitalised or CaseShape.Mixed || other is CaseShape.Capitalised or CaseShape.Mixed);

    private static int CountPairsWithAny(Side side, int word, int[] others, bool[] marks)
    {
        Array.ForEach(others, other => marks[other] = true);
        int count = 0;
        foreach (int pair in side.PairsWith[word])
        {
            foreach (int other in side.Other.Text[pair])
            {
                if (!marks[other])
                    continue;
                count++;
                break;
            }
        }

        Array.ForEach(others, other => marks[other] = false);
        return count;
    }
}

/// <summary>What is learned of one word. Its counterparts are in order of id.</summary>
internal readonly record struct Word(Need Need, int[] Counterparts);
