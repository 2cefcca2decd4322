using System.Runtime.InteropServices;
using Firth.Infrastructure;

namespace Firth.LanguageModels.Arpa;

/// <summary>An n-gram in the order in which it was read. Its context and suffix are indices into the level below.</summary>
internal record struct DraftNgram(int Context, int Suffix, uint Key, float Probability, float BackOff);

/// <summary>The n-grams of one length read so far, found by a 64-bit hash of their words.</summary>
internal sealed class DraftLevel(int expected)
{
    public const int Missing = -1;

    // Open addressing, at most two thirds full.
    private Slot[] _slots = new Slot[expected + (expected / 2) + 16];

    public Arena<DraftNgram> Ngrams { get; } = new(expected);

    /// <summary>The n-gram's index, or <see cref="Missing"/>.</summary>
    public int Find(ulong hash) => SlotOf(hash).Number - 1;

    /// <summary>Starts to load the slot that a later call will need.</summary>
    public void Prefetch(ulong hash) => CpuCache.Prefetch(in _slots[Hash.Bucket(hash, _slots.Length)]);

    /// <summary>Adds an n-gram, unless it is there already.</summary>
    public bool Add(ulong hash, in DraftNgram ngram)
    {
        if (3L * Ngrams.Count > 2L * _slots.Length)
            Grow();
        ref Slot slot = ref SlotOf(hash);
        if (slot.Number != 0)
            return false;
        slot = new(hash, Ngrams.Add(ngram) + 1);
        return true;
    }

    private ref Slot SlotOf(ulong hash)
    {
        Slot[] slots = _slots;
        int at = Hash.Bucket(hash, slots.Length);
        while (slots[at].Hash != hash && slots[at].Number != 0)
            at = at + 1 == slots.Length ? 0 : at + 1;
        return ref slots[at];
    }

    private void Grow()
    {
        Slot[] old = _slots;
        _slots = new Slot[checked(2 * old.Length)];
        foreach (Slot slot in old)
        {
            if (slot.Number != 0)
                SlotOf(slot.Hash) = slot;
        }
    }

    /// <summary>Numbers count from 1, so that 0 marks a free slot.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Slot(ulong Hash, int Number);
}
