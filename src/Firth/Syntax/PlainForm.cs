using System.Text;
using Firth.Formats;
using Firth.Text;

namespace Firth.Syntax;

/// <summary>
/// Rewrites a treebank's sentence as it would reach the parser from a translator: in lower case, and split by a tokeniser.
/// Where the treebank has "de" + "el", "well" + "-" + "known" or "do" + "n't", a tokeniser gives "del", "well-known" and
/// "don" + "'t". Words that it joins take the analysis of the one nearest the root, which keeps the heads a tree.
/// </summary>
internal static class PlainForm
{
    public static ConlluWord[] Of(ConlluSentence sentence, bool splitsContractions)
    {
        IReadOnlyList<ConlluWord> words = sentence.Words;
        (string text, List<Unit> units) = Rebuild(sentence);
        Token[] tokens = Tokenizer.Release1.Tokenize(text);
        Dictionary<int, int> tokenStartingAt = tokens.Index().ToDictionary(token => token.Item.Start, token => token.Index);

        List<ConlluWord> plain = [];
        int[] newPositions = new int[words.Count + 1];
        for (int index = 0; index < units.Count; index++)
        {
            Unit unit = units[index];
            Token[] pieces = tokenStartingAt.TryGetValue(unit.Start, out int first)
                ? [.. tokens.Skip(first).TakeWhile(token => token.Start < unit.End)]
                : [];
            if (splitsContractions && pieces.Length > 1 && pieces.Length == unit.WordCount && pieces[^1].End == unit.End)
            {
                foreach ((int offset, Token piece) in pieces.Index())
                    Add(new(piece.Start, piece.End, unit.FirstWord + offset, 1));
                continue;
            }

            if (pieces is [var only] && units.FindIndex(index, later => later.End == only.End) is int last and >= 0)
                (unit, index) = (unit.Through(units[last]), last);
            Add(unit);
        }

        return [.. plain.Select(word => word with { Head = newPositions[word.Head] })];

        void Add(Unit unit)
        {
            ConlluWord highest = words.Skip(unit.FirstWord).Take(unit.WordCount).MinBy(word => DepthOf(word, words))!;
            string form = text[unit.Start..unit.End];
            bool keepsLemma = unit.WordCount == 1 || sentence.MultiwordTokens.Contains(new(form, unit.FirstWord, unit.WordCount));
            plain.Add(highest with { Form = form.ToLowerInvariant(), Lemma = keepsLemma ? highest.Lemma : ConlluWord.Absent });
            newPositions.AsSpan(unit.FirstWord + 1, unit.WordCount).Fill(plain.Count);
        }
    }

    private static (string Text, List<Unit> Units) Rebuild(ConlluSentence sentence)
    {
        Dictionary<int, MultiwordToken> byStart = sentence.MultiwordTokens.ToDictionary(token => token.Start);
        var text = new StringBuilder();
        List<Unit> units = [];
        for (int word = 0; word < sentence.Words.Count; word += units[^1].WordCount)
        {
            MultiwordToken token = byStart.GetValueOrDefault(word, new(sentence.Words[word].Form, word, 1));
            units.Add(new(text.Length, text.Length + token.Form.Length, word, token.Length));
            text.Append(token.Form);
            if (!sentence.Words[word].Miscellany.Contains(ConlluWord.NoSpaceAfter, StringComparison.Ordinal))
                text.Append(' ');
        }

        return (text.ToString(), units);
    }

    private static int DepthOf(ConlluWord word, IReadOnlyList<ConlluWord> words)
    {
        int depth = 0;
        for (; word.Head != 0; word = words[word.Head - 1])
            depth++;
        return depth;
    }

    /// <summary>A stretch of the text, and the words that it spells.</summary>
    private readonly record struct Unit(int Start, int End, int FirstWord, int WordCount)
    {
        public Unit Through(Unit last) => new(Start, last.End, FirstWord, last.FirstWord + last.WordCount - FirstWord);
    }
}
