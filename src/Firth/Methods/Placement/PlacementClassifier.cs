using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Neural.Classifiers;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.Placement;

/// <summary>Predicts where a source word's translation stands, by answering the questions of <see cref="Surroundings"/>.</summary>
internal sealed record PlacementClassifier(Surroundings Surroundings, Network Network)
{
    private static readonly NetworkSettings Settings = new()
    {
        Width = 64,
        WordReach = 2,
        ClassReach = 4,
        EndingReach = 1,
        SeesSentence = false,
        LeastCount = 8,
        LearningRate = 0.6f,
    };

    public static PlacementClassifier Train(AlignedCorpus corpus, WordClasses sourceClasses, Job job)
    {
        var surroundings = Surroundings.For(corpus.Target);
        var teacher = new Teacher(corpus, surroundings);
        Network network = NetworkTrainer.Train(corpus.Source, sourceClasses, teacher, Settings, "Learning word placement", job);
        return new(surroundings, network);
    }

    public static PlacementClassifier Read(Container file, string name) =>
        new(Surroundings.Read(file, $"{name}/surroundings"), Network.Read(file, $"{name}/network"));

    public void Write(ContainerWriter file, string name)
    {
        Surroundings.Write(file, $"{name}/surroundings");
        Network.Write(file, $"{name}/network");
    }

    private sealed class Teacher(AlignedCorpus corpus, Surroundings surroundings) : ITeacher
    {
        private readonly Arena<int> _anchored = new();

        public ReadOnlySpan<Choice> Choices => surroundings.Choices;

        public int LessonsPerWord => Surroundings.Questions.Length;

        public void Teach(int sentence, Span<Lesson> lessons)
        {
            int length = corpus.Source[sentence].Length;
            _anchored.Clear();
            surroundings.Anchor(corpus.Target[sentence], corpus.Links[sentence], _anchored.Extend(corpus.Target[sentence].Length));
            _anchored.Add(Surroundings.End(length).Packed);

            Span<Fact> facts = stackalloc Fact[LessonsPerWord];
            Anchored left = Surroundings.Start;
            foreach (int right in _anchored.Span)
            {
                foreach ((int position, int question, int answer) in Surroundings.Between(left, new(right), length, facts))
                {
                    (int first, int count) = Surroundings.Questions[question];
                    lessons[(position * LessonsPerWord) + question] = new(first, count, answer);
                }

                left = new(right);
            }
        }
    }
}
