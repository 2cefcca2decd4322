namespace Firth.Alignment.Joint;

/// <summary>One side of the pair that a worker is aligning. Words count from 1.</summary>
internal sealed class Sentence(Language language)
{
    private const int Room = AlignmentModel.LongestSentence + 16;

    public int Length { get; private set; }

    public WordForm[] Words { get; } = new WordForm[Room];

    /// <summary>For each class of the marked level, the first position that has it, or 0.</summary>
    public ushort[] PositionOfClass { get; } = new ushort[language.Shares[0].Length];

    /// <summary>For each position, the first one with the same class at the marked level.</summary>
    public ushort[] First { get; } = new ushort[Room];

    public float[] Linked { get; } = new float[Room];

    public float[] Rarity { get; } = new float[Room];

    public float[] Scale { get; } = new float[Room];

    public float[] None { get; } = new float[Room];

    public byte[] Contexts { get; } = new byte[Room];

    public void Set(ReadOnlySpan<int> words, WordForm[] forms)
    {
        Length = words.Length;
        for (int index = 0; index < words.Length; index++)
            Words[index + 1] = forms[words[index]];
    }

    public void Set(ReadOnlySpan<string> words)
    {
        Length = words.Length;
        for (int index = 0; index < words.Length; index++)
            Words[index + 1] = language.Form(words[index]);
    }

    public void Mark(int level)
    {
        for (int position = Length; position >= 1; position--)
            PositionOfClass[Words[position].Classes[level]] = (ushort)position;
        for (int position = 1; position <= Length; position++)
            First[position] = PositionOfClass[Words[position].Classes[level]];
    }

    public void Unmark(int level)
    {
        for (int position = 1; position <= Length; position++)
            PositionOfClass[Words[position].Classes[level]] = 0;
    }
}
