using Firth.Decoding;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Methods.StandIns;
using Firth.Methods.StandIns.Choosing;
using Firth.Methods.StandIns.Derivation;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Storage;
using Firth.Tests.Rules;
using Firth.Text;

namespace Firth.Tests.StandIns;

/// <summary>Rules and a language model from pairs whose links the test sets.</summary>
internal sealed class ToySystem
{
    private readonly DecoderKind _decoder;

    public ToySystem(DecoderKind decoder, params AlignedText[] pairs)
    {
        (_decoder, Corpus) = (decoder, AlignedText.ToCorpus(pairs));
        Rules = RuleTrainer.Train(Corpus, decoder == DecoderKind.Phrase ? new PhraseSettings() : new HierarchicalSettings(), OneThread);
    }

    public static Job OneThread { get; } = new() { Threads = 1 };

    public AlignedCorpus Corpus { get; }

    public RuleTable Rules { get; private set; }

    public void RemoveRules(Func<string, string, bool> isUnwanted)
    {
        var kept = new RuleTableBuilder(Rules.FeatureNames, Rules.Reordering);
        foreach (Rule rule in Rules.Rules())
        {
            string source = AlignedText.Spell(rule.Source, Corpus.Source.Vocabulary);
            if (!isUnwanted(source, AlignedText.Spell(rule.Target, Corpus.Target.Vocabulary)))
                kept.Add(rule);
        }

        Rules = kept.Build();
    }

    /// <summary>A model in which one word stands in for every unknown one, for which a lexicon may have a translation.</summary>
    public Model WithStandIn(string standIn, string? translation = null, bool isLiteral = false) =>
        With(new FixedLexicon(translation), PartWith(new FixedChooser(Corpus.Source.Vocabulary.Find(standIn)), isLiteral));

    public StandInPart PartWith(IStandInChooser chooser, bool isLiteral = false) =>
        new(new() { Derives = false, IsLiteral = isLiteral }, Rules, Deriver.Train(Corpus, OneThread), chooser);

    public Model With(params ModelPart[] parts) => new(new()
    {
        Settings = new()
        {
            SourceLanguage = "es",
            TargetLanguage = "en",
            Decoder = _decoder,
            Limits = new(),
            Methods = [],
            Parts = [],
            Weights = new Dictionary<string, float>(),
        },
        Text = TextPipeline.Untrained(Tokenizer.Prepared),
        SourceVocabulary = Corpus.Source.Vocabulary,
        TargetVocabulary = Corpus.Target.Vocabulary,
        Rules = Rules,
        LanguageModel = NgramModel.Estimate(Corpus.Target.Sentences, Corpus.Target.Vocabulary.Count, 3, OneThread),
        Parts = parts,
    });

    private sealed class FixedChooser(int standIn) : IStandInChooser
    {
        public int Choose(UnknownWord word, PhraseContext context) => standIn;

        public void Write(ContainerWriter file, string name) => throw new NotSupportedException();
    }

    private sealed class FixedLexicon(string? translation) : ModelPart
    {
        public override void Write(ContainerWriter file, string name) => throw new NotSupportedException();

        public override void Prepare(Draft draft)
        {
            foreach (int at in Enumerable.Range(0, draft.Tokens.Length).Where(at => translation is not null && draft.IsUnknown(at)))
            {
                int[] words = Array.ConvertAll(translation!.Split(' '), draft.Sentence.TargetId);
                draft.Sentence.Supply(new(at, at + 1, words, PhraseOrigin.Lexicon));
            }
        }
    }
}
