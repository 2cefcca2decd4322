using Firth.Infrastructure;
using Firth.Messages;
using Firth.Storage;
using Firth.Text.Conventions;
using Firth.Text.Rendering;
using Firth.Text.Scanning;

namespace Firth.Text;

/// <summary>
/// Everything between a user's string and the decoder's lower-case words, both ways. With the prepared tokeniser, tokens go
/// in, tokens come out, and nothing is protected. Immutable, and safe to share between threads.
/// </summary>
internal sealed class TextPipeline(
    Tokenizers tokenizers, CaseModel sourceCase, CaseModel targetCase, SpacingModel spacing, CaseTransfer? caseTransfer = null)
{
    private readonly CaseTransfer _caseTransfer = caseTransfer ?? CaseTransfer.Everything;

    public Tokenizers Tokenizers => tokenizers;

    /// <summary>The source's, whose rules are also the target's.</summary>
    public Tokenizer Tokenizer => tokenizers.Source;

    public WordReader Source { get; } = new(tokenizers.Source);

    public WordReader Target { get; } = new(tokenizers.Target);

    public WritingHabits TargetHabits => targetCase.Habits;

    public (CaseModel Source, CaseModel Target) Cases => (sourceCase, targetCase);

    /// <summary>A pipeline that has seen no text, and so follows the source and common conventions.</summary>
    public static TextPipeline Untrained(Tokenizer tokenizer) => Train([], tokenizer, maxLength: 1, Job.Default).Pipeline;

    /// <summary>Reads the pairs once, turns them into model words, and learns how the two languages are written.</summary>
    /// <param name="pairs">The training text.</param>
    /// <param name="tokenizer">The rules that split it.</param>
    /// <param name="maxLength">A pair with more words than this on either side is left out.</param>
    /// <param name="job">Threads and cancellation. The result is the same at any thread count.</param>
    /// <param name="onKept">Called with each pair that joins the corpus, in order, on the calling thread.</param>
    /// <param name="target">The target language, for the habits that a small corpus may never show.</param>
    public static TrainingText Train(
        IEnumerable<SentencePair> pairs, Tokenizer tokenizer, int maxLength, Job job, Action<SentencePair>? onKept = null,
        string target = "") => new PipelineTrainer(tokenizer, maxLength, job).Train(pairs, onKept, target);

    /// <param name="file">The model file.</param>
    /// <param name="name">The start of the sections' names.</param>
    /// <param name="sample">Training pairs, from which a file of release 1 learns what it does not store.</param>
    public static TextPipeline Read(Container file, string name, IEnumerable<SentencePair>? sample = null)
    {
        var tokenizers = Tokenizers.Read(file, $"{name}/tokenizer");
        CaseModel source = CaseModel.Read(file, $"{name}/source-case"), target = CaseModel.Read(file, $"{name}/target-case");
        CaseTransfer transfer = CaseTransfer.Read(file, $"{name}/case-transfer")
            ?? CaseTransfer.Learn(sample ?? [], tokenizers, source, target);
        return new(tokenizers, source, target, SpacingModel.Read(file, $"{name}/spacing"), transfer);
    }

    public void Write(ContainerWriter file, string name)
    {
        tokenizers.Write(file, $"{name}/tokenizer");
        sourceCase.Write(file, $"{name}/source-case");
        targetCase.Write(file, $"{name}/target-case");
        _caseTransfer.Write(file, $"{name}/case-transfer");
        spacing.Write(file, $"{name}/spacing");
    }

    /// <summary>A translation's model words, which its source helps to find.</summary>
    public Token[] TokenizeTarget(Segment source, Segment target)
    {
        var buffer = new TokenBuffer(tokenizers.Target, target.Length);
        TokenBuffer.AddModelWords(new(Tokenizer, source.Length), buffer, source, target);
        return buffer.ToTokens();
    }

    /// <summary>A new text with its codes. Finding them needs no training, so an old model gets all that this release knows.</summary>
    public Message Read(string text) => Tokenizer.IsPrepared ? new(new(text), Dialect.Release1) : Message.Read(new(text), Dialect.Plain);

    /// <summary>The sentences of a source paragraph, found with the help of the abbreviations that training met.</summary>
    public Range[] SplitSentences(Segment paragraph) => SentenceSplitter.Split(paragraph, sourceCase.Abbreviations);

    /// <param name="source">The text to translate.</param>
    /// <param name="known">The model's source words. With them, an unknown <c>well-fed</c> is read as its known parts.</param>
    public PreparedText Prepare(Segment source, Vocabulary? known = null)
    {
        if (source.Codes is [])
            return new SourceReader(source, Tokenizer, known).Read();

        Revision unescaped = source.Unescape();
        Revision mended = known is null
            ? new(unescaped.Result)
            : SplitWords.Mend(unescaped.Result, word => known.Find(WordForm.Folded(word)) != Vocabulary.Unknown);
        Revision[] revisions = Array.FindAll([unescaped, mended], revision => !revision.IsEmpty);
        return new SourceReader(mended.Result, Tokenizer, known).Read() with { Revisions = revisions };
    }

    /// <inheritdoc cref="Prepare(Segment, Vocabulary?)"/>
    public PreparedText Prepare(string source, Vocabulary? known = null) => Prepare(Read(source).Segment, known);

    /// <summary>Writes a translation out, with the source's placeholders, tags and line breaks, whatever the words are.</summary>
    /// <param name="source">The text that was translated.</param>
    /// <param name="words">The translation. For a text decoded in pieces, that of all the pieces.</param>
    /// <param name="links">Positions in <see cref="PreparedText.Words"/> and in <paramref name="words"/>, in any order.</param>
    public RenderedText Render(PreparedText source, IReadOnlyList<TargetWord> words, IEnumerable<Link> links)
    {
        if (Tokenizer.IsPrepared && source.Segment.Codes is [])
            return RenderedText.Join(words.Select(word => word.Copies >= 0 ? source.Words[word.Copies].Word : word.Text));
        if (source.Words.Length == 0)
            return new(source.Segment, new Range[words.Count]);

        // A text of which nothing was translated, such as a line of code, is best left as it was typed.
        if (words.Count == source.Words.Length && words.Index().All(word => word.Item.Copies == word.Index && !word.Item.IsLiteral))
            return new(source.Segment, Array.ConvertAll(source.Words, word => word.Start..word.End));

        var rendition = new Rendition(source, words, links);
        if (Tokenizer.IsPrepared)
        {
            foreach (RenditionWord word in rendition.Words.Skip(1))
                word.GapBefore = " ";
        }
        else
        {
            if (spacing.SpacesAllWords)
                rendition.NarrowCopies();
            new CaseRestorer(rendition, new SourceCase(source.Text, source.Words, sourceCase), targetCase, _caseTransfer).Restore();
            Spacer.SetGaps(rendition, spacing);
            ShortcutMarker.Mark(rendition, targetCase.Habits);
        }
        return new TextComposer(rendition).Compose(MarkupLayout.Place(rendition), words.Count);
    }
}
