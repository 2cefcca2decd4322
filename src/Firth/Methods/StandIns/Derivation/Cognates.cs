using Firth.Contexts;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Derivation;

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
        var steps = new PriorityQueue<(Spelling From, int Piece), float>();
        List<Spelling> beam = [new(Before: null, Vocabulary.SentenceStart, Length: 0, 0..sorted.Words.Length, 1)];
        for (int place = 0; place <= word.Length; place++)
        {
            steps.Clear();
            foreach (Spelling spelling in beam)
            {
                letters.Predict(word, place, spelling.LastPiece, probabilities);
                foreach ((int piece, float probability) in probabilities.Take())
                    steps.Enqueue((spelling, piece), -spelling.Probability * probability);
            }

            Refill(beam, steps);
        }

        // Endings are often dropped, so the start of a word is easily mistaken for a short cognate.
        return beam
            .Where(spelling => 3 * spelling.Length >= 2 * word.Length)
            .AggregateBy(TextOf, 0f, (sum, spelling) => sum + spelling.Probability)
            .Select(entry => new Guess(entry.Key, rate * Trust(entry.Key, entry.Value)));
    }

    private float Trust(string spelling, float probability) =>
        target.Find(spelling) == Vocabulary.Unknown ? UnattestedTrust * probability : probability / (probability + Chance);

    /// <summary>Replaces the beam with what the likeliest steps lead to.</summary>
    private void Refill(List<Spelling> beam, PriorityQueue<(Spelling From, int Piece), float> steps)
    {
        beam.Clear();
        (int attested, int unattested) = (0, 0);
        while (attested < AttestedBeam && steps.TryDequeue(out (Spelling From, int Piece) step, out float cost))
        {
            ReadOnlySpan<char> piece = letters.Pieces.Spelling(step.Piece);
            Range words = step.From.Words;
            for (int letter = 0; letter < piece.Length; letter++)
                words = sorted.Narrow(words, step.From.Length + letter, piece[letter]);
            bool isAttested = !words.Start.Equals(words.End);
            attested += isAttested ? 1 : 0;
            if (isAttested || unattested++ < UnattestedBeam)
                beam.Add(new(step.From, step.Piece, step.From.Length + piece.Length, words, -cost));
        }
    }

    private string TextOf(Spelling spelling)
    {
        Span<char> text = stackalloc char[spelling.Length];
        for (; spelling.Before is { } before; spelling = before)
            letters.Pieces.Spelling(spelling.LastPiece).CopyTo(text[before.Length..]);
        return new(text);
    }

    /// <summary>The start of a spelling, as a shorter one and a piece, with the target words that start so.</summary>
    private sealed record Spelling(Spelling? Before, int LastPiece, int Length, Range Words, float Probability);
}
