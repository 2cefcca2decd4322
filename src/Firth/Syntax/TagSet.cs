using Firth.Formats;
using Firth.Storage;

namespace Firth.Syntax;

/// <summary>The numbers of a universal tag and of a language-specific one, which is <see cref="None"/> if there is none.</summary>
internal readonly record struct TagPair(int Universal, int Language)
{
    public const int None = -1;

    /// <summary>Both tags as one value for features. Never 0.</summary>
    public ulong Key => ((ulong)(Universal + 1) << 20) + (ulong)(Language + 1);
}

/// <summary>A treebank's two sets of tags, and the pairs of them that it uses. As classes, the universal tags come first.</summary>
internal sealed class TagSet(LabelSet universal, LabelSet language, FlatArray<TagPair> pairs)
{
    public LabelSet Universal => universal;

    public LabelSet Language => language;

    public int ClassCount => universal.Count + language.Count;

    public static TagSet Of(Treebank treebank)
    {
        var universal = new LabelSet(treebank.Words.Select(word => word.Tag));
        var language = new LabelSet(treebank.Words.Select(word => word.LanguageTag).Where(tag => tag != ConlluWord.Absent));

        // Where only some words have a language-specific tag, its absence is a gap in the data and nothing to predict.
        TagPair[] pairs = [.. treebank.Words
            .Select(word => new TagPair(universal.Find(word.Tag), language.Find(word.LanguageTag))).Distinct()
            .GroupBy(pair => pair.Universal)
            .SelectMany(group => group.Where(pair => pair.Language != TagPair.None || group.Count() == 1))];
        return new(universal, language, pairs);
    }

    public static TagSet Read(Container file, string name) =>
        new(LabelSet.Read(file, $"{name}/universal"), LabelSet.Read(file, $"{name}/language"), file.Get<TagPair>($"{name}/pairs"));

    public void Write(ContainerWriter file, string name)
    {
        universal.Write(file, $"{name}/universal");
        language.Write(file, $"{name}/language");
        file.Add($"{name}/pairs", pairs);
    }

    public TagPair Find(ConlluWord word) => new(universal.Find(word.Tag), language.Find(word.LanguageTag));

    public (string Universal, string Language) Spell(TagPair pair) =>
        (universal[pair.Universal], pair.Language == TagPair.None ? ConlluWord.Absent : language[pair.Language]);

    /// <summary>The attested pair with the highest sum of scores, and the next if within <paramref name="doubt"/> of it.</summary>
    public Tagging Choose(ReadOnlySpan<short> scores, int doubt)
    {
        ReadOnlySpan<short> languageScores = scores[universal.Count..ClassCount];
        int unconstrained = language.Count == 0 ? 0 : languageScores[LinearModel.Best(languageScores)];
        (TagPair Pair, int Score) best = (default, short.MinValue * 4), second = best;
        foreach (TagPair pair in pairs.Span)
        {
            int score = scores[pair.Universal] + (pair.Language == TagPair.None ? unconstrained : languageScores[pair.Language]);
            if (score > best.Score)
                (best, second) = ((pair, score), best);
            else if (score > second.Score)
                second = (pair, score);
        }

        return new(best.Pair, best.Score - second.Score < doubt ? second.Pair : best.Pair);
    }
}

/// <summary>The tagger's choice for a word, and its close rival, which is the same pair if the tagger was sure.</summary>
internal readonly record struct Tagging(TagPair Best, TagPair Rival);
