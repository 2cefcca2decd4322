using Firth.Alignment;
using Firth.Alignment.Classic;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.Published.SenseVectors;

/// <summary>The baseline of Apidianaki and others (2012, section 5.2): each word's best translations under IBM Model 1.</summary>
internal sealed class Ibm1Predictor(Jagged<Weighted> translations) : IWordPredictor
{
    private const int Kept = 20;

    public static Ibm1Predictor Train(ParallelCorpus corpus, Job job)
    {
        Jagged<Weighted> table = DirectionalModel.Train(corpus, AlignmentMethod.Ibm1, [], job).Table.Rows;
        var best = new Jagged<Weighted>.Builder();
        for (int word = 0; word < table.Count; word++)
            best.Add(table[word].ToArray().AsSpan().KeepHeaviest(Kept));
        return new(best.Build());
    }

    public static Ibm1Predictor Read(Container file, string name) => new(Jagged<Weighted>.Read(file, name));

    public void Write(ContainerWriter file, string name) => translations.Write(file, name);

    public Weighted[] Predict(ReadOnlySpan<int> sentence, int position) =>
        sentence[position] < translations.Count ? translations[sentence[position]].ToArray() : [];
}
