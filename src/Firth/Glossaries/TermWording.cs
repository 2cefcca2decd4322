using System.Text;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Glossaries;

/// <summary>Finds how a term is written, and a pair to show it in.</summary>
/// <param name="corpus">The pairs as ids.</param>
/// <param name="original">A pair as it was typed, or null where only lower-case tokens are known.</param>
/// <param name="splitSource">Splits a typed source into the corpus's words.</param>
/// <param name="splitTarget">Likewise a translation.</param>
internal sealed class TermWording(
    ParallelCorpus corpus, Func<int, SentencePair>? original, Func<string, Token[]> splitSource, Func<string, Token[]> splitTarget)
{
    /// <summary>The occurrences that vote on a term's case.</summary>
    private const int Voters = 7;

    /// <summary>An example is long enough to show the term in use, and short enough to read in a cell.</summary>
    private const int IdealExampleLength = 12;

    private JoinedText SourceText { get; init; } = new(corpus.Source);

    private JoinedText TargetText { get; init; } = new(corpus.Target);

    /// <summary>The pairs with their syllables joined into words, and the wording of terms that are counted in those.</summary>
    public (AlignedCorpus Corpus, TermWording Wording) InWords(Jagged<Link> links, Job job)
    {
        JoinedText source = Join(corpus.Source, SourceOf), target = Join(corpus.Target, TargetOf);
        AlignedCorpus words = JoinedText.Link(source, target, links);
        return (words, new(words, original, splitSource, splitTarget) { SourceText = source, TargetText = target });

        JoinedText Join(Corpus side, Func<SentencePair, TypedText> textOf) =>
            original is null ? new(side) : JoinedText.Of(side, pair => Touches(textOf(original(pair))), job);
    }

    public string Source(List<TermUse> uses) => Written(uses, SourceText, use => use.Source, SourceOf);

    public string Target(List<TermUse> uses) => Written(uses, TargetText, use => use.Target, TargetOf);

    /// <summary>The pairs of some uses with their numbers, those of the handiest length first.</summary>
    public IEnumerable<(int Pair, SentencePair Text)> Examples(List<TermUse> uses) => uses.Select(use => use.Pair)
        .OrderBy(pair => Math.Abs(corpus.Source[pair].Length - IdealExampleLength)
            + Math.Abs(corpus.Target[pair].Length - IdealExampleLength))
        .Select(pair => (pair, original?.Invoke(pair) ?? new(Spell(corpus.Source, pair, ..), Spell(corpus.Target, pair, ..))));

    /// <summary>
    /// Tells whether some source words, joined by spaces, stand in the <see cref="GlossaryOptions.Document"/>, if there is one.
    /// </summary>
    public Func<string, bool> Within(GlossaryOptions options)
    {
        const int SyllablesPerWord = 12;
        if (options.Document is null)
            return _ => true;
        HashSet<ulong> runs = [];
        foreach (Token[] tokens in options.Document.Select(splitSource))
        {
            for (int start = 0; start < tokens.Length; start++)
            {
                string run = "";
                long most = (long)Math.Min(options.MostWords, 20) * (Characters.IsThaiLike(tokens[start].Word) ? SyllablesPerWord : 1);
                for (int end = start; end < Math.Min(tokens.Length, start + most); end++)
                    runs.Add(Hash.Of<char>(run += tokens[end].Word));
            }
        }
        return words => runs.Contains(Hash.Of<char>(words.Replace(" ", "", StringComparison.Ordinal)));
    }

    /// <summary>Some words of a sentence in lower case, joined by spaces.</summary>
    public static string Spell(Corpus side, int pair, Range words) => string.Join(' ', side.Vocabulary.Spell(side[pair][words]));

    // Whatever stood between two words, a line break or a tag perhaps, becomes one space. Between syllables there may be the
    // space without width by which Khmer parts its words.
    private static string Gap(string text, Token before, Token after) => text.AsSpan(before.End..Math.Max(before.End, after.Start)) switch
    {
        "" => "",
        var gap when !Characters.IsThaiLike(before.Word) || !Characters.IsThaiLike(after.Word) || gap.ContainsAnyExcept("\u200B") => " ",
        var gap => gap.Contains('\u200B') ? "\u200B" : "",
    };

    // The commonest form, preferably away from the start of a text, where any word has a capital.
    private string Written(List<TermUse> uses, JoinedText side, Func<TermUse, Range> placeOf, Func<SentencePair, TypedText> textOf)
    {
        string learned = Spell(side.Words, uses[0].Pair, placeOf(uses[0]));
        if (original is null)
            return learned;
        List<TermUse> inner = uses.FindAll(use => placeOf(use).Start.Value > 0);
        List<TermUse> voters = inner.Count > 0 ? inner : uses;
        int votes = Math.Min(Voters, voters.Count);
        return Enumerable.Range(0, votes)
            .Select(vote => voters[(int)((long)vote * voters.Count / votes)])
            .CountBy(use => Typed(textOf(original(use.Pair)), side.TokensOf(use.Pair, placeOf(use)), learned))
            .MaxBy(form => (form.Value, form.Key.Count(char.IsLower))).Key;
    }

    private TypedText SourceOf(SentencePair pair) => new(pair.Source, splitSource(pair.Source));

    private TypedText TargetOf(SentencePair pair) => new(pair.Target, splitTarget(pair.Target));

    private static bool[] Touches(TypedText typed)
    {
        (string text, Token[] tokens) = typed;
        return [.. tokens.Select((token, index) => index > 0 && Gap(text, tokens[index - 1], token) == "")];
    }

    private static string Typed(TypedText whole, Range words, string learned)
    {
        string text = whole.Text;
        ReadOnlySpan<Token> tokens = whole.Tokens.AsSpan(words);
        var typed = new StringBuilder();
        for (int index = 0; index < tokens.Length; index++)
        {
            if (index > 0)
                typed.Append(Gap(text, tokens[index - 1], tokens[index]));

            // The mark of a keyboard shortcut, as in "_File", is no part of the word. Training may have known it for one only
            // by the other side of the pair.
            string form = text[tokens[index].Start..tokens[index].End];
            bool isMarked = form.Length > tokens[index].Word.Length || !learned.AsSpan().ContainsAny("_&~");
            typed.Append(isMarked ? string.Concat(form.Where(letter => !"_&~".Contains(letter))) : form);
        }

        return typed.ToString();
    }

    private readonly record struct TypedText(string Text, Token[] Tokens);
}
