using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Methods.StandIns.Choosing;
using Firth.Rules;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Methods.StandIns.Published;

/// <summary>The words that may stand in, grouped by their usual tags, by induced class, or all in one.</summary>
internal sealed class Candidates(Jagged<int> groups, Vocabulary? tags, WordClasses? classes)
{
    public bool NeedsTags => tags is not null;

    public static Candidates Unconstrained(RuleTable rules, Corpus text) =>
        new(Group(1, Usable(rules, text).Select(word => (0, word))), null, null);

    public static Candidates ByClass(RuleTable rules, Corpus text, WordClasses classes) =>
        new(Group(classes.Count, Usable(rules, text).Select(word => (classes[word], word))), null, classes);

    public static Candidates ByTag(RuleTable rules, Corpus text, Parser tagger, Job job)
    {
        string[][] tagged = new string[text.Count][];
        job.For(text.Count, sentence =>
            tagged[sentence] = Tag(tagger, Array.ConvertAll(text[sentence].ToArray(), word => text.Vocabulary[word])));
        var tags = Corpus.FromWords(tagged);
        HashSet<int> usable = [.. Usable(rules, text)];

        // A frequent word gets every tag at some time by mistake, and a language model would then choose it for every slot.
        IEnumerable<(int Tag, int Word)> usual = Enumerable.Range(0, text.TokenCount)
            .CountBy(token => (Tag: tags.Sentences.Items[token], Word: text.Sentences.Items[token]))
            .Where(seen => usable.Contains(seen.Key.Word))
            .GroupBy(seen => seen.Key.Word, (_, readings) => readings.MaxBy(reading => reading.Value).Key);
        return new(Group(tags.Vocabulary.Count, usual), tags.Vocabulary, null);
    }

    public static string[] Tag(Parser tagger, string[] words) => Array.ConvertAll(tagger.Tag(words), word => word.Tag);

    public static Candidates Read(Container file, string name) => new(
        Jagged<int>.Read(file, $"{name}/groups"),
        file.HasAny($"{name}/tags") ? Vocabulary.Read(file, $"{name}/tags") : null,
        file.HasAny($"{name}/classes") ? WordClasses.Read(file, $"{name}/classes") : null);

    public void Write(ContainerWriter file, string name)
    {
        groups.Write(file, $"{name}/groups");
        tags?.Write(file, $"{name}/tags");
        classes?.Write(file, $"{name}/classes");
    }

    public ReadOnlySpan<int> For(UnknownWord word) => groups[
        tags is not null ? tags.Find(word.Tags![word.Position])
        : classes is null ? 0
        : word.Words[word.Position] is not Vocabulary.Unknown and int seen ? classes[seen]
        : classes.Guess(word.Spelling)];

    private static IEnumerable<int> Usable(RuleTable rules, Corpus text) =>
        Enumerable.Range(0, text.Vocabulary.Count).Where(word => rules.GlossesOf(word).Length > 0);

    private static Jagged<int> Group(int count, IEnumerable<(int Group, int Word)> members)
    {
        ILookup<int, int> byGroup = members.ToLookup(member => member.Group, member => member.Word);
        var groups = new Jagged<int>.Builder();
        for (int group = 0; group < count; group++)
            groups.Add([.. byGroup[group]]);
        return groups.Build();
    }
}
