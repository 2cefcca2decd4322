using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text.Scanning;

namespace Firth.Text.Conventions;

/// <summary>
/// How a language's words are written away from the start of a sentence. A word has up to two forms, and a naive Bayes vote of
/// its neighbours chooses between them: <c>united</c>, but <c>United</c> before <c>states</c>.
/// </summary>
/// <param name="words">The words that are not always in lower case, and the compounds that are.</param>
/// <param name="forms">Rows 2i and 2i + 1 are word i's usual form and its rival, which may be empty.</param>
/// <param name="odds">For each word, the log odds of its rival.</param>
/// <param name="contexts">Sorted values of <see cref="ContextKey"/>.</param>
/// <param name="votes">What each context adds to the log odds.</param>
internal sealed class CaseModel(
    Vocabulary words, Jagged<char> forms, FlatArray<float> odds, FlatArray<ulong> contexts, FlatArray<float> votes)
{
    // Shorter parts are endings and particles, whatever they are alone.
    private const int ShortestPart = 3;

    // Names such as Jean-Luc start with a capital in any language, so a few compounds that don't outweigh many that do.
    private const int CompoundsPerException = 20;

    private Lazy<bool> CapitalStartsCompound => field ??= new(CountCompounds);

    private Lazy<CapitalsByStem> Stems =>
        field ??= new(() => new(Enumerable.Range(0, words.Count).Select(id => new string(forms[2 * id]))));

    public required WritingHabits Habits { get; init; }

    /// <summary>The words whose dot does not end a sentence.</summary>
    public required Vocabulary Abbreviations { get; init; }

    public static CaseModel Read(Container file, string name) => new(
        Vocabulary.Read(file, $"{name}/words"),
        Jagged<char>.Read(file, $"{name}/forms"),
        file.Get<float>($"{name}/odds"),
        file.Get<ulong>($"{name}/contexts"),
        file.Get<float>($"{name}/votes"))
    {
        Habits = file.Get<WritingHabits>($"{name}/habits")[0],
        Abbreviations = Vocabulary.Read(file, $"{name}/abbreviations"),
    };

    /// <summary>Names a word with its neighbour. Past either end of the text, the neighbour is empty.</summary>
    public static ulong ContextKey(ReadOnlySpan<char> word, ReadOnlySpan<char> neighbour, bool follows) =>
        Hash.Extend(Hash.Extend(Hash.Of(word), (long)Hash.Of(neighbour)), follows ? 1 : 0);

    public void Write(ContainerWriter file, string name)
    {
        words.Write(file, $"{name}/words");
        forms.Write(file, $"{name}/forms");
        file.Add($"{name}/odds", odds);
        file.Add($"{name}/contexts", contexts);
        file.Add($"{name}/votes", votes);
        file.Add<WritingHabits>($"{name}/habits", [Habits]);
        Abbreviations.Write(file, $"{name}/abbreviations");
    }

    public string Form(string previous, string word, string next)
    {
        int id = words.Find(word);
        if (id == Vocabulary.Unknown)
            return word.Contains('-') ? FormOfCompound(word) : word;
        bool rivalWins = !forms[(2 * id) + 1].IsEmpty
            && odds[id] + Vote(ContextKey(word, previous, follows: false)) + Vote(ContextKey(word, next, follows: true)) > 0;
        string form = new(forms[(2 * id) + (rivalWins ? 1 : 0)]);
        return form.Contains('-') && char.IsUpper(form[0]) ? FormOfCompound(form) : form;
    }

    /// <summary>The form of a word that training never saw.</summary>
    public string Guess(string word) => Form("", word, "") is var form && form != word ? form
        : Stems.Value.PlaceIn(word, CapitalStartsCompound.Value) is >= 0 and int place
            ? word[..place] + Casing.Capitalise(word[place..], Habits)
        : word;

    /// <summary>A form of the word that is not all in capitals, or null if training met none.</summary>
    public string? QuietForm(string word)
    {
        int id = words.Find(word);
        return ((string[])[new(forms[2 * id]), new(forms[(2 * id) + 1])])
            .FirstOrDefault(form => form != "" && Casing.ShapeOf(form) != CaseShape.Upper);
    }

    public bool IsUsuallyCapitalised(string word) => Casing.ShapeOf(forms[2 * words.Find(word)]) == CaseShape.Capitalised;

    public bool HasUpperForm(string word) => words.Find(word) is int id
        && (Casing.ShapeOf(forms[2 * id]) == CaseShape.Upper || Casing.ShapeOf(forms[(2 * id) + 1]) == CaseShape.Upper);

    // Unless training shows the whole in lower case, the parts after the first keep those that they have alone.
    private string FormOfCompound(string word)
    {
        string[] parts = word.Split('-');
        string[] written = [parts[0], .. parts.Skip(1).Select(FormOfPart)];
        if (!written.SequenceEqual(parts) && CapitalStartsCompound.Value)
            written[0] = Casing.Capitalise(written[0], Habits);
        return string.Join('-', written);
    }

    private string FormOfPart(string part) =>
        part.Length >= ShortestPart && words.Find(part) is int id && Casing.ShapeOf(forms[2 * id]) == CaseShape.Capitalised
            ? new(forms[2 * id])
            : part;

    // German writes Anti-Aliasing, where English has anti-American.
    private bool CountCompounds()
    {
        int margin = 0;
        for (int row = 0; row < forms.Count; row += 2)
        {
            ReadOnlySpan<char> form = forms[row];
            if (form.LastIndexOf('-') is > 0 and int hyphen && Casing.ShapeOf(form[hyphen..]) == CaseShape.Capitalised)
                margin += char.IsLower(form[0]) ? -CompoundsPerException : 1;
        }

        return margin > 0;
    }

    private float Vote(ulong context) => contexts.Span.BinarySearch(context) is >= 0 and int index ? votes[index] : 0;
}
