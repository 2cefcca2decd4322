using System.Text;
using Firth.Decoding;
using Firth.Engine.Translating;
using Firth.Learning;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Engine.Assisting;

/// <summary>
/// Continues a translation that a user has begun. A search held to the typed words fails whenever the rules can't produce them,
/// which is just when the user disagrees with the model. So the typed words are linked to the source instead, and the source
/// words that are left are decoded after one forced phrase that stands for all that was typed.
/// </summary>
internal sealed class Completer(Model model, Session session, TermFinder terms, PreparedText source)
{
    private const int Candidates = 20;

    // No tokeniser gives a word with a space in it.
    private const string TypedMarker = "typed words";

    private readonly TextPipeline _text = session.Contents.Text;

    /// <summary>What to append to <paramref name="prefix"/>, given the model's own translation.</summary>
    public string Continue(string prefix, string draft)
    {
        Token[] typed = _text.Tokenize(prefix), drafted = _text.Tokenize(draft);
        string ending = "";
        if (typed is [.., { Kind: TokenKind.Word or TokenKind.Number } last] && last.End == prefix.Length)
        {
            Token[] before = typed[..^1];
            int[] open = Untranslated(LinkToSource(before, drafted));
            string word = new WordFinisher(session, source, open, terms.Find(source)).Finish(before, last.Word, Remainder(before, drafted));
            ending = word[last.Word.Length..];
            ending = prefix[last.Start..] is { Length: > 1 } begun && !begun.Any(char.IsLower) ? ending.ToUpperInvariant() : ending;
            typed[^1] = last with { Word = word };
        }

        Link[] links = LinkToSource(typed, drafted);
        (List<TargetWord> words, List<Link> restLinks) = DecodeRest(typed, Untranslated(links));
        prefix += ending;
        if (typed.Length > 0 && ending.Length > 0)
            typed[^1] = typed[^1] with { Length = prefix.Length - typed[^1].Start };
        RenderedText whole = _text.Render(source, [.. typed.Select(token => AsTyped(prefix, token)), .. words], [.. links, .. restLinks]);
        return ending + After(whole, typed, prefix);
    }

    /// <summary>The draft's words after those that are closest to the typed ones by edit distance.</summary>
    private static Token[] Remainder(Token[] typed, Token[] drafted)
    {
        int[] distances = [.. Enumerable.Range(0, drafted.Length + 1)];
        foreach (Token token in typed)
        {
            int diagonal = distances[0]++;
            for (int end = 1; end < distances.Length; end++)
            {
                int replaced = diagonal + (token.Word == drafted[end - 1].Word ? 0 : 1);
                (diagonal, distances[end]) = (distances[end], Math.Min(replaced, 1 + Math.Min(distances[end], distances[end - 1])));
            }
        }

        return drafted[Array.LastIndexOf(distances, distances.Min())..];
    }

    private TargetWord AsTyped(string prefix, Token token) =>
        token.Kind == TokenKind.Word && !_text.Tokenizer.IsPrepared && token.Word.Any(char.IsLetter) && !Characters.IsApostrophe(token.Word[^1])
            ? TargetWord.Literal(prefix[token.Start..token.End])
            : new(token.Word);

    // An aligner expects a whole translation, so the rest of the draft makes up for what is not typed yet.
    private Link[] LinkToSource(Token[] typed, Token[] drafted)
    {
        Token[] whole = [.. typed, .. Remainder(typed, drafted)];
        if (Math.Max(source.Words.Length, whole.Length) <= PairReader.LongestLinked)
            return Array.FindAll(model.Reader.Link(new(source.Words, whole)), link => link.Target < typed.Length);
        return [.. Enumerable.Range(0, source.Words.Length)
            .Select(position => new Link(position, (int)((long)position * whole.Length / source.Words.Length)))
            .Where(link => link.Target < typed.Length)];
    }

