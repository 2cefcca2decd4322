using Firth.Methods.StandIns;
using Firth.Methods.StandIns.Choosing;
using Firth.Methods.StandIns.Derivation;
using Firth.Methods.StandIns.Published;
using Firth.Rules;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Benchmarks.Papers.Zhang;

/// <summary>The paper's models for one rule table, each trained once.</summary>
internal sealed class StandInModels(Testbed bed, RuleTable rules, Parser tagger)
{
    private readonly Dictionary<(StandInModel, int), IRoleModel> _models = [];

    public Deriver Deriver => field ??= Deriver.Train(bed.Corpus, bed.Job);

    /// <summary>The source side of the test set, in the model's vocabulary with the new words after it.</summary>
    public Corpus Test { get; } = Corpus.FromWords(bed.Set.Test.Select(pair => Testbed.Words(pair.Source)), bed.Corpus.Source.Vocabulary);

    private Candidates ByTag => field ??= Candidates.ByTag(rules, bed.Corpus.Source, tagger, bed.Job);

    public UnknownWord WordAt(int sentence, int position)
    {
        string[] spellings = Test.Vocabulary.Spell(Test[sentence]);
        return new(spellings, [.. Test[sentence]], position) { Tags = Candidates.Tag(tagger, spellings) };
    }

    public PublishedChooser Chooser(StandInSettings settings)
    {
        if (!_models.TryGetValue((settings.Model, settings.Window), out IRoleModel? model))
            _models[(settings.Model, settings.Window)] = model = new NeverItself(Train(settings), Test.Vocabulary);
        Candidates candidates = settings.Constraint == StandInConstraint.None ? Candidates.Unconstrained(rules, bed.Corpus.Source) : ByTag;
        return new(model, candidates, settings.Constraint);
    }

    /// <summary>The words for which a stand-in is found, each with it.</summary>
    public (UnknownWord Word, int StandIn)[] Choose(StandInSettings settings, IEnumerable<UnknownWord> words)
    {
        PublishedChooser chooser = Chooser(settings);
        return [.. words.Select(word => (word, StandIn: chooser.Choose(word, new(rules, word.Words, word.Position, settings.IsLiteral))))
            .Where(choice => choice.StandIn != Vocabulary.Unknown)];
    }

    public StandInPart Part(StandInSettings settings, IStandInChooser chooser) => new(settings, rules, Deriver, chooser);

    // As in the paper, the distributional model also counts the source side of the test set.
    private IRoleModel Train(StandInSettings settings)
    {
        Jagged<int> training = bed.Corpus.Source.Sentences;
        return settings.Model == StandInModel.Distributional
            ? DistributionalRoleModel.Train(
                new(Test.Vocabulary, Jagged<int>.Concatenate([training, Test.Sentences])), rules, settings.Window, bed.Job)
            : NgramRoleModel.Train(new(Test.Vocabulary, training), settings.Model, bed.Job);
    }

    /// <summary>A hidden word is among the candidates, as a word that is really unknown never is.</summary>
    private sealed class NeverItself(IRoleModel model, Vocabulary words) : IRoleModel
    {
        public float[] Score(UnknownWord word, ReadOnlySpan<int> candidates)
        {
            float[] scores = model.Score(word, candidates);
            if (candidates.IndexOf(words.Find(word.Spelling)) is >= 0 and int own)
                scores[own] = float.NegativeInfinity;
            return scores;
        }

        public void Write(ContainerWriter file, string name) => model.Write(file, name);
    }
}
