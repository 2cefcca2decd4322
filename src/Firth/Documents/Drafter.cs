using System.Text;
using System.Text.RegularExpressions;
using Firth.Formats;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>
/// Drafts the passages of one document, and keeps its accounts.
/// <para>
/// Each passage is taken apart down to its sentences, and put together again around their translations. That walk is made twice:
/// first to gather the distinct sentences, so that all are translated in one batch, and then with the answers.
/// </para>
/// </summary>
internal sealed class Drafter(DocumentTranslator translator, string name)
{
    private int _drafted;
    private int _failed;

    public string Name => name;

    public string To => translator.To;

    public InputOptions Options => translator.Input;

    /// <summary>How many units already had a translation.</summary>
    public int Kept { get; set; }

    /// <summary>Each passage's translation, still with our tags in it.</summary>
    public string[] Draft(IReadOnlyList<Passage> passages)
    {
        OrderedDictionary<string, string> sentences = [];
        foreach (Passage passage in passages)
            Rebuild(passage.Tagged, passage.Breaks, sentence => sentences[sentence] = sentence);

        IReadOnlyList<string> translations = sentences.Count == 0 ? [] : translator.TranslateBatch([.. sentences.Keys]);
        for (int i = 0; i < sentences.Count; i++)
        {
            if (!string.IsNullOrWhiteSpace(translations[i]))
                sentences.SetAt(i, translations[i]);
        }

        return [.. passages.Select(passage => Rebuild(passage.Tagged, passage.Breaks, sentence => sentences[sentence]))];
    }

    /// <summary>Each passage's translation in the document's own markup, or null where that would be broken.</summary>
    public string?[] Draft(IReadOnlyList<Passage> passages, Func<string, string> escape) =>
        [.. passages.Zip(Draft(passages), (passage, draft) => passage.Restore(draft, escape))];

    /// <summary>Counts a unit as drafted or as failed, and returns <paramref name="isSound"/>.</summary>
    public bool Count(bool isSound, Func<long> line)
    {
        if (isSound)
            _drafted++;
        else if (_failed++ == 0)
            Options.Warn(Invariant($"{name}, line {line()}: left untranslated, since its draft breaks a code or a placeholder."));
        return isSound;
    }

    public void CheckLanguages(string? source, string? target)
    {
        if (!Fits(source, translator.From) || !Fits(target, To))
        {
            string stated = $"{source ?? "any language"} to {target ?? "any language"}";
            string way = Fits(source, To) && Fits(target, translator.From) ? "the other way round, " : "";
            Options.Warn($"{name} is marked as {stated}, but the model translates {way}from {translator.From} to {To}.");
        }

        static bool Fits(string? stated, string wanted) => string.IsNullOrEmpty(stated) || LanguageTag.AreOneLanguage(stated, wanted);
    }

    public DocumentReport Report(DocumentFormat format) => new(format, _drafted, Kept, _failed);

    private string Rebuild(string text, LineBreaks breaks, Func<string, string> translate)
    {
        if (!Passage.HasWords(text))
            return text;
        string core = text.Trim();
        int start = text.Length - text.AsSpan().TrimStart().Length;
        return string.Concat(text.AsSpan(0, start), RebuildTrimmed(core, breaks, translate), text.AsSpan(start + core.Length));
    }

    private string RebuildTrimmed(string text, LineBreaks breaks, Func<string, string> translate)
    {
        if (translator.IsMemorized(text))
            return translate(text);
        if (EnclosingTagLength(text) is > 0 and var length)
            return text[..length] + Rebuild(text[length..^"</g>".Length], breaks, translate) + "</g>";

        var rebuilt = new StringBuilder();
        int copied = 0;
        foreach (Match separator in Layout.Separators(text, breaks))
        {
            rebuilt.Append(RebuildParagraph(text[copied..separator.Index], breaks, translate)).Append(separator.ValueSpan);
            copied = separator.Index + separator.Length;
        }

        return rebuilt.Append(RebuildParagraph(text[copied..], breaks, translate)).ToString();
    }

    private string RebuildParagraph(string text, LineBreaks breaks, Func<string, string> translate)
    {
        if (!Passage.HasWords(text))
            return text;
        string flat = Layout.Flatten(text);
        var rebuilt = new StringBuilder();
        int copied = 0;
        foreach (Range range in translator.IsMemorized(flat) ? [0..flat.Length] : translator.SplitSentences(flat))
        {
            string sentence = flat[range];
            string translation = !Passage.HasWords(sentence) ? sentence
                : EnclosingTagLength(sentence) > 0 ? RebuildTrimmed(sentence, LineBreaks.Spaces, translate)
                : translate(sentence);
            string gap = flat[copied..range.Start];
            rebuilt.Append(copied == 0 ? gap : Between(flat[copied - 1], rebuilt[^1], gap)).Append(translation);
            copied = range.End.GetOffset(flat.Length);
        }

        rebuilt.Append(flat.AsSpan(copied));
        return breaks == LineBreaks.Spaces ? rebuilt.ToString() : Layout.Wrap(rebuilt.ToString(), text);
    }

    /// <summary>Chinese and Japanese put no space between sentences, and other languages do.</summary>
    private static string Between(char sourceEnd, char translationEnd, string gap) =>
        IsUnspacedEnd(translationEnd) ? gap.Trim(' ') : gap == "" && IsUnspacedEnd(sourceEnd) ? " " : gap;

    private static bool IsUnspacedEnd(char last) => last is '。' or '！' or '？' or '」' or '』' or '）';

    /// <summary>The length of the first tag, if it and its partner enclose the whole text; otherwise 0.</summary>
    private static int EnclosingTagLength(string text)
    {
        if (!text.StartsWith("<g id=", StringComparison.Ordinal))
            return 0;
        int depth = 0;
        foreach (ValueMatch tag in Passage.Tag().EnumerateMatches(text))
        {
            char kind = text[tag.Index + 1];
            depth += kind switch { 'g' => 1, '/' => -1, _ => 0 };
            if (depth <= 0)
                return kind == '/' && tag.Index + tag.Length == text.Length ? text.IndexOf('>') + 1 : 0;
        }

        return 0;
    }
}
