using System.Numerics.Tensors;
using Firth.Text;

namespace Firth.LanguageModels.Clustering;

/// <summary>
/// How likely each class is for a word's ending, counted over distinct words, since new words resemble the many rare ones and not
/// the few common ones. Each ending is smoothed towards the one that is a letter shorter. All digits count as the same.
/// </summary>
internal sealed class EndingModel
{
    private const int MostLetters = 5;
    private const int LeastWords = 4;

    // How many words' worth of belief the shorter ending gets.
    private const float ShorterWeight = 5;

    // By ending. The row for Unknown is that of the empty ending.
    private readonly float[][] _logProbabilities;

    public EndingModel(Vocabulary vocabulary, int[] words, Func<int, int> classOf, int classCount)
    {
        var endings = new Vocabulary.Builder();
        List<float[]> rows = [Smooth(words.Select(classOf), [.. Enumerable.Repeat(1f / classCount, classCount)]), [], []];
        Refine(words, 1, rows[Vocabulary.Unknown]);
        Endings = endings.Build();
        _logProbabilities = [.. rows.Select(row => Array.ConvertAll(row, probability => (float)Math.Log(probability)))];

        void Refine(IEnumerable<int> sharing, int letters, float[] shorter)
        {
            IEnumerable<int> longEnough = sharing.Where(word => letters <= Math.Min(MostLetters, vocabulary.Spelling(word).Length));
            foreach (IGrouping<string, int> group in longEnough.GroupBy(word => EndingOf(vocabulary.Spelling(word), letters)))
            {
                if (group.Count() < LeastWords)
                    continue;
                endings.Add(group.Key);
                rows.Add(Smooth(group.Select(classOf), shorter));
                Refine(group, letters + 1, rows[^1]);
            }
        }
    }

    public Vocabulary Endings { get; }

    /// <summary>The id of the word's longest ending among <paramref name="endings"/>, or <see cref="Vocabulary.Unknown"/>.</summary>
    public static int LongestEnding(Vocabulary endings, ReadOnlySpan<char> word)
    {
        int found = Vocabulary.Unknown;
        for (int letters = Math.Min(MostLetters, word.Length); letters > 0 && found == Vocabulary.Unknown; letters--)
            found = endings.Find(EndingOf(word, letters));
        return found;
    }

    public ReadOnlySpan<float> LogProbabilities(ReadOnlySpan<char> word) => _logProbabilities[LongestEnding(Endings, word)];

    /// <summary>The likeliest class for each id of <see cref="Endings"/>.</summary>
    public IEnumerable<int> LikeliestClasses() =>
        _logProbabilities.Select(row => row.Length == 0 ? 0 : Array.IndexOf(row, row.Max()));

    private static string EndingOf(ReadOnlySpan<char> word, int letters)
    {
        Span<char> ending = stackalloc char[letters];
        word[^letters..].CopyTo(ending);
        foreach (ref char letter in ending)
            letter = char.IsDigit(letter) ? '0' : letter;
        return new(ending);
    }

    private static float[] Smooth(IEnumerable<int> classes, float[] shorter)
    {
        float[] row = Array.ConvertAll(shorter, probability => ShorterWeight * probability);
        float total = ShorterWeight;
        foreach (int @class in classes)
            (row[@class], total) = (row[@class] + 1, total + 1);
        TensorPrimitives.Divide(row, total, row);
        return row;
    }
}
