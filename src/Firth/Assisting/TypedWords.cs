using Firth.Engine;
using Firth.Memory;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Assisting;

/// <summary>
/// Works out which source words the start of a translation has dealt with. An aligner expects a whole translation, so the rest of
/// the model's draft makes up for what is not typed yet. Where the aligner leaves a source word in doubt, the draft decides.
/// </summary>
internal sealed class TypedWords
{
    /// <param name="model">The model, which the caller keeps in use.</param>
    /// <param name="source">The text being translated.</param>
    /// <param name="draft">The model's translation of it, with links.</param>
    /// <param name="typed">The user's words so far.</param>
    public TypedWords(LiveModel model, PreparedText source, Translation draft, Token[] typed)
    {
        TextPipeline text = model.Contents.Text;
        Expected = DraftRemainder.After(typed, text.Target.TokenizeSegment(text.Read(draft.Text).Segment), model);
        var pair = new TokenPair(source.Words, [.. typed, .. Expected]);
        ILookup<int, Link> linked = model.Reader.Link(pair).Where(link => IsCredible(model, pair, link)).ToLookup(link => link.Source);
        ILookup<int, int> drafted = draft.Links.ToLookup(
            link => draft.SourceTokens[link.Source].Start, link => draft.TargetTokens[link.Target].Start);
        int cut = Expected is [var next, ..] ? next.Start : draft.Text.Length;

        // Backwards, because a word that neither links goes with the word after it, as articles and prepositions do.
        List<int> open = [];
        bool isDone = Expected is [];
        for (int position = source.Words.Length - 1; position >= 0; position--)
        {
            bool isTyped = linked[position].Any(link => link.Target < typed.Length);
            bool isToCome = linked[position].Any(link => link.Target >= typed.Length);
            int[] offsets = [.. drafted[source.Words[position].Start]];
            isDone = isTyped != isToCome
                ? isTyped
                : !source.Words[position].IsProtected && (offsets is [] ? isDone : offsets.Max() < cut);
            if (!isDone)
                open.Add(position);
        }

        Open = [.. open.Order()];
        Links = [.. linked.SelectMany(links => links)
            .Where(link => link.Target < typed.Length && Open.AsSpan().BinarySearch(link.Source) < 0)];
    }

    /// <summary>The words that the draft has next.</summary>
    public Token[] Expected { get; }

    /// <summary>The positions of the source words that are still to be translated, in order.</summary>
    public int[] Open { get; }

    /// <summary>The links of the other source words to the typed ones.</summary>
    public Link[] Links { get; }

    // An odd little word must not swallow a content word, nor anything but a placeholder a placeholder.
    private static bool IsCredible(LiveModel model, TokenPair pair, Link link)
    {
        (Token source, Token target) = (pair.Source[link.Source], pair.Target[link.Target]);
        if (source.IsProtected || source.Word == target.Word)
            return source.Word == target.Word;
        (int from, int to) = (model.Contents.SourceVocabulary.Find(source.Word), model.Contents.TargetVocabulary.Find(target.Word));
        return model.Knowledge.IsContent(to) || !model.Knowledge.TranslatesAsContent(from) || model.Knowledge.Find([from], [to]) >= 0;
    }
}
