using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Rules;

namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>Each word's likeliest translations, in both directions.</summary>
internal sealed record ContextLexicon(ContextVectors TargetGivenSource, ContextVectors SourceGivenTarget)
{
    // The long tail of a frequent word's links would take most of the time, and change a similarity very little.
    private const int TranslationsPerWord = 16;

    public static ContextLexicon From(WordTranslations words, int sourceWords, int targetWords, Job job)
    {
        var counts = ContextVectors.Build(sourceWords, targetWords, job, (source, row) =>
        {
            foreach ((int target, int count) in words.Of(source))
                row.Add(target, count);
        });
        return new(Likeliest(counts), Likeliest(counts.Transpose()));

        ContextVectors Likeliest(ContextVectors rows) => rows.ToDistributions(job).KeepHeaviest(TranslationsPerWord, job);
    }
}
