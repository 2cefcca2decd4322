using Firth.Decoding;
using Firth.Engine;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;
using Firth.Pipeline.Searching;
using Firth.Text;
using Firth.Text.Rendering;

namespace Firth.Pipeline.Recalling;

/// <summary>An approved translation, where it comes from, and whether it is that of the text without its tags.</summary>
internal readonly record struct ExactMatch(string Target, PhraseOrigin Origin, bool LacksTags = false);

/// <summary>Finds the approved translation of a whole text: a correction's, or else the training text's.</summary>
internal sealed class ExactMatches(LiveModel model, MemorySnapshot corrections)
{
    private readonly TextPipeline _text = model.Contents.Text;
    private readonly OriginalTextPart? _originals = model.Contents.Part<OriginalTextPart>();

    private bool IsEmpty => corrections.IsEmpty && _originals is null;

    /// <summary>The text's sentences, if it has no match as a whole and one of them has.</summary>
    public Range[]? SentencesIfAnyMatches(string source) =>
        !IsEmpty && !_text.Tokenizer.IsPrepared && _text.SplitSentences(source) is [_, _, ..] sentences
        && Find(source) is null && sentences.Any(sentence => Find(source[sentence]) is not null) ? sentences : null;

    public ExactMatch? Find(string source) => IsEmpty ? null : FindAsWritten(source) ?? FindWithoutTags(source);

    /// <summary>The translations of texts that the training text has one after another, unless one of them was corrected since.</summary>
    public string[]? FindSeries(string[] sources)
    {
        string[] keys = Array.ConvertAll(sources, model.Reader.KeyOf);
        return keys.Any(corrections.BySource.ContainsKey) ? null : _originals?.TranslationsOf(keys);
    }

    /// <summary>The approved translation, unless there is none or it lacks one of the <paramref name="terms"/>.</summary>
    public Translation? Translate(PreparedText source, TermMatch[] terms, bool explain)
    {
        if (Find(source.Text) is not var (target, origin, lacksTags) || !terms.All(term => term.IsIn(target, _text)))
            return null;

        if (lacksTags)
        {
            Token[] words = _text.Tokenize(target);
            target = TagTransfer.Apply(source, target, words, Link(source, target, words));
        }

        // The white space around the text is the user's, not the memory's.
        ReadOnlySpan<char> typed = source.Text;
        string text = _text.Tokenizer.IsPrepared
            ? target
            : string.Concat(typed[..^typed.TrimStart().Length], target, typed[typed.TrimEnd().Length..]);
        var translation = new Translation { Source = source.Text, Text = text, IsExactMatch = true, Confidence = 1 };
        if (!explain)
            return translation;

        var tokens = new TokenPair(source.Words, _text.Tokenize(text));
        return translation with
        {
            SourceTokens = Array.ConvertAll(tokens.Source, token => new SourceToken(source.Text[token.Start..token.End], token.Start)),
            TargetTokens = Array.ConvertAll(tokens.Target, Certain),
            Links = Link(source, text, tokens.Target),
            Phrases = [new(0, tokens.Source.Length, 0, tokens.Target.Length, origin)],
        };

        TargetToken Certain(Token token) => new(text[token.Start..token.End], token.Start) { Confidence = 1 };
    }

    // The aligner takes all variables for one word. Where a variable is written just once on each side, its link is certain.
    private Link[] Link(PreparedText source, string target, Token[] words)
    {
        Dictionary<string, int> places = SingleVariables(target, words);
        Link[] certain =
        [
            .. SingleVariables(source.Text, source.Words).Where(variable => places.ContainsKey(variable.Key))
                .Select(variable => new Link(variable.Value, places[variable.Key])),
        ];
        return
        [
            .. model.Reader.Link(new(source.Words, words))
                .Where(link => !certain.Any(known => known.Source == link.Source || known.Target == link.Target))
                .Concat(certain).OrderBy(link => (link.Source, link.Target)),
        ];

        static Dictionary<string, int> SingleVariables(string text, Token[] tokens) => Enumerable.Range(0, tokens.Length)
            .Where(index => tokens[index].Kind == TokenKind.Variable).GroupBy(index => text[tokens[index].Start..tokens[index].End])
            .Where(alike => alike.Count() == 1).ToDictionary(alike => alike.Key, alike => alike.First());
    }

    private ExactMatch? FindAsWritten(string source)
    {
        string key = model.Reader.KeyOf(source);
        if (corrections.BySource.TryGetValue(key, out LearnedPair? pair))
        {
            string approved = pair.Correction.Target;
            return new(_text.Tokenizer.IsPrepared ? string.Join(' ', _text.Words(approved)) : approved, PhraseOrigin.Correction);
        }

        return _originals?.TranslationOf(key) is { } target ? new(target, PhraseOrigin.Model) : null;
    }

    // Memories are read without their formatting codes. A tag that holds an unnumbered placeholder must keep its place among
    // the text's others, which a finished translation cannot promise.
    private ExactMatch? FindWithoutTags(string source)
    {
        if (!source.Contains('<'))
            return null;
        PreparedText tagged = _text.Prepare(source);
        if (TagTransfer.TagsOf(tagged) is not [_, ..] tags || tags.Any(tag => tag.TakesArgument))
            return null;
        return FindAsWritten(TagTransfer.Strip(tagged)) is { } match && TagTransfer.TagsOf(_text.Prepare(match.Target)) is []
            ? match with { LacksTags = true }
            : null;
    }
}
