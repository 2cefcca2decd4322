namespace Firth.Neural.Classifiers;

/// <summary>
/// A question about a word, as a run of <see cref="ITeacher.Choices"/>, with its answer. The default asks nothing.
/// </summary>
internal readonly record struct Lesson(int FirstChoice, int Count, int Right);

/// <summary>What a network is to learn about the words of a corpus.</summary>
internal interface ITeacher
{
    ReadOnlySpan<Choice> Choices { get; }

    int LessonsPerWord { get; }

    /// <summary>Fills in a sentence's lessons, word by word.</summary>
    void Teach(int sentence, Span<Lesson> lessons);
}
