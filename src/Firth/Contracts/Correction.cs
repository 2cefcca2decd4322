namespace Firth.Learning;

/// <summary>A translation that a user has approved, and that the model has learned from.</summary>
/// <param name="Id">Its number, from 1. No other correction of the model ever gets the same.</param>
/// <param name="Source">The text.</param>
/// <param name="Target">Its translation.</param>
/// <param name="Time">When it was learned, in UTC and to the second.</param>
public sealed record Correction(long Id, string Source, string Target, DateTimeOffset Time);
