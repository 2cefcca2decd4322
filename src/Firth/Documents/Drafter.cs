using System.Text;
using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Languages;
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

    public string From => translator.From;

    public string To => translator.To;

    public InputOptions Options => translator.Input;

    /// <summary>How many units already had a translation.</summary>
    public int Kept { get; set; }

    /// <summary>Each passage's translation, still with our tags in it.</summary>
    public string[] Draft(IReadOnlyList<Passage> passages)
    {
        OrderedDictionary<string, string> sentences = [];
        foreach (Passage passage in passages)
            Rebuild(passage, sentence => sentences[sentence] = sentence);

        IReadOnlyList<string> translations = sentences.Count == 0 ? [] : translator.TranslateBatch([.. sentences.Keys]);
        for (int i = 0; i < sentences.Count; i++)
        {
            if (!string.IsNullOrWhiteSpace(translations[i]))
                sentences.SetAt(i, translations[i]);
        }

        return [.. passages.Select(passage => Rebuild(passage, sentence => sentences[sentence]))];
    }

    /// <summary>Each passage's translation in the document's own markup, or null where that would be broken.</summary>
    /// <param name="passages">What to translate.</param>
    /// <param name="escape">Writes text in that markup.</param>
    /// <param name="isSound">The format's own check, given a passage's index and its translation.</param>
    public string?[] Draft(IReadOnlyList<Passage> passages, Func<string, string> escape, Func<int, string, bool>? isSound = null)
    {
        string?[] drafts = [.. Draft(passages).Select((draft, index) => Checked(index, draft))];

        // An approved translation may be faulty, or meant for another program. A fresh draft is then better than none.
        int[] failed = [.. Enumerable.Range(0, drafts.Length).Where(index => drafts[index] is null)];
        if (failed.Length > 0 && translator.WithoutMemory?.Invoke() is { } afresh)
        {
            string[] fresh = new Drafter(afresh, name).Draft([.. failed.Select(index => passages[index])]);
            foreach ((int index, string draft) in failed.Zip(fresh))
                drafts[index] = Checked(index, draft);
        }

        return drafts;

        string? Checked(int index, string draft) =>
            passages[index].Restore(draft, escape) is { } restored && isSound?.Invoke(index, restored) != false ? restored : null;
    }

    /// <summary>Whether the text as a whole has an approved translation.</summary>
    public bool IsMemorized(string text) => translator.IsMemorized(text.Trim());

    /// <summary>The approved translations of a series of texts, each in the white space of its text.</summary>
    public string[]? Recall(string[] texts) => translator.RecallSeries(texts) is { } approved
        ? [.. texts.Zip(approved, (text, translation) => text[..^text.TrimStart().Length] + translation + text[text.TrimEnd().Length..])]
        : null;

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
        if (!Fits(source, From) || !Fits(target, To))
        {
            string stated = string.IsNullOrEmpty(source) ? $"to {target}"
                : string.IsNullOrEmpty(target) ? $"from {source}"
                : $"from {source} to {target}";
            string way = Fits(source, To) && Fits(target, From) ? "the other way round, " : "";
            Options.Warn($"{name} is marked as a translation {stated}, but the model translates {way}from {From} to {To}.");
        }

        static bool Fits(string? stated, string wanted) => string.IsNullOrEmpty(stated) || LanguageTag.AreOneLanguage(stated, wanted);
    }

    public DocumentReport Report(DocumentFormat format) => new(format, _drafted, Kept, _failed);

    private bool IsMemorized(string text, Passage passage) => passage.IsMemorized(text, translator.IsMemorized);

    private string Rebuild(Passage passage, Func<string, string> translate) =>
        Rebuild(passage.Tagged, passage, sentence => passage.Translate(sentence, translator.IsMemorized, translate));

    private string Rebuild(string text, Passage passage, Func<string, string> translate)
    {
        if (!Passage.HasWords(text))
            return text;
        string core = text.Trim();
        int start = text.Length - text.AsSpan().TrimStart().Length;
        return string.Concat(text.AsSpan(0, start), RebuildTrimmed(core, passage, translate), text.AsSpan(start + core.Length));
    }

    private string RebuildTrimmed(string text, Passage passage, Func<string, string> translate)
    {
        if (IsMemorized(text, passage))
            return translate(text);
        if (EnclosingTagLength(text) is > 0 and var length)
            return text[..length] + Rebuild(text[length..^"</g>".Length], passage, translate) + "</g>";
        if (passage.Breaks == LineBreaks.Subtitle && Layout.LeadingCodes(text) is > 0 and var codes)
            return text[..codes] + Rebuild(text[codes..], passage, translate);

        var rebuilt = new StringBuilder();
        int copied = 0;
        foreach (Match separator in Layout.Separators(text, passage.Breaks))
        {
            rebuilt.Append(RebuildParagraph(text[copied..separator.Index], passage, translate)).Append(separator.ValueSpan);
            copied = separator.Index + separator.Length;
        }

        return rebuilt.Append(RebuildParagraph(text[copied..], passage, translate)).ToString();
    }

    private string RebuildParagraph(string text, Passage passage, Func<string, string> translate)
    {
        if (!Passage.HasWords(text))
            return text;
        string flat = Layout.Flatten(text);
        var rebuilt = new StringBuilder();
        int copied = 0;
        foreach (Range range in IsMemorized(flat, passage) ? [0..flat.Length] : translator.SplitSentences(flat))
        {
            string translation = RebuildItem(flat[range], passage, translate);
            string gap = flat[copied..range.Start];
            rebuilt.Append(copied == 0 ? gap : Between(flat[copied - 1], rebuilt[^1], gap)).Append(translation);
            copied = range.End.GetOffset(flat.Length);
        }

        rebuilt.Append(flat.AsSpan(copied));
        return passage.Breaks == LineBreaks.Spaces ? rebuilt.ToString() : Layout.Wrap(rebuilt.ToString(), text);
    }

    /// <summary>A speaker's dash or a bullet is no part of the sentence, and stays before it.</summary>
    private string RebuildItem(string text, Passage passage, Func<string, string> translate)
    {
        if (Layout.Marker(text, passage.Breaks) is not { Success: true } marker || IsMemorized(text, passage))
            return RebuildSentence(text, passage, translate);
        string translation = RebuildSentence(text.Remove(marker.Index, marker.Length), passage, translate);
        bool keptTags = translation.AsSpan().StartsWith(text.AsSpan(0, marker.Index));
        bool isWide = translation.Any(Layout.IsChineseOrJapanese);
        return translation.Insert(keptTags ? marker.Index : 0, isWide ? marker.Value : marker.Value.Replace('－', '-'));
    }

    private string RebuildSentence(string text, Passage passage, Func<string, string> translate) =>
        !Passage.HasWords(text) ? text : EnclosingTagLength(text) > 0 ? RebuildTrimmed(text, passage, translate) : translate(text);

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
