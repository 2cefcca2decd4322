using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Rules.Extraction;

/// <summary>The words of a sentence from <see cref="Start"/> up to <see cref="End"/>.</summary>
internal readonly record struct Extent
{
    public const int MaxPosition = ushort.MaxValue;

    private readonly ushort _start;
    private readonly ushort _end;

    public Extent(int start, int end) => (_start, _end) = ((ushort)start, (ushort)end);

    public int Start => _start;

    public int End => _end;

    public int Length => _end - _start;

    public bool Contains(int position) => position >= _start && position < _end;
}

/// <summary>Where a phrase pair lies in a sentence pair.</summary>
internal readonly record struct PhraseSpan(Extent Source, Extent Target)
{
    public bool IsEmpty => Source.Length == 0;
}

/// <summary>Where a rule lies in a sentence pair: a phrase pair, less up to two smaller ones, in source order.</summary>
internal readonly record struct RuleSpan(PhraseSpan Whole, PhraseSpan FirstGap = default, PhraseSpan SecondGap = default)
{
    public int Gaps => FirstGap.IsEmpty ? 0 : SecondGap.IsEmpty ? 1 : 2;

    public bool StartsWithGap => !FirstGap.IsEmpty && FirstGap.Source.Start == Whole.Source.Start;

    public bool SwapsGaps => !SecondGap.IsEmpty && SecondGap.Target.Start < FirstGap.Target.Start;

    public RuleSide Source => new(Whole.Source, FirstGap.Source, SecondGap.Source, Symbol.Gap);

    public RuleSide Target => new(Whole.Target, FirstGap.Target, SecondGap.Target, Symbol.SecondGap);

    /// <summary>Appends those of the sentence's links that join the rule's words, renumbered among its symbols.</summary>
    public void GetLinks(ReadOnlySpan<Link> sentence, Arena<Link> into)
    {
        (RuleSide source, RuleSide target) = (Source, Target);
        foreach (Link link in sentence)
        {
            if (link.Source < Whole.Source.Start)
                continue;
            if (link.Source >= Whole.Source.End)
                break;
            if (source.HasWordAt(link.Source) && target.HasWordAt(link.Target))
                into.Add(new(source.IndexOf(link.Source), target.IndexOf(link.Target)));
        }
    }
}

/// <summary>One side of a <see cref="RuleSpan"/>.</summary>
internal readonly record struct RuleSide(Extent Whole, Extent FirstGap, Extent SecondGap, int SecondGapSymbol)
{
    public int WordCount => Whole.Length - FirstGap.Length - SecondGap.Length;

    public bool HasWordAt(int position) =>
        Whole.Contains(position) && !FirstGap.Contains(position) && !SecondGap.Contains(position);

    /// <summary>The place among this side's symbols of the word at a position in the sentence.</summary>
    public int IndexOf(int position) => position - Whole.Start - Shrinkage(FirstGap, position) - Shrinkage(SecondGap, position);

    /// <summary>
    /// This side's symbols, written at the start of <paramref name="buffer"/> unless the sentence holds them as they are.
    /// </summary>
    public ReadOnlySpan<int> Spell(ReadOnlySpan<int> sentence, Span<int> buffer)
    {
        if (FirstGap.Length == 0)
            return sentence[Whole.Start..Whole.End];

        int length = 0;
        for (int position = Whole.Start; position < Whole.End; length++)
        {
            if (position == FirstGap.Start)
                (buffer[length], position) = (Symbol.Gap, FirstGap.End);
            else if (SecondGap.Contains(position))
                (buffer[length], position) = (SecondGapSymbol, SecondGap.End);
            else
                buffer[length] = sentence[position++];
        }

        return buffer[..length];
    }

    private static int Shrinkage(Extent gap, int position) => gap.Length > 0 && gap.Start < position ? gap.Length - 1 : 0;
}
