using Firth.Memory;

namespace Firth.Pipeline.Adapting;

/// <summary>What learned pairs say about one sentence's words and phrases. Null stands for those that none of them has.</summary>
internal sealed class SentenceRecall(int length, RecentWording recent)
{
    private readonly Recollection?[] _ofPhrases = new Recollection?[length * Recollection.LongestPhrase];

    public RecentWording Recent => recent;

    public Recollection?[] OfWords { get; } = new Recollection?[length];

    public ref Recollection? OfPhrase(int start, int end) => ref _ofPhrases[(start * Recollection.LongestPhrase) + end - start - 1];
}
