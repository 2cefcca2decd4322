using System.Runtime.CompilerServices;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Text;

namespace Firth.Decoding.Features;

/// <summary>A run of symbols being read: the state, the places of the next symbol and of the run's end, and the value so far.</summary>
internal record struct Reading(int State, int Next, int End, float Value = 0);

/// <summary>
/// A feature that reads the translation from left to right as an automaton, one symbol for each target word: a language
/// model of words, of word classes or of word pairs. Two partial translations in the same state have the same future.
/// </summary>
internal abstract class SequenceFeature(Dimension dimension) : Feature(dimension)
{
    private const int MemoBits = 12;

    // A search asks the same few thousand questions again and again; this keeps their answers in the processor's cache.
    private readonly Transition[] _memo = new Transition[1 << MemoBits];
    private readonly Arena<int> _indices = new();
    private readonly Arena<NgramQuery> _queries = new();

    /// <summary>Whether its values are logarithms of probabilities, so that its weight is comparable with a language model's.</summary>
    public virtual bool IsLogProbability => true;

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

    /// <summary>Reads a symbol, moving <paramref name="state"/> on, and returns its unweighted value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Read(ref int state, int symbol)
    {
        ref Transition transition = ref Recall(state, symbol, out ulong key);
        if (transition.Key != key)
        {
            transition.Value = Step(state, symbol, out transition.Next);
            transition.Key = key;
        }

        state = transition.Next;
        return transition.Value;
    }

    /// <summary>Completes many readings of runs of <paramref name="symbols"/>, in waves, so that their cache misses overlap.</summary>
    public void ReadAll(Span<Reading> readings, ReadOnlySpan<int> symbols)
    {
        _indices.Clear();
        Span<int> indices = _indices.Extend(2 * readings.Length);
        Span<int> waiting = indices[..readings.Length], missed = indices[readings.Length..];
        for (int index = 0; index < waiting.Length; index++)
            waiting[index] = index;

        while (!(waiting = waiting[..KeepUnfinished(readings, waiting)]).IsEmpty)
            Ask(readings, missed[..ReadRemembered(readings, waiting, symbols, missed)], symbols);
    }

    /// <summary>The value of ending the sentence in this state.</summary>
    public float ReadEnd(int state) => Read(ref state, Vocabulary.SentenceEnd);

    /// <summary>The value of one symbol in one state, and the state after it.</summary>
    protected abstract float Step(int state, int symbol, out int next);

    protected virtual void StepAll(Span<NgramQuery> queries)
    {
        foreach (ref NgramQuery query in queries)
            (query.Score, query.State) = (Step(query.State, query.Word, out int next), next);
    }

    /// <summary>Must be called when <see cref="Step"/> starts to give other answers.</summary>
    protected void Forget() => Array.Clear(_memo);

    private static int KeepUnfinished(ReadOnlySpan<Reading> readings, Span<int> waiting)
    {
        int count = 0;
        foreach (int index in waiting)
        {
            waiting[count] = index;
            count += Branchless.OneIf(readings[index].Next < readings[index].End);
        }

        return count;
    }

    /// <summary>Takes one step in each reading for which the memo has the answer, and lists and counts the others.</summary>
    private int ReadRemembered(Span<Reading> readings, ReadOnlySpan<int> waiting, ReadOnlySpan<int> symbols, Span<int> missed)
    {
        int count = 0;
        foreach (int index in waiting)
        {
            ref Reading reading = ref readings[index];
            Transition transition = Recall(reading.State, symbols[reading.Next], out ulong key);
            bool isKnown = transition.Key == key;
            reading.State = Branchless.Choose(isKnown, transition.Next, reading.State);
            reading.Value += Branchless.ZeroUnless(isKnown, transition.Value);
            reading.Next += Branchless.OneIf(isKnown);
            missed[count] = index;
            count += Branchless.OneIf(!isKnown);
        }

        return count;
    }

    /// <summary>Takes one step in each of some readings, and remembers the answers.</summary>
    private void Ask(Span<Reading> readings, ReadOnlySpan<int> missed, ReadOnlySpan<int> symbols)
    {
        _queries.Clear();
        Span<NgramQuery> queries = _queries.Extend(missed.Length);
        for (int place = 0; place < missed.Length; place++)
            queries[place] = new(readings[missed[place]].State, symbols[readings[missed[place]].Next]);

        StepAll(queries);
        for (int place = 0; place < missed.Length; place++)
        {
            ref Reading reading = ref readings[missed[place]];
            NgramQuery answer = queries[place];
            Recall(reading.State, answer.Word, out ulong key) = new() { Key = key, Value = answer.Score, Next = answer.State };
            (reading.State, reading.Next, reading.Value) = (answer.State, reading.Next + 1, reading.Value + answer.Score);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Transition Recall(int state, int symbol, out ulong key)
    {
        // Complemented, so that the zero of an unused entry is no real key.
        key = ~(((ulong)(uint)state << 32) | (uint)symbol);
        return ref _memo[(int)((key * Hash.GoldenRatio) >> (64 - MemoBits))];
    }

    private struct Transition
    {
        public ulong Key;
        public float Value;
        public int Next;
    }
}
