using Firth.Decoding;
using Firth.Engine.Parts;
using Firth.Learning;
using Firth.Learning.Memory;
using Firth.Text;

namespace Firth.Engine.Translating;

/// <summary>Finds the approved translation of a whole text: a correction's, or else the training text's.</summary>
internal sealed class ExactMatches(Model model, MemorySnapshot corrections)
{
    private readonly TextPipeline _text = model.Contents.Text;
    private readonly OriginalTextPart? _originals = model.Contents.Part<OriginalTextPart>();

    private bool IsEmpty => corrections.IsEmpty && _originals is null;

    /// <summary>The text's sentences, if it has no match as a whole and one of them has.</summary>
    public Range[]? SentencesIfAnyMatches(string source) =>
        !IsEmpty && !_text.Tokenizer.IsPrepared && _text.SplitSentences(source) is [_, _, ..] sentences
        && Find(source) is null && sentences.Any(sentence => Find(source[sentence]) is not null) ? sentences : null;

    public (string Target, PhraseOrigin Origin)? Find(string source)
    {
        if (IsEmpty)
            return null;
        string key = model.Reader.KeyOf(source);
        if (corrections.BySource.TryGetValue(key, out LearnedPair? pair))
        {
            string approved = pair.Correction.Target;
            return (_text.Tokenizer.IsPrepared ? string.Join(' ', _text.Words(approved)) : approved, PhraseOrigin.Correction);
        }

        return _originals?.TranslationOf(key) is { } target ? (target, PhraseOrigin.Model) : null;
    }

    /// <summary>The approved translation, unless there is none or it lacks one of the <paramref name="terms"/>.</summary>
    public Translation? Translate(PreparedText source, TermMatch[] terms, bool explain)
    {
        if (Find(source.Text) is not var (target, origin) || !terms.All(term => term.IsIn(target, _text)))
            return null;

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
            TargetTokens = Array.ConvertAll(
                tokens.Target, token => new TargetToken(text[token.Start..token.End], token.Start) { Confidence = 1 }),
            Links = model.Reader.Link(tokens),
            Phrases = [new(0, tokens.Source.Length, 0, tokens.Target.Length, origin)],
        };
    }
}
