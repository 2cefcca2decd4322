using Firth.Contexts;
using Firth.Decoding;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.Lexicon;

/// <summary>
/// Translations for words and terms that no rule covers: the user's dictionary, and what was induced from untranslated
/// text.
/// </summary>
/// <param name="sources">The source terms, each its words joined by spaces.</param>
/// <param name="targets">The target terms, likewise.</param>
/// <param name="entries">For each source term, its target terms with their confidences.</param>
/// <param name="longest">The most words in a source term.</param>
internal sealed class LexiconPart(Vocabulary sources, Vocabulary targets, ContextVectors entries, int longest) : ModelPart
{
    public const string Name = "lexicon";

    private const int LongestTerm = 7;

    // A word that is copied shows that it was not understood. A wrong guess does not, so a weak one is worse than none.
    private const float LeastSummedConfidence = 0.3f;

    public static ModelPart? Train(TrainingData data)
    {
        (string[] Source, string Target, float Confidence)[] given = [.. FromDictionary(data)];
        HashSet<string> terms = [.. given.Select(entry => string.Join(' ', entry.Source))];
        (string[] Source, string Target, float Confidence)[] all =
            [.. given, .. Induced(data).Where(entry => !terms.Contains(entry.Source[0]))];
        if (all.Length == 0)
            return null;

        Vocabulary.Builder sources = new(), targets = new();
        (int Source, int Target)[] ids =
            [.. all.Select(entry => (sources.Add(string.Join(' ', entry.Source)), targets.Add(entry.Target)))];
        var counter = new ContextCounter(sources.Count, targets.Count, data.Job);
        for (int entry = 0; entry < all.Length; entry++)
            counter.Add(ids[entry].Source, ids[entry].Target, all[entry].Confidence);
        int induced = sources.Count - Vocabulary.FirstWord - terms.Count;
        data.Job.Note($"Besides what the pairs translate, the lexicon has {terms.Count:N0} terms from the dictionary "
            + $"and {induced:N0} induced words.");
        return new LexiconPart(sources.Build(), targets.Build(), counter.Build(), all.Max(entry => entry.Source.Length));
    }

    public static ModelPart Read(Container file, string name, ModelContents _) => new LexiconPart(
        Vocabulary.Read(file, $"{name}/sources"), Vocabulary.Read(file, $"{name}/targets"),
        ContextVectors.Read(file, $"{name}/entries"), file.Get<int>($"{name}/longest")[0]);

    public override void Write(ContainerWriter file, string name)
    {
        sources.Write(file, $"{name}/sources");
        targets.Write(file, $"{name}/targets");
        entries.Write(file, $"{name}/entries");
        file.Add<int>($"{name}/longest", [longest]);
    }

    /// <summary>The translations of a word, or of a term's words joined by spaces, the most confident first.</summary>
    public IEnumerable<(string[] Words, float Confidence)> Find(string term) => entries[sources.Find(term)].ToArray()
        .OrderByDescending(entry => entry.Weight)
        .Select(entry => (targets[entry.Id].Split(' '), entry.Weight));

    public override void Prepare(Draft draft)
    {
        Sentence sentence = draft.Sentence;
        for (int start = 0; start < sentence.Length; start++)
        {
            for (int end = start + 1; end <= Math.Min(sentence.Length, start + longest) && !sentence.IsForced(start, end); end++)
            {
                string term = string.Join(' ', sentence.Spellings, start, end - start);
                if (sources.Find(term) == Vocabulary.Unknown)
                    continue;
                foreach ((string[] words, float confidence) in Find(term))
                {
                    int[] target = Array.ConvertAll(words, sentence.TargetId);
                    sentence.Supply(new(start, end, target, PhraseOrigin.Lexicon) { LogConfidence = MathF.Log(confidence) });
                }
            }
        }
    }

    /// <summary>A dictionary lists the preferred translation first, so each later one has less confidence.</summary>
    private static IEnumerable<(string[], string, float)> FromDictionary(TrainingData data) => data.Dictionary
        .Select(entry => (Source: Words(entry.Source, data.Text.Source), Target: Words(entry.Target, data.Text.Target)))
        .Where(entry => entry.Source.Length is > 0 and <= LongestTerm && entry.Target.Length is > 0 and <= LongestTerm)
        .Where(entry => data.Model.Rules.RulesFor(data.Model.SourceVocabulary.FindAll(entry.Source)).Count == 0)
        .GroupBy(entry => string.Join(' ', entry.Source), entry => string.Join(' ', entry.Target))
        .SelectMany(term => term.Distinct().Select((target, place) => (term.Key.Split(' '), target, 1f / (place + 1))));

    /// <summary>Nothing for a term with a placeholder, which only its own source can supply.</summary>
    private static string[] Words(string term, WordReader reader) =>
        reader.Tokenize(term) is var tokens && tokens.Any(token => token.IsProtected) ? [] : [.. tokens.Select(token => token.Word)];

    private static IEnumerable<(string[] Source, string Target, float Confidence)> Induced(TrainingData data) =>
        from word in Enumerable.Range(0, data.Induced?.Count ?? 0)
        where data.Induced![word].Sum() >= LeastSummedConfidence && data.Model.Rules.RulesFor([word]).Count == 0
        from translation in data.Induced![word].ToArray()
        select (new[] { data.Model.SourceVocabulary[word] }, data.Model.TargetVocabulary[translation.Id], translation.Weight);
}
