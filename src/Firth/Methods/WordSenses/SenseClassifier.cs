using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Neural.Classifiers;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.WordSenses;

/// <summary>Predicts which of its translations a source word has, from the words near it and the whole sentence.</summary>
internal sealed record SenseClassifier(SenseInventory Inventory, Network Network)
{
    private static readonly NetworkSettings Settings = new()
    {
        Width = 128,
        WordReach = 2,
        ClassReach = 3,
        EndingReach = 1,
        SeesSentence = true,
        LeastCount = 4,
        LearningRate = 0.55f,
    };

    public static SenseClassifier Train(AlignedCorpus corpus, WordClasses sourceClasses, WordClasses targetClasses, Job job)
    {
        var inventory = SenseInventory.Collect(corpus, targetClasses);
        var teacher = new Teacher(corpus, inventory);
        return new(inventory, NetworkTrainer.Train(corpus.Source, sourceClasses, teacher, Settings, "Learning word senses", job));
    }

    public static SenseClassifier Read(Container file, string name) =>
        new(SenseInventory.Read(file, $"{name}/inventory"), Network.Read(file, $"{name}/network"));

    public void Write(ContainerWriter file, string name)
    {
        Inventory.Write(file, $"{name}/inventory");
        Network.Write(file, $"{name}/network");
    }

    private sealed class Teacher(AlignedCorpus corpus, SenseInventory inventory) : ITeacher
    {
        private readonly Arena<int> _keys = new();

        public ReadOnlySpan<Choice> Choices => inventory.AllChoices;

        public int LessonsPerWord => 1;

        public void Teach(int sentence, Span<Lesson> lessons)
        {
            ReadOnlySpan<int> words = corpus.Source[sentence];
            _keys.Clear();
            SenseInventory.FindKeys(corpus.Links[sentence], corpus.Target[sentence], _keys.Extend(words.Length));
            for (int position = 0; position < words.Length; position++)
            {
                int word = words[position];
                lessons[position] = new(inventory.FirstChoice(word), inventory[word].Length, inventory.Find(word, _keys[position]));
            }
        }
    }
}
