using Firth.Methods.StandIns.Choosing;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Published;

/// <summary>Takes the best candidate that meets the constraint (Zhang, Zhai and Zong 2012, equations 3, 4, 6 and 9).</summary>
internal sealed class PublishedChooser(IRoleModel model, Candidates candidates, StandInConstraint constraint) : IStandInChooser
{
    public bool NeedsTags => candidates.NeedsTags;

    public static PublishedChooser Read(Container file, string name, StandInSettings settings) => new(
        settings.Model == StandInModel.Distributional
            ? DistributionalRoleModel.Read(file, $"{name}/model", settings.Window)
            : NgramRoleModel.Read(file, $"{name}/model"),
        Candidates.Read(file, $"{name}/candidates"), settings.Constraint);

    public void Write(ContainerWriter file, string name)
    {
        model.Write(file, $"{name}/model");
        candidates.Write(file, $"{name}/candidates");
    }

    public int Choose(UnknownWord word, PhraseContext context)
    {
        ReadOnlySpan<int> words = candidates.For(word);
        float[] scores = model.Score(word, words);
        (int best, float bestScore) = (Vocabulary.Unknown, float.NegativeInfinity);
        for (int at = 0; at < words.Length; at++)
        {
            if (scores[at] > bestScore && (constraint != StandInConstraint.TagAndPhrase || context.HasUsablePhrase(words[at])))
                (best, bestScore) = (words[at], scores[at]);
        }

        return best;
    }
}
