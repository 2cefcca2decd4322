using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;

namespace Firth.Benchmarks.Papers.Apidianaki;

/// <summary>
/// A local language model that is estimated from each sentence's reference: what perfect predictions would be worth.
/// </summary>
/// <param name="order">From 1 to 3.</param>
/// <param name="references">By the source's words, joined with spaces.</param>
internal sealed class OraclePart(int order, ILookup<string, string[]> references) : ModelPart
{
    public override void Write(ContainerWriter file, string name) => throw new NotSupportedException("An oracle is never stored.");

    public override IEnumerable<Feature> CreateFeatures() => [new OracleFeature(order, references)];

    // The mean of the relative frequencies of each order, plus a constant. A state is the longest run of the last words that
    // the reference has, as its end there and its length.
    private sealed class OracleFeature(int order, ILookup<string, string[]> references) : SequenceFeature(new("oracle", 0.5f))
    {
        private const float Unpredicted = 0.001f;
        private const int Lengths = 4;

        private int[] _reference = [];
        private float _typical;

        public override int StartState => (1 * Lengths) + Math.Min(1, order - 1);

        public override int EmptyState => 0;

        public override int Depth(int state) => state % Lengths;

        public override void Begin(Sentence sentence)
        {
            Forget();
            string[] words = references[string.Join(' ', sentence.Spellings)].FirstOrDefault([]);
            _reference = [Vocabulary.SentenceStart, .. words.Select(sentence.TargetId), Vocabulary.SentenceEnd];

            // Values are counted from about a good translation's mean, so that tuning does not start from a wrong length.
            _typical = (0.75f * MathF.Log((order - 1 + (1f / _reference.Length)) / order)) + (0.25f * MathF.Log(Unpredicted));
        }

        public override void Project(in OptionView option, Span<int> symbols) => option.Target.CopyTo(symbols);

        protected override float Step(int state, int symbol, out int next)
        {
            float probability = Unpredicted;
            next = EmptyState;
            for (int length = 0; length <= Depth(state); length++)
            {
                ReadOnlySpan<int> history = _reference.AsSpan((state / Lengths) - length, length);
                (int seen, int followed) = (0, 0);
                for (int place = _reference.Length - 1; place >= Math.Max(1, length); place--)
                {
                    if (!_reference.AsSpan(0, place).EndsWith(history))
                        continue;
                    seen++;
                    if (_reference[place] != symbol)
                        continue;
                    followed++;
                    next = order == 1 ? EmptyState : ((place + 1) * Lengths) + Math.Min(length + 1, order - 1);
                }

                probability += (float)followed / Math.Max(1, seen) / order;
            }

            return MathF.Log(probability) - _typical;
        }
    }
}
