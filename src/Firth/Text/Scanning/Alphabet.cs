using Firth.Storage;

namespace Firth.Text.Scanning;

/// <summary>Where in a word a sign is a letter. The numbers are stored.</summary>
[Flags]
internal enum WordPlaces : byte
{
    None = 0,
    First = 1,
    Inner = 2,
    Last = 4,
}

/// <summary>The signs that one language's writers use as letters: the + of Wixarika, the ' of Tetun, the : of Finnish EU:ssa.</summary>
/// <param name="signs">The signs. The straight apostrophe also stands for the curly one.</param>
/// <param name="places">For each, where it is a letter.</param>
internal sealed class Alphabet(string signs, WordPlaces[] places)
{
    // A tone may take several signs, but a longer run is a rule or a drawing.
    private const int LongestRun = 4;

    public static Alphabet Plain { get; } = new("", []);

    public static Alphabet Read(Container file, string name) => file.HasAny(name)
        ? new(new(file.Get<char>($"{name}/signs").Span), [.. file.Get<WordPlaces>($"{name}/places").Span])
        : Plain;

    public static char Straight(char sign) => sign == '’' ? '\'' : sign;

    public static bool IsLetterAt(ReadOnlySpan<char> text, int index) =>
        Characters.ClassAt(text, index) is CharacterClass.Letter or CharacterClass.Mark;

    public void Write(ContainerWriter file, string name)
    {
        if (signs == "")
            return;
        file.Add<char>($"{name}/signs", signs.AsSpan());
        file.Add<WordPlaces>($"{name}/places", places.AsSpan());
    }

    public WordPlaces PlacesOf(char sign) => signs.IndexOf(Straight(sign)) is >= 0 and int index ? places[index] : WordPlaces.None;

    /// <summary>Whether the sign at <paramref name="index"/>, which follows no word, is the first letter of one.</summary>
    public bool StartsWord(ReadOnlySpan<char> text, int index) =>
        PlacesOf(text[index]).HasFlag(WordPlaces.First) && LeadsToLetter(text, index) && Emoji.LengthAt(text[index..]) == 0;

    /// <summary>Whether the sign at <paramref name="index"/>, which follows part of a word, belongs to that word.</summary>
    public bool ContinuesWord(ReadOnlySpan<char> text, int index) => PlacesOf(text[index]) is not WordPlaces.None and var found
        && found.HasFlag(LeadsToLetter(text, index) ? WordPlaces.Inner : WordPlaces.Last) && Emoji.LengthAt(text[index..]) == 0;

    private bool LeadsToLetter(ReadOnlySpan<char> text, int index)
    {
        int end = index + 1;
        while (end < index + LongestRun && PlacesOf(text.At(end)) != WordPlaces.None)
            end++;
        return Characters.ClassAt(text, end) == CharacterClass.Letter;
    }
}
