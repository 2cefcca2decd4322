using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Numerics;
using Firth.Text;

namespace Firth.Neural.Classifiers;

/// <summary>
/// Fits a <see cref="Network"/> by stochastic gradient ascent on the log-likelihood, a word at a time. It runs on one thread,
/// which keeps the result the same at any thread count; other methods train beside it.
/// </summary>
internal sealed class NetworkTrainer
{
    private const float Inertia = 10;
    private const float InitialRange = 0.05f;
    private const float Dropout = 0.2f;

    // Errors below this are corrected only now and then.
    private const float Negligible = 0.1f;

    // A smaller corpus is read more often, until it has had about this many words.
    private const int WordsToRead = 6_000_000;
    private const int FewestPasses = 2;
    private const int MostPasses = 4;

    // A corpus of more words than this is read only once, which saves minutes.
    private const int SinglePassWords = 20_000_000;

    private readonly Corpus _corpus;
    private readonly ITeacher _teacher;
    private readonly ContextInputs _context;
    private readonly WordAspects[] _aspects;
    private readonly LearningRows _inputs, _outputs, _scratch;
    private readonly float[] _scores = new float[Network.MostChoices];

    // For the current sentence.
    private readonly WordAspects[] _sentence;
    private readonly Lesson[] _lessons;
    private readonly int[] _windows, _bagRows;

    private SeededRandom _random;
    private float _rate;

    private NetworkTrainer(Corpus corpus, ContextInputs context, ITeacher teacher, int width, int seed)
    {
        (_corpus, _context, _teacher, _random) = (corpus, context, teacher, new(seed));
        _aspects = [.. Enumerable.Range(0, corpus.Vocabulary.Count)
            .Select(word => context.Describe(word, corpus.Vocabulary.Spelling(word)))];

        // Every word has a class, so those rows alone can break the symmetry. The others add nothing until they are seen.
        _inputs = new(context.RowCount, width, Inertia);
        _inputs.Randomize(context.ClassRowCount, InitialRange, new(seed, stream: 1));
        _outputs = new(1 + teacher.Choices.ToArray().Select(choice => choice.Row).DefaultIfEmpty().Max(), width, Inertia);
        _scratch = new(4, width, Inertia);

        int longest = Enumerable.Range(0, corpus.Count).Select(sentence => corpus[sentence].Length).DefaultIfEmpty().Max();
        (_sentence, _lessons) = (new WordAspects[longest], new Lesson[longest * teacher.LessonsPerWord]);
        (_windows, _bagRows) = (new int[longest * context.Window.Length], new int[longest]);
    }

    private Span<float> Hidden => _scratch[0];

    private Span<float> Gradient => _scratch[1];

    private Span<float> Bag => _scratch[2];

    private Span<float> BagGradient => _scratch[3];

    public static Network Train(
        Corpus corpus, WordClasses classes, ITeacher teacher, NetworkSettings settings, string stage, Job job)
    {
        job.Report(stage);
        var trainer = new NetworkTrainer(corpus, ContextInputs.For(corpus, classes, settings), teacher, settings.Width, job.Seed);
        int[] order = [.. Enumerable.Range(0, corpus.Count)];
        int words = Math.Max(1, corpus.TokenCount);
        long steps = (words > SinglePassWords ? 1L : Math.Clamp(WordsToRead / words, FewestPasses, MostPasses)) * order.Length;
        for (long step = 0; step < steps; step++)
        {
            if (step % order.Length == 0)
                trainer._random.Shuffle(order.AsSpan());
            if (step % 1024 == 0)
                job.Report(stage, (double)step / steps);

            // Level for the first half, then down to nothing.
            trainer._rate = settings.LearningRate * Math.Min(1, 2 * (1 - ((float)step / steps)));
            trainer.Learn(order[step % order.Length]);
        }

        job.Report(stage, 1);
        return new(trainer._context, StoredRows.Of(trainer._inputs), StoredRows.Of(trainer._outputs));
    }

