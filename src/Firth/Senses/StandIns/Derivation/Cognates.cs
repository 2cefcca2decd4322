using Firth.Contexts;
using Firth.Storage;
using Firth.Text;

namespace Firth.Senses.StandIns.Derivation;

/// <summary>
/// Respells a word as its cognate would be spelled, as "misoginia" gives "misogyny". A beam search follows the
/// <see cref="LetterModel"/> through the sorted target vocabulary, and keeps a few spellings that leave it.
/// </summary>
/// <param name="letters">What letters become.</param>
/// <param name="target">The target vocabulary.</param>
/// <param name="sorted">Its words in order.</param>
/// <param name="rate">The share of translations that are cognates.</param>
internal sealed class Cognates(LetterModel letters, Vocabulary target, WordList sorted, float rate)
{
    private const int ShortestWord = 4;
    private const int MostExamples = 12_000;
    private const int AttestedBeam = 10;
    private const int UnattestedBeam = 2;

    // An attested word whose spelling has this probability is as likely to be chance as to be the cognate.
    private const float Chance = 0.05f;
    private const float UnattestedTrust = 0.4f;

    /// <param name="pairs">Words and their translations, where those differ.</param>
    /// <param name="target">The target vocabulary.</param>
    public static Cognates Train(IEnumerable<(string Source, string Target)> pairs, Vocabulary target)
    {
        (string Source, string Target)[] words =
            [.. pairs.Where(pair => pair.Source.Length >= ShortestWord && !pair.Target.Contains(' '))];
        var aligner = new LetterAligner(words);
        List<(string Word, string[] Pieces)> examples = [];
        int tried = 0;
        for (; tried < words.Length && examples.Count < MostExamples; tried++)
        {
            if (aligner.Align(words[tried].Source, words[tried].Target) is { } pieces)
                examples.Add((words[tried].Source, pieces));
        }

        var sorted = WordList.Sort(target, Side.Start, Enumerable.Range(Vocabulary.FirstWord, target.Count - Vocabulary.FirstWord));
        return new(LetterModel.Train(examples), target, sorted, examples.Count / (tried + 1f));
    }

    public static Cognates Read(Container file, string name, Vocabulary target) => new(
        LetterModel.Read(file, $"{name}/letters"), target, WordList.Read(file, $"{name}/sorted", target, Side.Start),
        file.Get<float>($"{name}/rate")[0]);

    public void Write(ContainerWriter file, string name)
    {
        letters.Write(file, $"{name}/letters");
        sorted.Write(file, $"{name}/sorted");
        file.Add<float>($"{name}/rate", [rate]);
    }

    public IEnumerable<Guess> Translate(string word)
    {
        if (word.Length < ShortestWord)
            return [];
        var probabilities = new SparseAccumulator(letters.Pieces.Count);
        List<Spelling> beam = [new("", Vocabulary.SentenceStart, 0..sorted.Words.Length, 1)];
        for (int place = 0; place <= word.Length; place++)
            beam = Extend(beam, word, place, probabilities);

        // Endings are often dropped, so the start of a word is easily mistaken for a short cognate.
        return beam
            .Where(spelling => 3 * spelling.Text.Length >= 2 * word.Length)
            .AggregateBy(spelling => spelling.Text, 0f, (sum, spelling) => sum + spelling.Probability)
            .Select(entry => new Guess(entry.Key, rate * Trust(entry.Key, entry.Value)));
    }

    private float Trust(string spelling, float probability) =>
        target.Find(spelling) == Vocabulary.Unknown ? UnattestedTrust * probability : probability / (probability + Chance);

    private List<Spelling> Extend(List<Spelling> beam, string word, int place, SparseAccumulator probabilities)
    {
        var steps = new PriorityQueue<(Spelling From, Weighted Piece), float>();
        foreach (Spelling spelling in beam)
        {
            letters.Predict(word, place, spelling.LastPiece, probabilities);
            foreach (Weighted piece in probabilities.Take())
                steps.Enqueue((spelling, piece), -spelling.Probability * piece.Weight);
        }

        List<Spelling> next = [];
        (int attested, int unattested) = (0, 0);
        while (attested < AttestedBeam && steps.TryDequeue(out (Spelling From, Weighted Piece) step, out float cost))
        {
            ReadOnlySpan<char> piece = letters.Pieces.Spelling(step.Piece.Id);
            Range words = step.From.Words;
            for (int letter = 0; letter < piece.Length; letter++)
                words = sorted.Narrow(words, step.From.Text.Length + letter, piece[letter]);
            bool isAttested = !words.Start.Equals(words.End);
            attested += isAttested ? 1 : 0;
            if (isAttested || unattested++ < UnattestedBeam)
                next.Add(new(string.Concat(step.From.Text, piece), step.Piece.Id, words, -cost));
        }

        return next;
    }

    /// <summary>The start of a spelling, with the target words that start so.</summary>
    private sealed record Spelling(string Text, int LastPiece, Range Words, float Probability);
}
