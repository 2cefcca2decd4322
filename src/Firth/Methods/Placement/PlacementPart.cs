using Firth.Decoding.Features;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Methods.Placement;

/// <summary>Lets a <see cref="PlacementClassifier"/> judge the order of translations and the small words between them.</summary>
internal sealed class PlacementPart(PlacementClassifier classifier) : ModelPart
{
    public static ModelPart Train(TrainingData data) =>
        new PlacementPart(PlacementClassifier.Train(data.Corpus, data.SourceClasses, data.Job));

    public static ModelPart Read(Container file, string name, ModelContents _) =>
        new PlacementPart(PlacementClassifier.Read(file, name));

    public override void Write(ContainerWriter file, string name) => classifier.Write(file, name);

    public override IEnumerable<Feature> CreateFeatures() => [new PlacementFeature(classifier)];
}
