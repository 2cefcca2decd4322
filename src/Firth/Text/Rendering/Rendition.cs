using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>A word of a <see cref="Rendition"/>, which the stages of rendering fill in.</summary>
/// <param name="word">The model word, or literal text.</param>
/// <param name="index">Its position among the decoder's words, or -1 for a placeholder that the decoder lost.</param>
internal sealed class RenditionWord(string word, int index)
{
    public string Word { get; set; } = word;

    public int Index { get; } = index;

    /// <summary>What will be written.</summary>
    public string Text { get; set; } = word;

    public string GapBefore { get; set; } = "";

    /// <summary>The source words that it is linked to, in order. A placeholder is linked to itself alone.</summary>
    public List<int> Sources { get; } = [];

    /// <summary>The linked source word that is the same word, or -1.</summary>
    public int Echoes { get; set; } = -1;

    public bool IsCopy { get; set; }

    public bool IsPlaceholder { get; set; }

    public bool IsLiteral { get; init; }

    public bool IsUnseen { get; init; }

    public bool IsPunctuation => !IsPlaceholder && !IsLiteral && !Word.Any(char.IsLetterOrDigit) && !Characters.IsUnspaced(Word)
        && Characters.ClassAt(Word, 0) != CharacterClass.Letter;

    /// <summary>The source word that it stands for most, or -1.</summary>
    public int Origin => Echoes >= 0 ? Echoes : Sources.Count > 0 ? Sources[0] : -1;
}

/// <summary>
/// The decoder's words, mended so that each placeholder of the source is there exactly once: a class word takes the placeholder
/// that it copies, or else one that it is linked to, or else the next of its class; a class word left over is dropped; and a
/// placeholder left over is put where its neighbours went.
/// </summary>
internal sealed class Rendition
{
    private readonly bool[] _placed;

    public Rendition(PreparedText source, IReadOnlyList<TargetWord> words, IEnumerable<Link> links)
    {
        Source = source;
        _placed = new bool[source.Words.Length];
        Words = [.. words.Select((word, index) =>
            new RenditionWord(word.Text, index) { IsLiteral = word.IsLiteral, IsUnseen = word.IsUnseen })];
        foreach (Link link in links.Distinct().OrderBy(link => link.Source))
            Words[link.Target].Sources.Add(link.Source);

        for (int index = 0; index < words.Count; index++)
            ResolveCopy(Words[index], words[index].IsLiteral ? -1 : words[index].Copies);
        ResolveClassWords();
        Words.RemoveAll(word => word.Text.Length == 0);
        InsertLostPlaceholders();
        RestoreArgumentOrder();
    }

    public PreparedText Source { get; }

    public List<RenditionWord> Words { get; private set; }

    /// <summary>
    /// For each boundary between source words, the boundary here that has the same material before it. It never decreases, and
    /// is exact wherever no link crosses. An unlinked word goes with the word after it, as articles and prepositions do.
    /// </summary>
    public int[] MapBoundaries()
    {
        int count = Source.Words.Length;
        int[] boundaries = new int[count + 1];
        bool anyLinks = Words.Exists(word => word.Origin >= 0);
        for (int index = Words.Count - 1, origin = count - 1; index >= 0; index--)
        {
            if (!anyLinks)
                origin = (int)((long)index * count / Words.Count);
            else if (Words[index].Origin >= 0)
                origin = Words[index].Origin;
            boundaries[origin + 1]++;
        }

        for (int boundary = 1; boundary <= count; boundary++)
            boundaries[boundary] += boundaries[boundary - 1];
        return boundaries;
    }

    /// <summary>Writes copied full-width letters, digits and punctuation in their plain forms.</summary>
    public void NarrowCopies()
    {
        foreach (RenditionWord word in Words.Where(
            word => word is { IsCopy: true, IsPlaceholder: false } && word.Text.Any(Characters.IsWide)))
            word.Word = word.Text = string.Concat(word.Text.Select(Characters.Narrow));
    }

    public bool TakesArgument(RenditionWord word) => word.IsPlaceholder && Source.TakesArgument(word.Echoes);

    private void ResolveCopy(RenditionWord word, int copied)
    {
        if (copied < 0)
        {
            word.Echoes = word.Sources.FirstOrDefault(
                source => !Source.Words[source].IsProtected && Source.Words[source].Word == word.Word, -1);
            foreach (int source in word.Sources)
                _placed[source] |= word.IsLiteral && word.Text.AsSpan().Contains(Source.Typed(source), StringComparison.Ordinal);
        }
        else if (Source.Words[copied].IsProtected && _placed[copied])
        {
            word.Text = "";
        }
        else
        {
            Copy(word, copied);
        }
    }

    private void Copy(RenditionWord word, int source)
    {
        (word.Word, word.Text) = (Source.Words[source].Word, Source.Typed(source).ToString());
        (word.Echoes, word.IsCopy, word.IsPlaceholder) = (source, true, Source.Words[source].IsProtected);
        word.Sources.Clear();
        word.Sources.Add(source);
        _placed[source] = true;
    }

    private bool IsLost(int source) => Source.Words[source].IsProtected && !_placed[source];

    private void ResolveClassWords()
    {
        List<RenditionWord> classWords = Words.FindAll(word => !word.IsCopy && !word.IsLiteral && ModelWords.IsClassWord(word.Text));
        foreach (RenditionWord word in classWords)
        {
            if (word.Sources.FirstOrDefault(IsLost, -1) is >= 0 and int source)
                Copy(word, source);
        }

        ILookup<string, int> lost = Enumerable.Range(0, _placed.Length).Where(IsLost).ToLookup(source => Source.Words[source].Word);
        foreach (IGrouping<string, RenditionWord> ofClass in classWords.Where(word => !word.IsCopy).GroupBy(word => word.Word))
        {
            var free = new Queue<int>(lost[ofClass.Key]);
            foreach (RenditionWord word in ofClass)
            {
                if (free.TryDequeue(out int source))
                    Copy(word, source);
                else
                    word.Text = "";
            }
        }
    }

    private void InsertLostPlaceholders()
    {
        int[] boundaries = MapBoundaries();
        List<RenditionWord> merged = [];
        int taken = 0;
        foreach (int source in Enumerable.Range(0, _placed.Length).Where(IsLost))
        {
            int place = boundaries[source == _placed.Length - 1 ? source + 1 : source];
            merged.AddRange(Words[taken..place]);
            taken = place;
            merged.Add(new("", index: -1));
            Copy(merged[^1], source);
        }

        Words = [.. merged, .. Words[taken..]];
    }

    // The program fills unnumbered placeholders from left to right, so they take the decoder's places in the source's order.
    private void RestoreArgumentOrder()
    {
        List<RenditionWord> places = Words.FindAll(TakesArgument);
        int[] sources = [.. places.Select(word => word.Echoes).Order()];
        for (int index = 0; index < sources.Length; index++)
            Copy(places[index], sources[index]);
    }
}
