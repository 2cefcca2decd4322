using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Firth.Formats;

/// <summary>A term and one of its translations.</summary>
/// <param name="Source">The term.</param>
/// <param name="Target">Its translation, or the term again when it must not be translated.</param>
/// <param name="DoNotTranslate">Whether the term must be copied as it stands.</param>
public readonly record struct DictionaryEntry(string Source, string Target, bool DoNotTranslate = false)
{
    /// <summary>How the entry binds a translation.</summary>
    public TermUsage Usage { get; init; }

    [SuppressMessage("Style", "IDE0051", Justification = "The generated ToString calls it, and shows a usage only if it is unusual.")]
    private bool PrintMembers(StringBuilder builder)
    {
        builder.Append("Source = ").Append(Source).Append(", Target = ").Append(Target).Append(", DoNotTranslate = ").Append(DoNotTranslate)
            .Append(Usage == TermUsage.Inflected ? "" : ", Usage = " + Usage);
        return true;
    }
}

/// <summary>How a glossary's entry binds a translation.</summary>
public enum TermUsage
{
    /// <summary>Any form of the term takes the form of the translation that its sentence needs.</summary>
    Inflected,

    /// <summary>Only the term as it is listed takes the translation, exactly as that is listed.</summary>
    Exact,

    /// <summary>No form of the term may take any form of the translation.</summary>
    Forbidden,
}