    /// <summary>The unlinked source words, but for short, common ones that the user has passed over.</summary>
    private int[] Untranslated(Link[] links)
    {
        const int LongestMinorWord = 3;
        bool[] isLinked = new bool[source.Words.Length + 1];
        foreach (Link link in links)
            isLinked[link.Source] = true;

        List<int> open = [];
        bool isPassed = false;
        for (int position = source.Words.Length - 1; position >= 0; position--)
        {
            Token token = source.Words[position];
            isPassed = isLinked[position] || (isPassed && !token.IsProtected && token.Kind != TokenKind.Number
                && token.Word.Length <= (Characters.IsUnspaced(token.Word) ? 1 : LongestMinorWord));
            if (!isPassed)
                open.Add(position);
        }

        open.Reverse();
        return [.. open];
    }

    /// <summary>Translates the <paramref name="open"/> source words. The links count from the first typed word.</summary>
    private (List<TargetWord> Words, List<Link> Links) DecodeRest(Token[] typed, int[] open)
    {
        (List<TargetWord> words, List<Link> links) = ([], []);
        if (open.Length == 0)
            return (words, links);

        int[] positions = [open[0], .. open];
        var rest = new PreparedText
        {
            Text = source.Text,
            Words = [source.Words[open[0]] with { Word = TypedMarker, Kind = TokenKind.Word }, .. open.Select(position => source.Words[position])],
            Markup = [],
            Gaps = [.. positions.Select(position => source.Gaps[position]), ""],
            Indent = "",
        };
        foreach (Draft draft in session.Decode(rest, terms.Find(rest), Candidates, draft => ForceTyped(draft, typed)))
        {
            Hypothesis best = Array.Find(draft.Hypotheses, hypothesis => hypothesis.Rules[0] is { SourceStart: 0, Rule: < 0 }) ?? draft.Hypotheses[0];
            (best, AppliedRule skipped) = draft.Offset > 0 ? (draft.Hypotheses[0], default) : (best, best.Rules.Last(rule => rule.SourceStart == 0));
            TargetWord?[] written = Wording.Of(draft, best, startsText: typed.Length == 0);
            for (int place = 0; place < written.Length; place++)
            {
                if (place >= skipped.TargetStart && place < skipped.TargetEnd)
                    continue;
                if (written[place] is { } word)
                    words.Add(word.Copies < 0 ? word : word with { Copies = positions[word.Copies] });
                links.AddRange(best.Links.Where(link => link.Target == place)
                    .Select(link => new Link(positions[draft.Offset + link.Source], typed.Length + words.Count - 1)));
            }
        }

        return (words, links);
    }

    private static void ForceTyped(Draft draft, Token[] typed)
    {
        // The language models look no further back.
        const int Context = 8;
        if (draft.Offset > 0)
            return;
        int[] target = [.. typed.TakeLast(Context).Select(token => draft.Sentence.TargetId(token.Word))];
        draft.Sentence.Supply(new(0, 1, target, PhraseOrigin.Prefix) { IsForced = true, Links = [] });
    }

    /// <summary>The text after the typed words, with each of the source's tags that the user has not typed.</summary>
    private string After(RenderedText whole, Token[] typed, string prefix)
    {
        int cut = typed.Length == 0 ? 0 : whole.Words[typed.Length - 1].End.Value;
        List<string> typedTags = [.. Tags(prefix).Select(tag => prefix[tag.Start..tag.End])];
        var rest = new StringBuilder();
        int copied = cut;
        foreach (Token tag in Tags(whole.Text))
        {
            if (tag.Start >= cut)
            {
                rest.Append(whole.Text[copied..tag.Start]);
                copied = tag.End;
            }

            if (!typedTags.Remove(whole.Text[tag.Start..tag.End]))
                rest.Append(whole.Text[tag.Start..tag.End]);
        }

        string text = rest.Append(whole.Text[copied..]).ToString();
        return prefix[(typed.Length == 0 ? 0 : typed[^1].End)..].Any(char.IsWhiteSpace) ? text.TrimStart() : text;
    }

    private IEnumerable<Token> Tags(string text) => _text.Tokenizer.Tokenize(text).Where(token => token.Kind == TokenKind.Tag);
}