    private void Learn(int sentence)
    {
        int length = _corpus[sentence].Length;
        FindRows(_corpus[sentence]);
        Span<Lesson> lessons = _lessons.AsSpan(0, length * _teacher.LessonsPerWord);
        lessons.Clear();
        _teacher.Teach(sentence, lessons);

        // The bag is the same for every word, so it is summed once and corrected once.
        float weight = ContextInputs.BagWeight(length);
        Bag.Clear();
        BagGradient.Clear();
        Gather(Bag, _bagRows.AsSpan(0, length), weight);
        for (int position = 0; position < length; position++)
        {
            if (position + 1 < length)
                Prefetch(position + 1);
            LearnWord(position);
        }

        Scatter(BagGradient, _bagRows.AsSpan(0, length), weight);
    }

    private void LearnWord(int position)
    {
        Span<float> hidden = Hidden, gradient = Gradient;
        Bag.CopyTo(hidden);
        Gather(hidden, WindowAt(position), 1);
        Dense.Gate(hidden, hidden);

        gradient.Clear();
        float squaredNorm = Dense.Dot(hidden, hidden);
        foreach (Lesson lesson in LessonsAt(position))
        {
            if (lesson.Count > 0)
                LearnAnswer(_teacher.Choices.Slice(lesson.FirstChoice, lesson.Count), lesson.Right, squaredNorm);
        }

        Dense.Gate(gradient, hidden);
        Scatter(gradient, WindowAt(position), 1);
        Dense.AddScaled(BagGradient, gradient, 1);
    }

    private void LearnAnswer(ReadOnlySpan<Choice> choices, int right, float squaredNorm)
    {
        Span<float> errors = _scores.AsSpan(0, choices.Length), hidden = Hidden, gradient = Gradient;
        for (int choice = 0; choice < choices.Length; choice++)
            errors[choice] = choices[choice].LogPrior + Dense.Dot(_outputs[choices[choice].Row], hidden);
        Dense.Softmax(errors);
        errors[right] -= 1;

        // Most choices are so unlikely that correcting them is not worth its cost, but to ignore them would let them drift
        // upwards. So small errors are saved up, and the choice at which they come to enough pays for all: fair on average.
        float saved = Negligible * _random.NextSingle();
        for (int choice = 0; choice < choices.Length; choice++)
        {
            float error = errors[choice];
            if (error >= 0 && error < Negligible)
            {
                if ((saved += error) < Negligible)
                    continue;
                (error, saved) = (Negligible, saved - Negligible);
            }

            Dense.AddScaled(gradient, _outputs[choices[choice].Row], -error);
            _outputs.Step(choices[choice].Row, hidden, squaredNorm, -error, _rate);
        }
    }

    private void Gather(Span<float> sum, ReadOnlySpan<int> rows, float weight)
    {
        foreach (int row in rows)
        {
            if (row != ContextInputs.NoRow)
                Dense.AddScaled(sum, _inputs[row], weight / (1 - Dropout));
        }
    }

    private void Scatter(ReadOnlySpan<float> gradient, ReadOnlySpan<int> rows, float weight)
    {
        float squaredNorm = Dense.Dot(gradient, gradient);
        if (squaredNorm == 0)
            return;
        foreach (int row in rows)
        {
            if (row != ContextInputs.NoRow)
                _inputs.Step(row, gradient, squaredNorm, weight, _rate);
        }
    }

    private void Prefetch(int position)
    {
        foreach (int row in WindowAt(position))
        {
            if (row >= _context.ClassRowCount)
                _inputs.Prefetch(row);
        }
    }

    private void FindRows(ReadOnlySpan<int> words)
    {
        Span<WordAspects> sentence = _sentence.AsSpan(0, words.Length);
        for (int position = 0; position < words.Length; position++)
            sentence[position] = _aspects[words[position]];

        ReadOnlySpan<Slot> window = _context.Window;
        for (int position = 0; position < words.Length; position++)
        {
            _bagRows[position] = Thin(_context.BagRow(sentence[position]));
            Span<int> rows = WindowAt(position);
            for (int slot = 0; slot < rows.Length; slot++)
                rows[slot] = Thin(ContextInputs.Row(window[slot], sentence, position));
        }
    }

    // Dropout: with some inputs hidden at random, the network can't learn its sentences by heart.
    private int Thin(int row) => _random.NextSingle() < Dropout ? ContextInputs.NoRow : row;

    private Span<Lesson> LessonsAt(int position) => _lessons.AsSpan(position * _teacher.LessonsPerWord, _teacher.LessonsPerWord);

    private Span<int> WindowAt(int position) => _windows.AsSpan(position * _context.Window.Length, _context.Window.Length);
}
