using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Firth.Contexts;

namespace Firth.Alignment.Joint;

/// <summary>
/// The joint model's lexicon, for one pair at a time. Its weights are ratios: how much likelier a word t is as the translation
/// of s than as that of an unknown word. Each level is a Dirichlet process whose base is the next,
/// <code>ratio(t | s) = (count(s, t) * rarity(t) + alpha * next ratio(t | s)) / (count(s) + alpha),</code>
/// so a common word speaks for itself and a rare one borrows from its stems, from a likeness of spelling, and last from its
/// ending. In training a pair's own links are first taken out of the counts. A word seen once then has no evidence in its own
/// favour, and cannot collect its neighbours' links as it does under plain EM. One for each worker.
/// </summary>
internal sealed class Emissions(JointModel model)
{
    /// <summary>How many links' worth of trust each level puts in the next.</summary>
    private static ReadOnlySpan<float> Alphas => [2, 4, 4, 20];

    /// <summary>Counts well below this fade away, which keeps the lexicon sparse.</summary>
    private const float Faint = 0.3f;

    /// <summary>How many links' worth a perfect likeness of spelling is, and the least likeness that counts.</summary>
    private const float SpellingWeight = 2, LeastSimilarity = 0.45f;

    /// <summary>A word's rate of going unlinked starts at the first figure, with the weight of so many tokens.</summary>
    private const float UsualUnlinkedRate = 0.1f, UnlinkedSmoothing = 10;

    /// <summary>Links count only as far as both directions agree, so that about half of what looks unlinked is not.</summary>
    private const float UnlinkedWeight = 0.5f;

    /// <summary>Only a common word may learn to go unlinked more often. A rarer one that did would never find its partner.</summary>
    private const float MostUnlinkedRate = 0.15f;

    private readonly Axis _source = new(model.Source), _target = new(model.Target);
    private readonly Grid _counts = new();

    /// <summary>Each target word's weight given each source word, in the source word's row; row 0 is for none.</summary>
    public Grid Forward { get; } = new();

    /// <summary>Each source word's weight, in its row, given each target word; column 0 is for none.</summary>
    public Grid Reverse { get; } = new();

