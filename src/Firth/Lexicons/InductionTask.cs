using Firth.Contexts;

namespace Firth.Lexicons;

/// <summary>What every method of induction is given.</summary>
/// <param name="Source">The source language's text.</param>
/// <param name="Target">The target language's text.</param>
/// <param name="Seeds">For each source word id, its known translations.</param>
/// <param name="Words">The source words to translate, each once.</param>
/// <param name="Candidates">The target words to choose from, each once.</param>
/// <param name="Top">The most translations to give for a word.</param>
internal sealed record InductionTask(
    MonolingualText Source, MonolingualText Target, ContextVectors Seeds, int[] Words, int[] Candidates, int Top);

/// <summary>What every method of induction finds.</summary>
/// <param name="Translations">For each of the task's words, target word ids with their scores, best first.</param>
/// <param name="SharedContexts">
/// For a source and a target word id, the pairs of context words that speak for them, the strongest first.
/// </param>
internal sealed record InductionResult(Weighted[][] Translations, Func<int, int, IEnumerable<(int Source, int Target)>> SharedContexts);
