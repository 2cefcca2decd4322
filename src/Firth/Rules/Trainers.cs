using Firth.Infrastructure;
using Firth.Rules.Training;
using Firth.Text;

namespace Firth.Rules;

/// <summary>Learns a table of phrase pairs with lexicalised reordering.</summary>
internal static class PhraseTrainer
{
    /// <summary>Pass <paramref name="words"/> if they have been estimated from this corpus already.</summary>
    public static RuleTable Train(AlignedCorpus corpus, PhraseSettings settings, Job job, WordTranslations? words = null) =>
        RuleTrainer.Train(corpus, settings, job, words);
}

/// <summary>Learns a table of phrase pairs and rules with up to two gaps. Glue rules are the decoder's own.</summary>
internal static class HierarchicalTrainer
{
    /// <inheritdoc cref="PhraseTrainer.Train"/>
    public static RuleTable Train(AlignedCorpus corpus, HierarchicalSettings settings, Job job, WordTranslations? words = null) =>
        RuleTrainer.Train(corpus, settings, job, words);
}
