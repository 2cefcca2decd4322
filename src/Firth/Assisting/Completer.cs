using System.Text;
using Firth.Decoding;
using Firth.Engine;
using Firth.Pipeline.Composing;
using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;
using Firth.Pipeline.Searching;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Assisting;

/// <summary>
/// Continues a translation that a user has begun. A search held to the typed words fails whenever the rules can't produce them,
/// which is just when the user disagrees with the model. So the typed words are linked to the source instead, and the source
/// words that are left are decoded after one forced phrase that stands for all that was typed.
/// </summary>
internal sealed class Completer(LiveModel model, Session session, TermFinder terms, PreparedText source)
{
    private const int Candidates = 20;

    // No tokeniser gives a word with a space in it.
    private const string TypedMarker = "typed words";

    private readonly TextPipeline _text = session.Contents.Text;

    /// <summary>What to append to <paramref name="prefix"/>, given the model's own translation with its links.</summary>
    public string Continue(string prefix, Translation draft)
    {
        Token[] typed = _text.Target.TokenizeSegment(_text.Read(prefix).Segment);
        string ending = "";
        if (typed is [.., { Kind: TokenKind.Word or TokenKind.Number } last] && last.End == prefix.Length)
        {
            var before = new TypedWords(model, source, draft, typed[..^1]);
            var finisher = new WordFinisher(session, model.Knowledge, source, before.Open, terms.Find(source));
            string word = finisher.Finish(typed[..^1], last.Word, before.Expected);
            ending = word[last.Word.Length..];
            ending = prefix[last.Start..] is { Length: > 1 } begun && !begun.Any(char.IsLower) ? ending.ToUpperInvariant() : ending;
            typed[^1] = last with { Word = word, Length = last.Length + ending.Length };
        }

        var done = new TypedWords(model, source, draft, typed);
        (List<TargetWord> words, List<Link> restLinks) = DecodeRest(typed, done.Open);
        prefix += ending;
        TargetWord[] all = [.. typed.Select(token => AsTyped(prefix, token)), .. words];
        bool hasTypedShortcut = source.Shortcut is { } shortcut && prefix.Contains(shortcut.Mark);
        RenderedText whole = _text.Render(hasTypedShortcut ? source with { Shortcut = null } : source, all, [.. done.Links, .. restLinks]);
        return ending + After(whole, typed, prefix);
    }

    private TargetWord AsTyped(string prefix, Token token) =>
        token.Kind == TokenKind.Word && !_text.Tokenizer.IsPrepared && token.Word.Any(char.IsLetter)
            && !Characters.IsApostrophe(token.Word[^1])
            ? TargetWord.Literal(prefix[token.Start..token.End])
            : new(token.Word);

    /// <summary>Translates the <paramref name="open"/> source words. The links count from the first typed word.</summary>
    private (List<TargetWord> Words, List<Link> Links) DecodeRest(Token[] typed, int[] open)
    {
        (List<TargetWord> words, List<Link> links) = ([], []);
        if (open.Length == 0)
            return (words, links);

        int[] positions = [open[0], .. open];
        Token marker = source.Words[open[0]] with { Word = TypedMarker, Kind = TokenKind.Word };
        var rest = new PreparedText
        {
            Segment = source.Segment,
            Words = [marker, .. open.Select(position => source.Words[position])],
            Markup = [],
            Gaps = [.. positions.Select(position => source.Gaps[position]), ""],
            Indent = "",
        };
        foreach (Draft draft in session.Decode(rest, terms.Find(rest), Candidates, draft => ForceTyped(draft, typed)))
        {
            // The search is free to put other words before the typed ones, but seldom does in all its candidates.
            Hypothesis best = Array.Find(draft.Hypotheses, one => TypedIn(one).TargetStart == 0) ?? draft.Hypotheses[0];
            AppliedRule skipped = TypedIn(best);
            TargetWord?[] written = Wording.Of(draft, best);
            for (int place = 0; place < written.Length; place++)
            {
                if (place >= skipped.TargetStart && place < skipped.TargetEnd)
                    continue;
                if (written[place] is { } word)
                    words.Add(word.Copies < 0 ? word : word with { Copies = positions[word.Copies] });
                links.AddRange(best.Links.Where(link => link.Target == place)
                    .Select(link => new Link(positions[draft.Offset + link.Source], typed.Length + words.Count - 1)));
            }

            AppliedRule TypedIn(Hypothesis hypothesis) =>
                draft.Offset > 0 ? default : hypothesis.Rules.Last(rule => rule.SourceStart == 0);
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

    private IEnumerable<Token> Tags(string text) =>
        (_text.Tokenizer.IsPrepared ? Tokenizer.Prepared : Tokenizer.Standard).Tokenize(text).Where(token => token.Kind == TokenKind.Tag);
}
