using Firth.Methods.BilingualModel;
using Firth.Tests.Senses.Disambiguation;
using Firth.Text;

namespace Firth.Tests.LanguageModels;

public sealed class BilingualWordsTests
{
    private static readonly AlignedCorpus Pairs = LinkedText.Of("a b | A B | 0-0 1-1", "a c | A B | 0-0 1-1");

    [Fact]
    public void A_target_word_is_another_word_with_each_source()
    {
        (BilingualWords words, int count, var text) = BilingualWords.Collect(Pairs, leastCount: 1);

        Assert.Equal(Vocabulary.FirstWord + 3, count);
        Assert.Equal(text[0][0], text[1][0]);
        Assert.NotEqual(text[0][1], text[1][1]);
        Assert.Equal(text[1].ToArray(), Find(words, pair: 1));
    }

    [Fact]
    public void Rare_words_share_an_id_in_training_and_are_unknown_afterwards()
    {
        (BilingualWords words, int count, var text) = BilingualWords.Collect(Pairs, leastCount: 2);

        Assert.Equal([Vocabulary.FirstWord, count - 1, Vocabulary.FirstWord, count - 1], text.Items.Span.ToArray());
        Assert.Equal([Vocabulary.FirstWord, Vocabulary.Unknown], Find(words, pair: 1));
    }

    private static int[] Find(BilingualWords words, int pair)
    {
        int[] ids = new int[Pairs.Target[pair].Length];
        words.Find(Pairs.Source[pair], Pairs.Target[pair], Pairs.Links[pair], ids);
        return ids;
    }
}
