namespace Firth.Syntax;

/// <summary>A word's lemma and part of speech.</summary>
/// <param name="Lemma">Its dictionary form, or the word itself if the treebank had no lemmas.</param>
/// <param name="Tag">Its universal tag (UPOS), such as <c>NOUN</c>.</param>
/// <param name="LanguageTag">The treebank's own tag (XPOS), such as <c>NNS</c>, or <c>_</c> if it has none.</param>
public readonly record struct TaggedWord(string Lemma, string Tag, string LanguageTag);

/// <summary>A word and its place in a dependency tree.</summary>
/// <param name="Form">The word as it was given.</param>
/// <param name="Lemma">Its dictionary form, or the word itself if the treebank had no lemmas.</param>
/// <param name="Tag">Its universal tag (UPOS), such as <c>NOUN</c>.</param>
/// <param name="LanguageTag">The treebank's own tag (XPOS), such as <c>NNS</c>, or <c>_</c> if it has none.</param>
/// <param name="Head">The position of the word that it depends on, from 0, or -1 for the root.</param>
/// <param name="Relation">How it depends on its head, such as <c>nsubj</c>.</param>
public readonly record struct ParsedWord(string Form, string Lemma, string Tag, string LanguageTag, int Head, string Relation);
