using Firth.Messages;
using Firth.Text;

namespace Firth.Documents;

/// <summary>What documents need of a model. Safe to share if its delegates are.</summary>
/// <param name="TranslateBatch">
/// Gives one translation for each sentence of a document, in the light of the translations that the document has already.
/// </param>
/// <param name="From">The language that it translates from.</param>
/// <param name="To">The language that it translates to.</param>
internal sealed record SentenceTranslator(
    Func<IReadOnlyList<Message>, IReadOnlyList<SentencePair>, IReadOnlyList<DraftedText>> TranslateBatch, string From, string To)
{
    public Func<Segment, Range[]> SplitSentences { get; init; } = paragraph => SentenceSplitter.Split(paragraph);

    /// <summary>Whether a text has an approved translation, so that it is handed over whole, with its line breaks.</summary>
    public Func<Message, bool> IsMemorized { get; init; } = _ => false;

    /// <summary>Given a context, the approved translations of texts that the memory has in a row, as it has plural forms.</summary>
    public Func<string[], string?, (string[] Forms, Provenance? Provenance)?> RecallSeries { get; init; } = (_, _) => null;

    /// <summary>Makes a translator that ignores approved translations, for the units where those fail a check.</summary>
    public Func<SentenceTranslator>? WithoutMemory { get; init; }
}

internal sealed record DraftedText(Segment Segment, Provenance? Provenance = null);
