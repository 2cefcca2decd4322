using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Methods.Published.SenseVectors;
using Firth.Storage;

namespace Firth.Benchmarks.Papers.Apidianaki;

/// <summary>A classifier's own words and translations, with other probabilities.</summary>
internal sealed class ControlPredictor(IWordPredictor classifier, Func<ulong, Weighted[], Weighted[]> revise) : IWordPredictor
{
    /// <summary>Deals each word's probabilities out among its translations at random.</summary>
    public static ControlPredictor Shuffled(IWordPredictor classifier) => new(classifier, (sentence, senses) =>
        [.. senses.Zip(senses.Shuffled((int)Hash.Extend(sentence, senses[0].Id)), (sense, other) => sense with { Weight = other.Weight })]);

    /// <summary>Gives all the probability to the translations that the sentence's reference holds.</summary>
    public static ControlPredictor Perfect(IWordPredictor classifier, Testbed bed)
    {
        ILookup<ulong, int[]> references = bed.Set.AllButTraining.ToLookup(
            pair => Hash.Of<int>(bed.Default.SourceVocabulary.FindAll(Testbed.Words(pair.Source))),
            pair => bed.Default.TargetVocabulary.FindAll(Testbed.Words(pair.Target)));
        return new(classifier, (sentence, senses) =>
        {
            Weighted[] right = Array.FindAll(senses, sense => references[sentence].First().Contains(sense.Id));
            return Array.ConvertAll(right, sense => sense with { Weight = 1f / right.Length });
        });
    }

    public Weighted[] Predict(ReadOnlySpan<int> sentence, int position) =>
        classifier.Predict(sentence, position) is [_, ..] senses ? revise(Hash.Of(sentence), senses) : [];

    public void Write(ContainerWriter file, string name) => throw new NotSupportedException("A control is never stored.");
}
