using Firth.Decoding.Features;

namespace Firth.Decoding.Charts;

/// <summary>Counts the pieces that a translation strings together in order, outside any rule.</summary>
internal sealed class GlueFeature() : Feature(new Dimension(Name, 0))
{
    public const string Name = "glue";
}
