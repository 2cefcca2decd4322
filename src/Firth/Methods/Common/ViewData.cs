using Firth.Text.Subwords;

namespace Firth.Methods.Common;

/// <summary>The user's texts cut into pieces in one way, with links between the pieces. The pairs keep their numbers.</summary>
internal sealed record ViewData(Units Source, Units Target, TrainingData Pieces);
