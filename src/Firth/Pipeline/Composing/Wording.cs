using Firth.Decoding;
using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Composing;

/// <summary>Turns a hypothesis's ids into the words to write, marking those that copy the source or must be written exactly.</summary>
internal static class Wording
{
    /// <summary>One word for each id. A literal stands at its phrase's first word, and the phrase's other words are null.</summary>
    public static TargetWord?[] Of(Draft draft, Hypothesis hypothesis)
    {
        Sentence sentence = draft.Sentence;
        var words = new TargetWord?[hypothesis.Words.Length];
        for (int place = 0; place < words.Length; place++)
        {
            int id = hypothesis.Words[place];
            TargetWord word =
                draft.WrittenForms.TryGetValue(id, out string? form) ? TargetWord.Literal(form) : new(sentence.TargetSpelling(id));
            words[place] = word with { IsUnseen = IsUnseen(draft, id) };
        }

        foreach (Link link in hypothesis.Links)
        {
            string word = sentence.TargetSpelling(hypothesis.Words[link.Target]);
            if (words[link.Target] is { Copies: < 0 } && word == sentence.Spellings[link.Source] && IsCopied(draft, link.Source))
                words[link.Target] = new(word, Copies: draft.Offset + link.Source) { IsUnseen = words[link.Target]!.Value.IsUnseen };
        }

        bool[] taken = sentence.Forced.Count == 0 ? [] : new bool[words.Length];
        foreach (SuppliedPhrase forced in sentence.Forced)
        {
            if (forced.Literal is null || Locate(forced, hypothesis, taken) is not (>= 0 and int start))
                continue;
            taken.AsSpan(start, forced.Target.Length).Fill(true);
            words.AsSpan(start, forced.Target.Length).Clear();
            words[start] = TargetWord.Literal(forced.Literal);
        }

        return words;
    }

    private static bool IsUnseen(Draft draft, int word) => !draft.Sentence.IsKnownTarget(word)
        && draft.Sentence.TargetSpelling(word) is var spelling && spelling.Any(char.IsLetter) && !ModelWords.IsClassWord(spelling)
        && draft.Memory.TargetWords.Find(spelling) == Vocabulary.Unknown;

    private static bool IsCopied(Draft draft, int position) => draft.Tokens[position].IsProtected || !draft.HasRule(position);

    // The forced words lie in the innermost rule that covers their source. Of several places there, a linked one is meant.
    private static int Locate(SuppliedPhrase forced, Hypothesis hypothesis, bool[] taken)
    {
        // A term that the search wrote unasked may lie across rules.
        AppliedRule rule = hypothesis.Rules.LastOrDefault(
            rule => rule.SourceStart <= forced.Start && forced.End <= rule.SourceEnd, new(0, 0, 0, 0, hypothesis.Words.Length));
        int length = forced.Target.Length;
        return Enumerable.Range(rule.TargetStart, Math.Max(0, rule.TargetEnd - rule.TargetStart - length + 1))
            .Where(start =>
                hypothesis.Words.AsSpan(start, length).SequenceEqual(forced.Target) && !taken.AsSpan(start, length).Contains(true))
            .OrderByDescending(start => hypothesis.Links.Count(link =>
                link.Source >= forced.Start && link.Source < forced.End && link.Target >= start && link.Target < start + length))
            .FirstOrDefault(-1);
    }
}