    /// <param name="source">The source words.</param>
    /// <param name="target">The target words.</param>
    /// <param name="own">The links that this pair added to the counts, if any.</param>
    public void Weigh(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target, ReadOnlySpan<SoftLink> own)
    {
        Forward.Reset(source.Length, target.Length);
        Reverse.Reset(source.Length, target.Length);
        for (int row = 1; row <= source.Length; row++)
        {
            Forward.Row(row).Slice(1, target.Length).Fill(1);
            Reverse.Row(row).Slice(1, target.Length).Fill(1);
        }

        for (int level = Level.Ending; level >= Level.Word; level--)
        {
            GatherCounts(source, target, level, own);
            AddLevel();
            if (level == Level.Ending)
                AddSpelling(source, target);
        }

        for (int row = 1; row <= source.Length; row++)
            Reverse[row, 0] = _source.Unlinked(source[row - 1], row, wasCounted: !own.IsEmpty);
        for (int column = 1; column <= target.Length; column++)
            Forward[0, column] = _target.Unlinked(target[column - 1], column, wasCounted: !own.IsEmpty);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GatherCounts(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target, int level, ReadOnlySpan<SoftLink> own)
    {
        _counts.Reset(source.Length, target.Length);
        Span<float> cells = _counts.Cells;
        int stride = _counts.Stride;
        PairCounts counts = model.Counts[level];
        _source.Mark(source, level, stride);
        _target.Mark(target, level, 1);
        _source.Scatter(counts.Source, _target, cells);
        _target.Scatter(counts.Target, _source, cells);
        foreach (SoftLink link in own)
        {
            cells[_source.Offsets[link.Source] + _target.Offsets[link.Target]] -= link.Weight;
            _source.Linked[_source.Firsts[link.Source]] -= link.Weight;
            _target.Linked[_target.Firsts[link.Target]] -= link.Weight;
        }

        // Column 0 has caught the partners that are not in the sentence. A repeated class takes its first place's counts.
        for (int row = stride; row < cells.Length; row += stride)
            cells[row] = 0;
        for (int column = 1; column <= target.Length; column++)
        {
            for (int row = stride, first = _target.Firsts[column]; first != column && row < cells.Length; row += stride)
                cells[row + column] = cells[row + first];
        }

        _source.Finish(Alphas[level]);
        _target.Finish(Alphas[level]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLevel()
    {
        Span<Lanes> rarities = Vectors(_target.Rarities), scales = Vectors(_target.Scales), backOffs = Vectors(_target.BackOffs);
        Lanes faint = Vector256.Create(Faint);
        for (int row = 1; row <= _counts.Rows; row++)
        {
            Span<Lanes> counts = _counts.Vectors(_source.Firsts[row]), forward = Forward.Vectors(row), reverse = Reverse.Vectors(row);
            float rarity = _source.Rarities[row], scale = _source.Scales[row], backOff = _source.BackOffs[row];
            for (int v = 0; v < counts.Length; v++)
            {
                Lanes count = Vector256.MaxNative(counts[v], Lanes.Zero);
                count = count * count / (count + faint);
                forward[v] = (count * rarities[v] * scale) + (forward[v] * backOff);
                reverse[v] = (count * rarity * scales[v]) + (reverse[v] * backOffs[v]);
            }
        }

        static Span<Lanes> Vectors(float[] values) => MemoryMarshal.Cast<float, Lanes>(values.AsSpan());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSpelling(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target)
    {
        for (int row = 0; row < source.Length; row++)
        {
            ref readonly Word word = ref source[row];
            for (int column = 0; column < target.Length; column++)
            {
                float similarity = word.Spelling.Similarity(target[column].Spelling);
                if (similarity < LeastSimilarity)
                    continue;
                float cube = similarity * similarity * similarity, gain = SpellingWeight * cube * cube;
                Forward[row + 1, column + 1] += gain * target[column].Rarities[Level.Word];
                Reverse[row + 1, column + 1] += gain * word.Rarities[Level.Word];
            }
        }
    }

    /// <summary>One sentence of the pair at the current level. Arrays are by position, from 1.</summary>
    private sealed class Axis(Side side)
    {
        private const int Room = AlignmentModel.LongestSentence + 1;

        // For each class, the offset in the grid of its first position, or 0.
        private readonly int[] _offsetOfClass = new int[side.Seen.Length];
        private readonly int[] _classes = new int[Room];
        private int _length;

        /// <summary>The first position that has the same class.</summary>
        public int[] Firsts { get; } = new int[Room];

        /// <summary>Where that position's row or column starts in the grid.</summary>
        public int[] Offsets { get; } = new int[Room];

        public float[] Linked { get; } = new float[Room];

        public float[] Rarities { get; } = new float[Room];

        /// <summary>What a count is multiplied by.</summary>
        public float[] Scales { get; } = new float[Room];

        /// <summary>What the next level's ratio is multiplied by.</summary>
        public float[] BackOffs { get; } = new float[Room];

        private float[] Spare { get; } = new float[Room];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Mark(ReadOnlySpan<Word> words, int level, int step)
        {
            _length = words.Length;
            for (int position = words.Length; position >= 1; position--)
            {
                ref readonly Word word = ref words[position - 1];
                _offsetOfClass[_classes[position] = word.Classes[level]] = position;
                Rarities[position] = word.Rarities[level];
            }

            for (int position = 1; position <= words.Length; position++)
                Offsets[position] = step * (Firsts[position] = _offsetOfClass[_classes[position]]);
            for (int position = 1; position <= words.Length; position++)
                _offsetOfClass[_classes[position]] = Offsets[position];
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Scatter(HalfCounts counts, Axis other, Span<float> cells)
        {
            int[] otherOffsets = other._offsetOfClass;
            for (int position = 1; position <= _length; position++)
            {
                if (Firsts[position] != position)
                    continue;
                (Linked[position], Spare[position]) = counts.Totals[_classes[position]];
                Span<float> line = cells[Offsets[position]..];
                foreach (Weighted partner in counts.Partners[_classes[position]])
                    line[otherOffsets[partner.Id]] = partner.Weight;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Finish(float alpha)
        {
            for (int position = 1; position <= _length; position++)
            {
                float linked = Linked[position] = float.MaxNative(0, Linked[Firsts[position]]);
                Scales[position] = 1 / (linked + alpha);
                BackOffs[position] = (alpha + float.MinNative(linked, Spare[Firsts[position]])) * Scales[position];
                _offsetOfClass[_classes[position]] = 0;
            }
        }

        /// <summary>A word's weight given no word, once its own level has been gathered.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float Unlinked(in Word word, int position, bool wasCounted)
        {
            float seen = Math.Max(0, side.Seen[word.Classes[Level.Word]] - (wasCounted ? 1 : 0));
            float unlinked = float.MaxNative(0, seen - Linked[position]);
            float rate = (unlinked + (UsualUnlinkedRate * UnlinkedSmoothing)) / (seen + UnlinkedSmoothing);
            rate = word.Habits.IsCommon ? rate : float.MinNative(rate, MostUnlinkedRate);
            return UnlinkedWeight * rate * word.Habits.Frequency * word.Rarities[Level.Word];
        }
    }
}
