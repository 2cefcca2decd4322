using Firth.Decoding;
using Firth.Engine;
using Firth.Memory;
using Firth.Text;

namespace Firth.Pipeline.Core;

/// <summary>One sentence, or one piece of a long text, on its way through the model's parts and the decoder.</summary>
internal sealed class Draft
{
    /// <summary>Longer than almost any sentence. Beyond it, the search's tables would grow with the square of the length.</summary>
    public const int LongestPiece = 100;

    private static readonly string[] Numerals = ["2", "3", "4", "5", "10"];

    public Draft(ModelContents model, PreparedText source, Range piece, int wanted, TranslationMemory memory)
    {
        (Model, Source, Offset, Wanted, Memory) = (model, source, piece.Start.Value, wanted, memory);
        Tokens = source.Words[piece];
        Sentence = new(Array.ConvertAll(Tokens, WordFor), model.SourceVocabulary, model.TargetVocabulary);
        for (int position = 0; position < Tokens.Length; position++)
        {
            if (Tokens[position].IsProtected)
            {
                int[] target = [Sentence.TargetId(Sentence.Spellings[position])];
                Sentence.Supply(new(position, position + 1, target, PhraseOrigin.Placeholder) { IsForced = true });
            }
        }
    }

    public ModelContents Model { get; }

    /// <summary>The whole text, of whose words this piece starts at <see cref="Offset"/>.</summary>
    public PreparedText Source { get; }

    public int Offset { get; }

    public Token[] Tokens { get; }

    public Sentence Sentence { get; }

    public TranslationMemory Memory { get; }

    /// <summary>The piece's words in the ids of the <see cref="Memory"/>.</summary>
    public int[] MemoryWords => field ??= Memory.SourceWords.FindAll(Tokens);

    /// <summary>By target id, the words that a part knows better how to write than the model's text pipeline does.</summary>
    public Dictionary<int, string> WrittenForms { get; } = [];

    /// <summary>How many hypotheses to search for. A part that reranks raises it.</summary>
    public int Wanted { get; set; }

    /// <summary>Best first, and after the search never empty.</summary>
    public Hypothesis[] Hypotheses { get; set; } = [];

    /// <summary>What users are told about each source word. Empty until <see cref="Explain"/>.</summary>
    public SourceToken[] Notes { get; private set; } = [];

    public static Draft[] Split(ModelContents model, PreparedText source, int wanted, TranslationMemory? memory = null) =>
        Array.ConvertAll(source.Pieces(LongestPiece), piece => new Draft(model, source, piece, wanted, memory ?? model.CreateMemory()));

    /// <summary>Whether neither a rule nor a correction translates the word alone, and nothing is forced on it.</summary>
    public bool IsUnknown(int position) => !HasRule(position) && !Sentence.IsForced(position, position + 1) && !HasCorrection(position);

    public bool HasRule(int position) => Model.Rules.RulesFor([Model.SourceVocabulary.Find(Sentence.Spellings[position])]).Count > 0;

    public void Decode(Decoder decoder, SearchLimits limits, CancellationToken cancellation)
    {
        IReadOnlyList<ModelPart> parts = Model.Parts;
        for (int part = 0; part < parts.Count; part++)
            parts[part].Prepare(this);
        Hypotheses = decoder.Decode(Sentence, limits, Wanted, distinct: true, cancellation);
        for (int part = parts.Count - 1; part >= 0; part--)
            parts[part].Finish(this);
    }

    /// <summary>Fills in the <see cref="Notes"/>, and returns them.</summary>
    public SourceToken[] Explain()
    {
        Notes = new SourceToken[Tokens.Length];
        for (int position = 0; position < Tokens.Length; position++)
        {
            Notes[position] = new(Source.Typed(Offset + position).ToString(), Tokens[position].Start)
            {
                IsUnknown = Tokens[position].Kind == TokenKind.Word && IsUnknown(position),
            };
        }

        foreach (ModelPart part in Model.Parts)
            part.Explain(this);
        return Notes;
    }

    // A model that never met a variable has no idea where one goes. It does know a numeral, which a variable often is.
    private string WordFor(Token token) =>
        token.Kind != TokenKind.Variable || Model.SourceVocabulary.Find(token.Word) != Vocabulary.Unknown
        || Memory.SourceWords.Find(token.Word) != Vocabulary.Unknown
            ? token.Word
            : Array.Find(Numerals, numeral => Model.TargetVocabulary.Find(numeral) != Vocabulary.Unknown) ?? token.Word;

    private bool HasCorrection(int position) =>
        Sentence.Supplied.Any(phrase => phrase.Origin == PhraseOrigin.Correction && phrase.Start == position && phrase.End == position + 1);
}
