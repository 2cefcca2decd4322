namespace Firth.Documents;

/// <summary>A translation that has been brought up to date, and what to record of it, if anything.</summary>
internal sealed record UpdatedFile(byte[] Content, DocumentReport Report, RecordedFile? Record);
