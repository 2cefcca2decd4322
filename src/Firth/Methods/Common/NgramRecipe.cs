using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.LanguageModels.Counting;
using Firth.Storage;

namespace Firth.Methods.Common;

/// <summary>
/// How one of a model's n-gram models is made. In a small text every n-gram is evidence. In a larger one, the rare long ones would be most
/// of the model and add next to nothing.
/// </summary>
/// <param name="Order">The longest n-grams.</param>
/// <param name="Small">What is left out of a small text's model.</param>
/// <param name="Medium">Of that of a text of millions of words.</param>
/// <param name="Large">Of tens of millions.</param>
internal sealed record NgramRecipe(int Order, NgramPruning Small, NgramPruning Medium, NgramPruning Large)
{
    public static NgramRecipe OfWords { get; } = new(5, NgramPruning.None, new(OnceFrom: 3), new(OnceFrom: 3, TwiceFrom: 4));

    public NgramPruning PruningFor(int words) => words switch
    {
        > 20_000_000 => Large,
        > 1_500_000 => Medium,
        _ => Small,
    };

    public NgramModel Estimate(Jagged<int> text, int vocabularySize, Stages stages, Job job) => NgramModel
        .Estimate(text, vocabularySize, Order, job, PruningFor(text.Items.Length), stages.Cluster, stages.Folder?.Path).Narrowed();
}
