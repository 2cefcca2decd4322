using System.Runtime.CompilerServices;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Decoding.Features;

/// <summary>
/// A feature that reads the translation from left to right as an automaton, one symbol for each target word: a language
/// model of words, of word classes or of word pairs. Two partial translations in the same state have the same future.
/// </summary>
internal abstract class SequenceFeature(Dimension dimension) : Feature(dimension)
{
    private const int MemoBits = 15;

    // A search asks the same few thousand questions again and again; this keeps their answers in the processor's cache.
    private readonly Transition[] _memo = new Transition[1 << MemoBits];

    /// <summary>The state at the start of a sentence.</summary>
    public abstract int StartState { get; }

    /// <summary>The state that assumes nothing about the words to the left, from which options are estimated.</summary>
    public abstract int EmptyState { get; }

    /// <summary>
    /// How many of the last symbols a state remembers. Chart search relies on this: once the reading of some symbols from
    /// <see cref="EmptyState"/> has forgotten the first, reading them from any other state leads to the same state.
    /// </summary>
    public abstract int Depth(int state);

    /// <summary>Writes one symbol for each target word of the option. The places of gaps are never read.</summary>
    public abstract void Project(in OptionView option, Span<int> symbols);

    /// <summary>Reads symbols, moving <paramref name="state"/> on, and returns the sum of their unweighted values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Read(ref int state, ReadOnlySpan<int> symbols)
    {
        float total = 0;
        foreach (int symbol in symbols)
            total += Read(ref state, symbol);
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Read(ref int state, int symbol)
    {
        // Complemented, so that the zero of an unused entry is no real key.
        ulong key = ~(((ulong)(uint)state << 32) | (uint)symbol);
        ref Transition transition = ref _memo[(int)((key * Hash.GoldenRatio) >> (64 - MemoBits))];
        if (transition.Key != key)
        {
            transition.Value = Step(state, symbol, out transition.Next);
            transition.Key = key;
        }

        state = transition.Next;
        return transition.Value;
    }

    /// <summary>The value of ending the sentence in this state.</summary>
    public float ReadEnd(int state) => Read(ref state, Vocabulary.SentenceEnd);

    /// <summary>The value of one symbol in one state, and the state after it.</summary>
    protected abstract float Step(int state, int symbol, out int next);

    /// <summary>Must be called when <see cref="Step"/> starts to give other answers.</summary>
    protected void Forget() => Array.Clear(_memo);

    private struct Transition
    {
        public ulong Key;
        public float Value;
        public int Next;
    }
}
