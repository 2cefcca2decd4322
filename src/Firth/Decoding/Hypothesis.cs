using Firth.Text;

namespace Firth.Decoding;

/// <summary>A rule or supplied phrase as a translation used it. The spans include whatever fills its gaps.</summary>
/// <param name="Rule">A rule's id, or the complement of an index into <see cref="Sentence.Supplied"/>.</param>
/// <param name="SourceStart">The first source position.</param>
/// <param name="SourceEnd">The source position after the last.</param>
/// <param name="TargetStart">The first target position.</param>
/// <param name="TargetEnd">The target position after the last.</param>
internal readonly record struct AppliedRule(int Rule, int SourceStart, int SourceEnd, int TargetStart, int TargetEnd);

/// <summary>One complete translation of a <see cref="Sentence"/>.</summary>
/// <param name="Words">Ids for <see cref="Sentence.TargetSpelling"/>.</param>
/// <param name="Links">Word links, in no particular order.</param>
/// <param name="Rules">The rules used, in target order, each before those in its gaps.</param>
/// <param name="Features">The unweighted value of each of the decoder's dimensions.</param>
/// <param name="Score">The score that the search gave it.</param>
internal sealed record Hypothesis(int[] Words, Link[] Links, AppliedRule[] Rules, float[] Features, float Score);
