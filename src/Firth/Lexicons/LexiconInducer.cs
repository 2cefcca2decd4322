using Firth.Contexts;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Lexicons.Ranking;
using Firth.Text;

namespace Firth.Lexicons;

/// <summary>Grows a small dictionary into a large one, from ordinary text in each language.</summary>
public static class LexiconInducer
{
    private const int LeastCountOfWord = 5, LeastCountOfCandidate = 2;
    private const int MostCandidates = 30_000;

    /// <summary>Finds translations for words that the dictionary lacks.</summary>
    /// <param name="sourceText">Lines of text in the source language: a sentence on each, or CoNLL-U.</param>
    /// <param name="targetText">The same for the target language. It need not translate the source text, but like topics help.</param>
    /// <param name="dictionary">Known translations. Entries of one word on each side are used.</param>
    /// <param name="options">What to translate, and how.</param>
    /// <param name="progress">Receives stages, notes and warnings.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>Each word once: in the order asked for, or else the most frequent first.</returns>
    /// <exception cref="InputException">There is too little text, the dictionary does not fit it, or a tree is malformed.</exception>
    public static IReadOnlyList<InducedWord> Induce(
        IEnumerable<string> sourceText, IEnumerable<string> targetText, IEnumerable<DictionaryEntry> dictionary,
        InductionOptions? options = null, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sourceText);
        ArgumentNullException.ThrowIfNull(targetText);
        ArgumentNullException.ThrowIfNull(dictionary);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Top, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(options.SharedContexts);
        if (!Enum.IsDefined(options.Method))
            throw new ArgumentOutOfRangeException(nameof(options), options.Method, "There is no such method.");

        var job = new Job { Threads = options.Threads, Seed = options.Seed, Progress = progress, Cancellation = cancellation };
        return Induce(sourceText, targetText, dictionary, "The dictionary", options, job);
    }

    internal static InducedWord[] Induce(
        IEnumerable<string> sourceText, IEnumerable<string> targetText, IEnumerable<DictionaryEntry> dictionary, string dictionaryName,
        InductionOptions options, Job job)
    {
        // The small inputs are read first, so that a fault in one does not wait for the parser.
        job.Report("Reading");
        Tokenizer tokenizer = options.Tokenized ? Tokenizer.Prepared : Tokenizer.Standard;
        var seeds = new SeedDictionary(dictionary, dictionaryName, tokenizer);
        string[]? words = Fold(options.Words, tokenizer), candidates = Fold(options.Candidates, tokenizer);
        MonolingualText source = MonolingualText.Read(sourceText, "source", tokenizer, options.SourceParser, job);
        MonolingualText target = MonolingualText.Read(targetText, "target", tokenizer, options.TargetParser, job);
        ContextVectors known = seeds.Match(source, target, job);

        var task = new InductionTask(
            source, target, known,
            words is null ? [.. DefaultWords(source, known)] : FindListed(words, source, "words to translate", "source", job),
            candidates is null ? DefaultCandidates(target) : FindListed(candidates, target, "candidates", "target", job),
            options.Top);
        if (task.Words.Length == 0)
        {
            job.Warn($"There is nothing to translate: the dictionary has every word that occurs {LeastCountOfWord} times or more. "
                + "List other words with --words.");
            return [];
        }

        Evidence evidence = options.UseSpelling ? Evidence.All : Evidence.All & ~Evidence.Spelling;
        InductionResult result = Run(task, options.Method, evidence, job);

        var found = new InducedWord[task.Words.Length];
        job.For(found.Length, word => found[word] = Present(task, result, word, options.SharedContexts));
        Dictionary<string, InducedWord> bySpelling = found.ToDictionary(word => word.Source);
        return words is null ? found : Array.ConvertAll(words, word => bySpelling.GetValueOrDefault(word) ?? new(word, 0, []));
    }

    internal static InductionResult Run(InductionTask task, InductionMethod method, Evidence evidence, Job job)
    {
        if (method is not (InductionMethod.AdjacentBag or InductionMethod.AdjacentPositional))
            task = WithLikeContexts(task, method, job);
        return method switch
        {
            InductionMethod.Combined => SelfLearningInducer.Induce(task, evidence, job),
            InductionMethod.Triples => TripleInducer.Induce(task, job),
            _ => ProjectionInducer.Induce(task, method, job),
        };
    }

    /// <summary>The target words worth offering as translations when the user lists none.</summary>
    internal static int[] DefaultCandidates(MonolingualText target)
    {
        int[] candidates = [.. target.FrequentWords(LeastCountOfCandidate).Where(target.IsWord).Take(MostCandidates)];
        return candidates.Length > 0 ? candidates : throw new InputException(
            "No word occurs twice in the target text, so there is nothing to choose from. Give more text.");
    }

    private static IEnumerable<int> DefaultWords(MonolingualText source, ContextVectors known) =>
        source.FrequentWords(LeastCountOfWord).Where(word => known[word].IsEmpty && source.IsWord(word));

    /// <summary>
    /// A parent in one language cannot be compared with a left neighbour in the other, so trees are used only in pairs.
    /// </summary>
    private static InductionTask WithLikeContexts(InductionTask task, InductionMethod method, Job job)
    {
        if ((task.Source.Parse is null) != (task.Target.Parse is null))
        {
            job.Warn("Only one of the texts is parsed, so windows stand in for dependencies in both. Give a parser for each language.");
            return task with { Source = new(task.Source.Words), Target = new(task.Target.Words) };
        }

        if (task.Source.Parse is null && method != InductionMethod.Combined)
            job.Note("The texts are not parsed, so windows stand in for dependencies, and word classes for tags.");
        return task;
    }

    private static string[]? Fold(IEnumerable<string>? words, Tokenizer tokenizer) =>
        words?.Select(word => SeedDictionary.Fold(word, tokenizer)).Where(word => word.Length > 0).Distinct().ToArray();

    private static int[] FindListed(string[] listed, MonolingualText text, string what, string side, Job job)
    {
        string[] missing = [.. listed.Where(word => text.Find(word) == Vocabulary.Unknown)];
        if (missing.Length == listed.Length)
        {
            throw new InputException(
                $"None of the {listed.Length:N0} {what} occurs in the {side} text. List {side} words, one on each line.");
        }

        if (missing.Length > 0)
            job.Warn($"The {side} text lacks {missing.Length:N0} of the {listed.Length:N0} {what}, such as '{missing[0]}'.");
        return [.. listed.Select(text.Find).Where(word => word != Vocabulary.Unknown)];
    }

    private static InducedWord Present(InductionTask task, InductionResult result, int place, int contextCount)
    {
        (int word, Vocabulary source, Vocabulary target) = (task.Words[place], task.Source.Vocabulary, task.Target.Vocabulary);
        return new(source[word], task.Source.Counts[word], Array.ConvertAll(result.Translations[place], translation =>
            new InducedTranslation(target[translation.Id], translation.Weight, contextCount == 0 ? [] : Contexts(translation.Id))));

        SharedContext[] Contexts(int translation) =>
        [
            .. result.SharedContexts(word, translation).DistinctBy(pair => pair.Source).Take(contextCount)
                .Select(pair => new SharedContext(source[pair.Source], target[pair.Target])),
        ];
    }
}
