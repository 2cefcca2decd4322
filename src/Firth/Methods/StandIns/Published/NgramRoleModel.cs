using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Methods.StandIns.Choosing;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Published;

/// <summary>
/// The forward, backward and bidirectional language models: P(w | left context), P(w | right context), or their product
/// (equation 6). The backward model is an ordinary one of the sentences reversed.
/// </summary>
internal sealed class NgramRoleModel(NgramModel? forward, NgramModel? backward) : IRoleModel
{
    private const int Order = 3;

    public static NgramRoleModel Train(Corpus text, StandInModel kind, Job job)
    {
        return new(
            kind == StandInModel.Backward ? null : Estimate(text.Sentences),
            kind == StandInModel.Forward ? null : Estimate(Reversed(text.Sentences)));

        NgramModel Estimate(Jagged<int> sentences) => NgramModel.Estimate(sentences, text.Vocabulary.Count, Order, job);
    }

    public static NgramRoleModel Read(Container file, string name)
    {
        return new(ReadIfThere($"{name}/forward"), ReadIfThere($"{name}/backward"));

        NgramModel? ReadIfThere(string model) => file.HasAny(model) ? NgramModel.Read(file, model) : null;
    }

    public void Write(ContainerWriter file, string name)
    {
        forward?.Write(file, $"{name}/forward");
        backward?.Write(file, $"{name}/backward");
    }

    public float[] Score(UnknownWord word, ReadOnlySpan<int> candidates)
    {
        float[] scores = new float[candidates.Length];
        int[] right = word.Words[(word.Position + 1)..];
        Array.Reverse(right);
        Add(forward, word.Words.AsSpan(0, word.Position), candidates, scores);
        Add(backward, right, candidates, scores);
        return scores;
    }

    private static void Add(NgramModel? model, ReadOnlySpan<int> context, ReadOnlySpan<int> candidates, float[] scores)
    {
        if (model is null)
            return;
        model.Score(model.StartState, context, out int state);
        for (int candidate = 0; candidate < candidates.Length; candidate++)
            scores[candidate] += model.Score(state, candidates[candidate], out _);
    }

    private static Jagged<int> Reversed(Jagged<int> sentences)
    {
        int[] words = sentences.Items.Span.ToArray();
        for (int sentence = 0; sentence < sentences.Count; sentence++)
            Array.Reverse(words, sentences.Starts[sentence], sentences[sentence].Length);
        return new(words, sentences.Starts);
    }
}
