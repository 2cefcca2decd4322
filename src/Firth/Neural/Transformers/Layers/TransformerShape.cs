namespace Firth.Neural.Transformers;

/// <summary>The size of a network. Every width is a multiple of 32.</summary>
/// <param name="Pieces">How many pieces of words the two languages have together.</param>
/// <param name="TargetPieces">How many of them, from the first on, the target has.</param>
internal sealed record TransformerShape(int Pieces, int TargetPieces)
{
    /// <summary>The piece that ends a sentence, and from which a translation starts.</summary>
    public const int Boundary = 0;

    /// <summary>The most pieces in a sentence.</summary>
    public const int LongestSentence = 256;

    public int Width { get; init; } = 128;

    public int Hidden { get; init; } = 384;

    public int EncoderLayers { get; init; } = 3;

    public int DecoderLayers { get; init; } = 3;

    public float Dropout { get; init; } = 0.15f;
}
