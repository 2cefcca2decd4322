using Firth.Storage;

namespace Firth.Pipeline.Verifying;

/// <summary>How surely a word must be accounted for on the other side of a pair. The numbers are stored.</summary>
internal enum Need : byte
{
    /// <summary>Translators add and drop it freely, as they do articles.</summary>
    None = 0,

    /// <summary>Training met it too seldom to tell. Any word that it is linked to accounts for it.</summary>
    Unknown = 1,

    /// <summary>It has a counterpart in most pairs.</summary>
    Usual = 2,

    /// <summary>It has one in nearly all.</summary>
    Firm = 3,
    Name = 4,
    Negation = 5,

    /// <summary>It comes with a negation, as French "ne" does. It may be dropped, but not added.</summary>
    Escort = 6,

    /// <summary>Training met it only in a pair whose sides do not translate each other, so its rules mean nothing.</summary>
    Misaligned = 7,
}

/// <summary>For the words of one language: which must be accounted for, and by which words of the other.</summary>
/// <param name="needs">By word id.</param>
/// <param name="rows">For each word that has a need, the words that account for it, in order of id.</param>
internal sealed class Counterparts(FlatArray<Need> needs, Jagged<int> rows)
{
    public static Counterparts Read(Container file, string name) => new(file.Get<Need>($"{name}/needs"), Jagged<int>.Read(file, name));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/needs", needs);
        rows.Write(file, name);
    }

    /// <summary>The need of any id, also of one that was made up for a sentence.</summary>
    public Need NeedOf(int word) => word < needs.Length ? needs[word] : Need.Unknown;

    /// <summary>Whether any of <paramref name="others"/> accounts for a word that has a need.</summary>
    public bool AnyAccounts(ReadOnlySpan<int> others, int word)
    {
        ReadOnlySpan<int> row = rows[word];
        foreach (int other in others)
        {
            if (row.BinarySearch(other) >= 0)
                return true;
        }

        return false;
    }

    /// <inheritdoc cref="AnyAccounts(ReadOnlySpan{int}, int)"/>
    public bool AnyAccounts(HashSet<int> others, int word)
    {
        foreach (int other in rows[word])
        {
            if (others.Contains(other))
                return true;
        }

        return false;
    }
}

/// <summary>A part of a model that knows the <see cref="Counterparts"/> of both languages.</summary>
internal interface IKnowsCounterparts
{
    (Counterparts Source, Counterparts Target) Counterparts { get; }
}
