using System.Numerics.Tensors;
using Firth.Decoding;
using Firth.LanguageModels;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Composing;

/// <summary>
/// Estimates the chance that a translator would keep each word of a hypothesis, by logistic regression on clues that cost a few
/// look-ups (after Blatz and others 2004). No clue depends on the model's weights, so one set of coefficients serves all models.
/// </summary>
internal sealed class WordConfidence(StaticKnowledge knowledge)
{
    // Rarer events than this are all alike.
    private const float LeastLog = -8;

    private readonly int _phraseColumn = knowledge.Column(RuleFeatures.TargetGivenSource);
    private readonly int _forwardColumn = knowledge.Column(RuleFeatures.LexicalTargetGivenSource);
    private readonly int _backwardColumn = knowledge.Column(RuleFeatures.LexicalSourceGivenTarget);

    public enum Clue
    {
        Constant,
        WordGivenSource,
        SourceGivenWord,
        PhraseGivenSource,
        PhraseLength,
        IsUnlinked,
        IsCopiedName,
        IsCopiedWord,
        Fluency,
        FluencyOfNext,
        Frequency,
    }

    /// <summary>One for each <see cref="Clue"/>, as the benchmark <c>confidence --fit</c> prints them.</summary>
    private static ReadOnlySpan<float> Coefficients =>
        [1.971f, 0.538f, 0.065f, 0.246f, 0.304f, -1.339f, 0.626f, -3.56f, 0.073f, 0.081f, 0.102f];

    /// <summary>From 0 to 1 for each of the hypothesis's words. An enforced word has 1.</summary>
    public float[] Of(Draft draft, Hypothesis hypothesis) => Array.ConvertAll(
        Clues(draft, hypothesis), clues => clues is null ? 1 : 1 / (1 + MathF.Exp(-TensorPrimitives.Dot(clues, Coefficients))));

    /// <summary>For each word a value for each <see cref="Clue"/>, or null if the word is enforced.</summary>
    public float[]?[] Clues(Draft draft, Hypothesis hypothesis)
    {
        float[] fluency = Fluency(hypothesis.Words);
        var all = new float[]?[hypothesis.Words.Length];
        for (int place = 0; place < all.Length; place++)
        {
            int word = hypothesis.Words[place];
            int[] sources = [.. hypothesis.Links.Where(link => link.Target == place).Select(link => link.Source)];
            if (draft.Sentence.Forced.Any(term => term.Target.Contains(word) && sources.ContainsAnyInRange(term.Start, term.End - 1)))
                continue;

            float[] clues = all[place] = new float[Coefficients.Length];
            clues[(int)Clue.Constant] = 1;
            clues[(int)Clue.Fluency] = fluency[place];
            clues[(int)Clue.FluencyOfNext] = fluency[place + 1];
            clues[(int)Clue.Frequency] = Math.Max(2 * LeastLog, MathF.Log(knowledge.Frequency([word])));
            AppliedRule innermost = hypothesis.Rules.Last(rule => rule.TargetStart <= place && place < rule.TargetEnd);
            AddTranslationClues(draft, innermost, word, sources, clues);
        }

        return all;
    }

    private void AddTranslationClues(Draft draft, AppliedRule applied, int word, int[] sources, float[] clues)
    {
        Sentence sentence = draft.Sentence;
        SuppliedPhrase? supplied = applied.Rule < 0 ? sentence.Supplied[~applied.Rule] : null;
        int[] rules = Array.ConvertAll(sources, source => knowledge.Find([sentence.Words[source]], [word]));
        int copied = sources.FirstOrDefault(source => sentence.Spellings[source] == sentence.TargetSpelling(word), -1);
        if (copied >= 0 && rules.All(rule => rule < 0))
        {
            bool isName = draft.Tokens[copied].Kind != TokenKind.Word || !char.IsLower(draft.Source.Typed(draft.Offset + copied)[0]);
            clues[(int)(isName && !Characters.IsUnspaced(sentence.Spellings[copied]) ? Clue.IsCopiedName : Clue.IsCopiedWord)] = 1;
            return;
        }

        // A link that no rule backs is doubtful, unless a user made it.
        float unbacked = supplied?.Origin is PhraseOrigin.Correction or PhraseOrigin.NearMatch ? LeastLog / 8 : LeastLog / 2;
        clues[(int)Clue.IsUnlinked] = sources.Length == 0 ? 1 : 0;
        clues[(int)Clue.WordGivenSource] = Best(_forwardColumn);
        clues[(int)Clue.SourceGivenWord] = Best(_backwardColumn);
        clues[(int)Clue.PhraseGivenSource] = Math.Max(LeastLog, knowledge.Score(applied.Rule, _phraseColumn, unbacked));
        clues[(int)Clue.PhraseLength] = MathF.Log(applied.SourceEnd - applied.SourceStart);

        float Best(int column) =>
            rules.Length == 0 ? 0 : Math.Max(LeastLog, rules.Max(rule => knowledge.Score(rule, column, unbacked)));
    }

    /// <summary>For each word and the sentence's end, the log of how much likelier the words before it make it.</summary>
    private float[] Fluency(int[] words)
    {
        NgramModel model = knowledge.LanguageModel;
        int state = model.StartState;
        return [.. words.Append(Vocabulary.SentenceEnd)
            .Select(word => model.Score(state, word, out state) - model.Score(model.EmptyState, word, out _))
            .Select(gain => Math.Clamp(MathF.Log(10) * gain, LeastLog, -LeastLog))];
    }
}
