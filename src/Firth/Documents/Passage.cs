using System.Text;
using System.Text.RegularExpressions;
using Firth.Formats;

namespace Firth.Documents;

/// <summary>What the line breaks of a passage mean.</summary>
internal enum LineBreaks
{
    /// <summary>Nothing: they are white space like any other, as in HTML.</summary>
    Spaces,

    /// <summary>They are shown, and may end a text or merely wrap it. Columns are kept too.</summary>
    Layout,

    /// <summary>They wrap a subtitle, unless a dash starts another speaker's line.</summary>
    Subtitle,
}

/// <summary>
/// A unit of a document as a translator sees it: text in which <c>&lt;g id="1"&gt;…&lt;/g&gt;</c> stands for a pair of the
/// document's own codes and <c>&lt;x id="2"/&gt;</c> for a single one.
/// </summary>
internal sealed partial class Passage(string tagged, LineBreaks breaks, IReadOnlyList<InlineCode> codes)
{
    /// <summary>Each guess doubles the ways in which a memory may have the sentence.</summary>
    private const int MostGuessesTried = 4;

    public string Tagged => tagged;

    public LineBreaks Breaks => breaks;

    public static Passage Of(string text, LineBreaks breaks) => new PassageBuilder(breaks).Text(text).Build();

    [GeneratedRegex("""<g id="([0-9]{1,9})">|</g>|<x id="([0-9]{1,9})"/>""")]
    public static partial Regex Tag();

    public static bool HasWords(string tagged) => Tag().Replace(tagged, "").EnumerateRunes().Any(Rune.IsLetter);

    /// <summary>
    /// Translates a part of <see cref="Tagged"/> with placeholders for the codes that stand for words. A translator sets tags
    /// aside, and would read "the value of is invalid"; a placeholder gets a word's place and spaces.
    /// </summary>
    public string Translate(string sentence, Func<string, bool> isMemorized, Func<string, string> translate)
    {
        Wording wording = FindInMemory(sentence, isMemorized) ?? Reword(
            sentence, LoneCodesIn(sentence).Where(index => codes[index].IsWord), asInMemory: false);
        string translation = translate(wording.Text);
        return CodePlaceholders.Pattern().Replace(translation, found => wording.Tags.GetValueOrDefault(found.Value, found.Value));
    }

    /// <summary>Whether a part of <see cref="Tagged"/> has an approved translation.</summary>
    public bool IsMemorized(string sentence, Func<string, bool> isMemorized) => FindInMemory(sentence, isMemorized) is not null;

    /// <summary>
    /// The translation in the document's own markup. Returns null unless each code is there exactly once, pairs are well nested,
    /// and arguments and halves of broken pairs have kept their order.
    /// </summary>
    public string? Restore(string translation, Func<string, string> escape)
    {
        var restored = new StringBuilder();
        var open = new Stack<InlineCode>();
        var seen = new bool[codes.Count];
        (int copied, int lastHalf, int lastArgument) = (0, -1, -1);
        foreach (Match tag in Tag().Matches(translation))
        {
            restored.Append(escape(translation[copied..tag.Index]));
            copied = tag.Index + tag.Length;
            if (tag.ValueSpan is "</g>")
            {
                if (!open.TryPop(out InlineCode closed))
                    return null;
                restored.Append(closed.End);
                continue;
            }

            bool isPair = tag.Groups[1].Success;
            int index = int.Parse(tag.Groups[isPair ? 1 : 2].ValueSpan, provider: null) - 1;
            if ((uint)index >= codes.Count || seen[index])
                return null;
            InlineCode code = codes[index];
            if (isPair != (code.End is not null) || code.Role == CodeRole.Half && index < lastHalf
                || code.Role == CodeRole.Argument && index < lastArgument)
                return null;

            seen[index] = true;
            lastHalf = code.Role == CodeRole.Half ? index : lastHalf;
            lastArgument = code.Role == CodeRole.Argument ? index : lastArgument;
            restored.Append(code.IsText ? escape(code.Start) : code.Start);
            if (isPair)
                open.Push(code);
        }

        return open.Count == 0 && !seen.Contains(false) ? restored.Append(escape(translation[copied..])).ToString() : null;
    }

    private Wording? FindInMemory(string sentence, Func<string, bool> isMemorized) => ChoicesOfWords([.. LoneCodesIn(sentence)])
        .Select(words => Reword(sentence, words, asInMemory: true)).FirstOrDefault(wording => isMemorized(wording.Text));

    /// <summary>Which codes a memory may hold as words, our own view first. It may know better where we only guess.</summary>
    private IEnumerable<IEnumerable<int>> ChoicesOfWords(int[] lone)
    {
        int[] guesses = Array.FindAll(lone, index => codes[index].IsGuess);
        IEnumerable<int> words = lone.Where(index => codes[index].IsWord), certain = words.Except(guesses);
        yield return words;
        if (guesses.Length == 0)
            yield break;
        for (int chosen = guesses.Length > MostGuessesTried ? 0 : (1 << guesses.Length) - 1; chosen >= 0; chosen--)
            yield return [.. certain, .. guesses.Take(MostGuessesTried).Where((_, place) => (chosen >> place & 1) == 1)];
    }

    private IEnumerable<int> LoneCodesIn(string sentence) =>
        Tag().Matches(sentence).Select(LoneCodeOf).Where(index => (uint)index < codes.Count);

    private static int LoneCodeOf(Match tag) => tag.Groups[2].Success ? int.Parse(tag.Groups[2].ValueSpan, provider: null) - 1 : -1;

    private Wording Reword(string sentence, IEnumerable<int> words, bool asInMemory)
    {
        (HashSet<int> chosen, Dictionary<string, string> tags) = ([.. words], []);
        string name = CodePlaceholders.NameFor(sentence);
        return new(Tag().Replace(sentence, tag => chosen.Contains(LoneCodeOf(tag)) ? Placeholder(tag) : tag.Value), tags);

        string Placeholder(Match tag)
        {
            int index = LoneCodeOf(tag);
            string placeholder = asInMemory
                ? CodePlaceholders.Spell(name, tags.Count + 1)
                : CodePlaceholders.Spell(name, index + 1, keepsOrder: codes[index].Role != CodeRole.Word);
            tags[placeholder] = tag.Value;
            return placeholder;
        }
    }

    /// <summary>A sentence with placeholders, and the tag that each replaces.</summary>
    private sealed record Wording(string Text, Dictionary<string, string> Tags);
}

/// <summary>The markup behind one tag of a <see cref="Passage"/>.</summary>
/// <param name="Start">The single code, or the first of a pair.</param>
/// <param name="End">The second of a pair.</param>
/// <param name="Role">What it is to its sentence.</param>
/// <param name="IsText">Whether it is the user's text, which only looks like one of our tags.</param>
/// <param name="IsGuess">Whether only its spacing tells if it is a word.</param>
internal readonly record struct InlineCode(
    string Start, string? End = null, CodeRole Role = CodeRole.Markup, bool IsText = false, bool IsGuess = false)
{
    public bool IsWord => Role is CodeRole.Word or CodeRole.Argument or CodeRole.Unnamed;
}
