namespace Firth.Tuning;

/// <summary>One translation of a sentence. Its model score is the dot product of its features with the weights.</summary>
/// <param name="Words">Ids from the same numbering as the references, in which different words have different ids.</param>
/// <param name="Features">One value for each weight.</param>
internal readonly record struct Candidate(int[] Words, float[] Features);
