using Firth.Languages;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>Takes a passage apart down to its sentences, and puts it together again around their translations.</summary>
/// <param name="passage">The passage.</param>
/// <param name="translator">Tells where sentences end, and which texts must stay whole.</param>
/// <param name="translate">Translates one sentence.</param>
internal sealed class PassageWalk(Passage passage, SentenceTranslator translator, Func<Message, Segment> translate)
{
    private decimal? _count = passage.Segment.Count;

    public Segment Run()
    {
        var message = Message.Read(passage.Segment, passage.Dialect);
        Segment rebuilt = Rebuild(message.Segment);
        return message.Finish(rebuilt, LanguageTag.Parse(translator.To), RebuildBranch).Result;
    }

    private static Segment Within(Segment text, int start, int end, Func<Segment, Segment> rebuild) =>
        new SegmentBuilder().Append(text, ..start).Append(rebuild(text[start..end])).Append(text, end..).Build();

    private static bool IsEnclosed(Segment text) =>
        text.Codes is [{ Start: 0, IsNative: true } first, .., var last] && first.Partner == text.Codes.Length - 1
            && last.End == text.Length;

    /// <summary>Chinese and Japanese put no space between sentences, and other languages do.</summary>
    private static string Between(char sourceEnd, char translationEnd, string gap) =>
        IsUnspacedEnd(translationEnd) ? gap.Trim(' ') : gap == "" && IsUnspacedEnd(sourceEnd) ? " " : gap;

    private static bool IsUnspacedEnd(char last) => last is '。' or '！' or '？' or '」' or '』' or '）';

    private bool IsMemorized(Segment text) => translator.IsMemorized(new(text, passage.Dialect));

    private Segment Translate(Segment sentence) => translate(new(sentence.WithCount(_count), passage.Dialect));

    private Segment RebuildBranch(Message branch)
    {
        _count = branch.Segment.Count;
        return Rebuild(branch.Segment);
    }

    private Segment Rebuild(Segment text) =>
        text.HasWords() && text.Core() is var (start, end) ? Within(text, start, end, RebuildCore) : text;

    private Segment RebuildCore(Segment text)
    {
        if (IsMemorized(text))
            return Translate(text);
        if (IsEnclosed(text))
            return Within(text, text.Codes[0].End, text.Codes[^1].Start, Rebuild);
        if (passage.Breaks == LineBreaks.Subtitle && Layout.LeadingCodes(text) is > 0 and int codes)
            return Within(text, codes, text.Length, Rebuild);
        if (passage.Breaks == LineBreaks.Subtitle && Layout.Framed(text) is { Success: true } words)
            return Within(text, words.Index, words.Index + words.Length, Rebuild);

        if (Layout.Boundaries(text).Select(code => (code.Start, code.End)).ToArray() is [_, ..] boundaries)
            return Apart(text, boundaries, Rebuild);
        return Apart(text, Layout.Separators(text, passage.Breaks).Select(gap => (gap.Index, gap.Index + gap.Length)), RebuildParagraph);
    }

    private static Segment Apart(Segment text, IEnumerable<(int Start, int End)> separators, Func<Segment, Segment> rebuild)
    {
        var rebuilt = new SegmentBuilder();
        int copied = 0;
        foreach ((int start, int end) in separators)
        {
            rebuilt.Append(rebuild(text[copied..start])).Append(text, start..end);
            copied = end;
        }
        return rebuilt.Append(rebuild(text[copied..])).Build();
    }

    private Segment RebuildParagraph(Segment text)
    {
        if (!text.HasWords())
            return text;

        Segment flat = Layout.Flatten(text);
        var rebuilt = new SegmentBuilder();
        (int copied, char last) = (0, '\0');
        foreach (Range range in IsMemorized(flat) ? [0..flat.Length] : translator.SplitSentences(flat))
        {
            Segment translation = RebuildItem(flat[range]);
            string gap = flat.Text[copied..range.Start];
            rebuilt.Append(copied == 0 ? gap : Between(flat.Text[copied - 1], last, gap)).Append(translation);
            (copied, last) = (range.End.GetOffset(flat.Length), translation.Text[^1]);
        }
        Segment paragraph = rebuilt.Append(flat, copied..).Build();
        return passage.Breaks == LineBreaks.Spaces ? paragraph : Layout.Wrap(paragraph, text);
    }

    /// <summary>A speaker's dash or a bullet is no part of the sentence, and stays before it.</summary>
    private Segment RebuildItem(Segment text)
    {
        if (Layout.Marker(text, passage.Breaks) is not { Success: true } marker || IsMemorized(text))
            return RebuildSentence(text);

        var bare = new Revision(text);
        bare.Replace(marker.Index, marker.Index + marker.Length, "");
        Segment translation = RebuildSentence(bare.Result);

        int place = translation.Text.AsSpan().StartsWith(text.Text.AsSpan(0, marker.Index)) ? marker.Index : 0;
        var marked = new Revision(translation);
        marked.Replace(place, place, translation.Text.Any(Layout.IsChineseOrJapanese) ? marker.Value : marker.Value.Replace('－', '-'));
        return marked.Result;
    }

    private Segment RebuildSentence(Segment text)
    {
        if (!text.HasWords())
            return text;
        bool isFramed = passage.Breaks == LineBreaks.Subtitle && Layout.Framed(text).Success;
        if (isFramed || IsEnclosed(text))
            return RebuildCore(text);

        return passage.Breaks == LineBreaks.Subtitle && Layout.GapAfterSound(text) is { Success: true } gap
            ? Apart(text, [(gap.Index, gap.Index + gap.Length)], Rebuild)
            : Translate(text);
    }
}
