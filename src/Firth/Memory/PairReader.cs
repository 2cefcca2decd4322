using Firth.Alignment;
using Firth.Input;
using Firth.Text;

namespace Firth.Memory;

/// <summary>Splits and links new pairs for one model. Safe to share between threads.</summary>
/// <param name="text">The model's way with text.</param>
/// <param name="sourceWords">Its source words.</param>
/// <param name="targetWords">Its target words.</param>
/// <param name="knowledge">Its rules and language model.</param>
/// <param name="aligner">Its aligner. Without one, as in an imported model, the rules for single words stand in.</param>
internal sealed class PairReader(
    TextPipeline text, Vocabulary sourceWords, Vocabulary targetWords, StaticKnowledge knowledge, AlignmentModel? aligner) : IPairReader
{
    /// <summary>A pair with more words on a side gets no links.</summary>
    public const int LongestLinked = 250;

    public Vocabulary SourceVocabulary => sourceWords;

    public Vocabulary TargetVocabulary => targetWords;

    /// <summary>The key for ordinary text: only white space around it and the composition of accents don't count.</summary>
    public static string KeyOfText(string source) => Nfc.Of(source).Trim();

    public string KeyOf(string source) => text.Tokenizer.IsPrepared ? string.Join(' ', text.Source.Words(source)) : KeyOfText(source);

    /// <summary>A source text's words as the decoder will meet them.</summary>
    public Token[] SplitSource(string source) => text.Prepare(source, sourceWords).Words;

    public TokenPair Split(string source, string target) =>
        new(SplitSource(source), text.TokenizeTarget(text.Read(source).Segment, text.Read(target).Segment));

    public Link[] Link(TokenPair pair)
    {
        if (Math.Max(pair.Source.Length, pair.Target.Length) > LongestLinked)
            return [];
        string[] source = Array.ConvertAll(pair.Source, token => token.Word);
        string[] target = Array.ConvertAll(pair.Target, token => token.Word);
        Link[] links = aligner?.Align(source, target).Links ?? RuleLinker.Link(source, target, sourceWords, targetWords, knowledge);
        return GapLinker.Close(
            links,
            Array.ConvertAll(source, word => word.Any(char.IsLetterOrDigit) && knowledge.TranslatesAsContent(sourceWords.Find(word))),
            Array.ConvertAll(target, word => word.Any(char.IsLetterOrDigit) && knowledge.IsContent(targetWords.Find(word))));
    }
}
