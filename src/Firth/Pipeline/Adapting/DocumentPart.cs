using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Memory;
using Firth.Memory.Matching;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>Favours the translations of words that the training text uses where it resembles the document at hand.</summary>
internal sealed class DocumentPart : ModelPart
{
    public const string Name = "document";
    public const string Spread = "stem-spread";

    private readonly ConcurrentDictionary<int, WordUsage> _withoutDocument = [];
    private readonly ConditionalWeakTable<DocumentProfile, ConcurrentDictionary<int, WordUsage>> _ofDocuments = [];

    /// <summary>It stores nothing, since the model's corpus has an index of its own.</summary>
    public override void Write(ContainerWriter file, string name)
    {
    }

    public override IEnumerable<Feature> CreateFeatures() => [new UsageFeature()];

    public override void Prepare(Draft draft)
    {
        TranslationMemory memory = draft.Memory;
        if (memory.Trained is not { } trained || (memory.Document is null && !trained.HasFiles))
            return;
        var known = memory.Document is null ? _withoutDocument : _ofDocuments.GetOrCreateValue(memory.Document);
        MemoryWords.AttachTo(draft);
        WordUsage?[] usages = Array.ConvertAll(draft.MemoryWords, word =>
            trained.PairsWith(word).IsEmpty ? null : known.GetOrAdd(word, static (word, memory) => new(word, memory), memory));
        draft.Sentence.Attach(new Usages(usages, trained.HasFiles, draft.Model.Stakes));
    }

    /// <summary>Each word's usage, and whether its spread means anything: over the stretches of one text it does not.</summary>
    private sealed record Usages(WordUsage?[] OfWords, bool HasSpread, float Stakes);

    // Held-out pairs are often no document, and a weight that is tuned on next to nothing can end anywhere.
    private sealed class UsageFeature() : OptionFeature(
        new("document-forms", 0.7f, IsTuned: false), new("document-stems", 1.2f, IsTuned: false), new(Spread, 0.4f),
        new("linked-words", 0.8f))
    {
        private Usages? _usages;
        private MemoryWords? _words;

        public override void Begin(Sentence sentence) =>
            (_usages, _words) = (sentence.Attached<Usages>(), sentence.Attached<MemoryWords>());

        public override void Score(in OptionView option, ref Accumulator accumulator)
        {
            for (ReadOnlySpan<Link> links = _usages is null ? [] : option.Links; !links.IsEmpty;)
            {
                ReadOnlySpan<Link> own = links.TakeFirstSource(out links);
                if (_usages!.OfWords[own[0].Source] is not { } usage)
                    continue;
                Usage best = new(0, 0, float.NegativeInfinity);
                foreach (Link link in own)
                {
                    Usage one = usage.Of(_words!.InMemory(option.Target[link.Target]), _words.Vocabulary);
                    best = one.Spread > best.Spread ? one : best;
                }

                accumulator.Add(Index, _usages.Stakes * best.FormLift);
                accumulator.Add(Index + 1, _usages.Stakes * best.StemLift);
                accumulator.Add(Index + 2, _usages.HasSpread ? best.Spread : 0);
                accumulator.Add(Index + 3, _usages.HasSpread ? 1 : 0);
            }
        }
    }
}
