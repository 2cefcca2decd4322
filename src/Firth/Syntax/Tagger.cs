using Firth.Storage;

namespace Firth.Syntax;

/// <summary>
/// Tags words from left to right, with universal and language-specific tags at once. It knows the tags that it gave to the
/// words behind. Of the words ahead it knows their ambiguity classes: the sets of tags that they have in the treebank.
/// </summary>
internal sealed class Tagger(TagSet tags, HashedTable ambiguityClasses, LinearModel model)
{
    // A pair of tags that scores this near the best is passed on to the parser as a rival.
    private const int Doubt = 80;

    private static readonly Spelling Outside;

    public TagSet Tags => tags;

    public static Tagger Read(Container file, string name)
    {
        TagSet tags = TagSet.Read(file, $"{name}/tags");
        return new(tags, HashedTable.Read(file, $"{name}/classes"), LinearModel.Read(file, $"{name}/weights", tags.ClassCount));
    }

    public void Write(ContainerWriter file, string name)
    {
        tags.Write(file, $"{name}/tags");
        ambiguityClasses.Write(file, $"{name}/classes");
        model.Write(file, $"{name}/weights");
    }

    public Tagging[] Tag(ReadOnlySpan<Spelling> words, Dropout dropout = default, DecisionObserver? observer = null)
    {
        // Two places of padding on each side. An unknown word's class is 0.
        uint[] classes = new uint[words.Length + 4];
        classes.AsSpan().Fill(uint.MaxValue);
        for (int position = 0; position < words.Length; position++)
            classes[position + 2] = ambiguityClasses.Find(words[position].Word);

        var taggings = new Tagging[words.Length];
        var features = new FeatureList(stackalloc uint[FeatureList.Capacity]);
        Span<short> scores = new short[model.Width];
        for (int position = 0; position < words.Length; position++)
        {
            features.Clear();
            DescribeWord(ref features, words[position], classes[position + 2], isFirst: position == 0);
            DescribeContext(ref features, words, classes.AsSpan(position, 5), taggings.AsSpan(0, position));
            features.Thin(dropout);
            model.Score(features.Hashes, scores);
            taggings[position] = tags.Choose(scores, Doubt);
            observer?.Invoke(position, features.Hashes, scores);
        }

        return taggings;
    }

    private static ref readonly Spelling At(ReadOnlySpan<Spelling> words, int position) =>
        ref (uint)position < (uint)words.Length ? ref words[position] : ref Outside;

    private static void DescribeWord(ref FeatureList features, in Spelling word, uint ambiguity, bool isFirst)
    {
        ulong first = isFirst ? 1ul : 0, unknown = ambiguity == 0 ? 1ul : 0;
        features.Add(unknown);
        features.Add(word.Word);
        features.Add(word.Word, word.Shape, first);
        features.Add(word.Shape, first);
        features.Add(word.Shape, unknown, word.Length);
        features.Add(word.Shape, word.Suffixes[1], unknown);
        features.Add(ambiguity);
        features.Add(ambiguity, word.Shape, first);
        features.Add(ambiguity, word.Suffixes[0]);
        for (int length = 0; length < Spelling.LongestAffix; length++)
        {
            features.Add(word.Prefixes[length]);
            features.Add(word.Suffixes[length]);
        }
    }

    private static void DescribeContext(
        ref FeatureList features, ReadOnlySpan<Spelling> words, ReadOnlySpan<uint> classes, ReadOnlySpan<Tagging> behind)
    {
        int position = behind.Length;
        ref readonly Spelling word = ref words[position], before = ref At(words, position - 1), after = ref At(words, position + 1);
        ulong twoBefore = At(words, position - 2).Word, twoAfter = At(words, position + 2).Word;
        ulong lastTag = position > 0 ? behind[^1].Best.Key : 0, earlierTag = position > 1 ? behind[^2].Best.Key : 0;
        (ulong ambiguity, ulong nextClass, ulong laterClass) = (classes[2], classes[3], classes[4]);

        features.Add(before.Word);
        features.Add(after.Word);
        features.Add(twoBefore);
        features.Add(twoAfter);
        features.Add(before.Word, word.Word);
        features.Add(word.Word, after.Word);
        features.Add(before.Word, after.Word);
        features.Add(before.Word, ambiguity);
        features.Add(after.Word, ambiguity);
        features.Add(before.Suffixes[1]);
        features.Add(after.Suffixes[0], word.Suffixes[0]);
        features.Add(after.Suffixes[1]);
        features.Add(after.Suffixes[2]);
        features.Add(before.Shape, word.Shape);
        features.Add(word.Shape, after.Shape);
        features.Add(before.Shape, word.Shape, after.Shape);

        features.Add(lastTag);
        features.Add(lastTag, earlierTag);
        features.Add(lastTag, earlierTag, ambiguity);
        features.Add(lastTag, word.Word);
        features.Add(lastTag, word.Shape);
        features.Add(lastTag, word.Suffixes[1]);
        features.Add(lastTag, ambiguity);
        features.Add(lastTag, nextClass);
        features.Add(lastTag, after.Word);
        features.Add(earlierTag, before.Word);
        features.Add(nextClass);
        features.Add(laterClass);
        features.Add(nextClass, laterClass);
        features.Add(nextClass, ambiguity);
        features.Add(nextClass, word.Word);
        features.Add(nextClass, after.Shape, word.Shape);
        features.Add(laterClass, word.Word);
    }
}
