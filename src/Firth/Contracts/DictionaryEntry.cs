namespace Firth.Formats;

/// <summary>A term and one of its translations.</summary>
/// <param name="Source">The term.</param>
/// <param name="Target">Its translation, or the term again when it must not be translated.</param>
/// <param name="DoNotTranslate">Whether the term must be copied as it stands.</param>
public readonly record struct DictionaryEntry(string Source, string Target, bool DoNotTranslate = false);
