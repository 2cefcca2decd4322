using Firth.Formats;
using Firth.Languages;
using Firth.Messages;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>Drafts the passages of one document, and keeps its accounts.</summary>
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

    /// <summary>Each passage's translation in the document's own markup, or null where that would be broken.</summary>
    /// <param name="passages">What to translate.</param>
    /// <param name="escape">Writes text in that markup.</param>
    /// <param name="isSound">The format's own check, given a passage's index and its translation.</param>
    public string?[] Draft(IReadOnlyList<Passage> passages, Func<string, string> escape, Func<int, string, bool>? isSound = null)
    {
        string?[] drafts = [.. Translate(passages, translator).Select((draft, index) => Checked(index, draft))];

        // An approved translation may be faulty, or meant for another program. A fresh draft is then better than none.
        int[] failed = [.. Enumerable.Range(0, drafts.Length).Where(index => drafts[index] is null)];
        if (failed.Length > 0 && translator.WithoutMemory?.Invoke() is { } afresh)
        {
            foreach ((int index, Segment? draft) in failed.Zip(Translate([.. failed.Select(index => passages[index])], afresh)))
                drafts[index] = Checked(index, draft);
        }
        return drafts;

        string? Checked(int index, Segment? draft) =>
            draft?.Write(escape) is { } written && isSound?.Invoke(index, written) != false ? written : null;
    }

    /// <summary>Whether the passage as a whole has an approved translation.</summary>
    public bool IsMemorized(Passage passage) => translator.IsMemorized(Message.Read(passage.Segment, passage.Dialect));

    /// <summary>The approved translations of a series of texts, each in the white space of its text.</summary>
    public string[]? Recall(string[] texts, string? context) => translator.RecallSeries(texts, context) is { } approved
        ? [.. texts.Zip(approved, (text, translation) => text[..^text.TrimStart().Length] + translation + text[text.TrimEnd().Length..])]
        : null;

    /// <summary>Counts a unit as drafted or as failed, and returns <paramref name="isSound"/>.</summary>
    public bool Count(bool isSound, Func<long> line)
    {
        if (isSound)
            _drafted++;
        else if (_failed++ == 0)
            Warn(line(), "left untranslated, since its draft breaks a code or a placeholder.");
        return isSound;
    }

    public void Warn(long line, string message) => Options.Warn(Invariant($"{name}, line {line}: {message}"));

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

    /// <summary>
    /// Walks the passages twice: first to gather the distinct sentences, so that all are translated in one batch, and then with the
    /// answers. A passage gets null if one of its sentences came back without the file's codes.
    /// </summary>
    private static Segment?[] Translate(IReadOnlyList<Passage> passages, DocumentTranslator translator)
    {
        OrderedDictionary<Message, Segment> sentences = [];
        foreach (Passage passage in passages)
            new PassageWalk(passage, translator, sentence => sentences[sentence] = sentence.Segment).Run();

        IReadOnlyList<Segment> translations = sentences.Count == 0 ? [] : translator.TranslateBatch([.. sentences.Keys]);
        foreach ((int index, Segment translation) in translations.Index().Where(answer => !string.IsNullOrWhiteSpace(answer.Item.Text)))
            sentences.SetAt(index, translation);
        return [.. passages.Select(Rebuild)];

        Segment? Rebuild(Passage passage)
        {
            bool isSound = true;
            Segment draft = new PassageWalk(passage, translator, sentence =>
            {
                isSound &= sentences[sentence].KeepsNativeCodesOf(sentence.Segment);
                return sentences[sentence];
            }).Run();
            return isSound ? draft : null;
        }
    }
}
