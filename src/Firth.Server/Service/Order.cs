using Firth.Documents;
using Firth.Engine;

namespace Firth.Server.Service;

/// <summary>Translates one text that is written in some markup, and writes the draft in the same.</summary>
internal delegate Draft Markup(Translator translator, string text, CancellationToken cancellation);

/// <summary>Texts to translate, in whichever protocol they came. Without a source language, or with <c>auto</c>, it is detected.</summary>
internal sealed record Order(string[] Texts, string? Source, string Target)
{
    public Markup Markup { get; init; } = Markups.Plain;

    public int Alternatives { get; init; }

    /// <summary>Whether the drafts' details have words and links.</summary>
    public bool Explains { get; init; }

    public StoredGlossary? Glossary { get; init; }
}

/// <summary>A translated text. It has details only where they describe that very text.</summary>
internal sealed record Draft(string Text, Translation? Details = null);

/// <summary>A draft for each text of an order, and the language that they were taken to be in.</summary>
internal sealed record Delivery(Draft[] Drafts, Detection Source);

internal sealed record Upload(string Name, byte[] Content);

internal sealed record TranslatedFile(string Name, byte[] Content, DocumentReport Report, string[] Warnings);
