using System.Collections.Concurrent;
using Firth.Decoding;
using Firth.Pipeline.Core;

namespace Firth.Pipeline.Searching;

/// <summary>A model's idle decoders, which keep their memory from one text to the next.</summary>
internal sealed class DecoderPool(ModelContents model)
{
    private readonly ConcurrentBag<Decoder> _idle = [];

    public ModelContents Model => model;

    public Decoder Rent() => _idle.TryTake(out Decoder? decoder) ? decoder : model.CreateDecoder();

    public void Return(Decoder decoder) => _idle.Add(decoder);

    public void Clear() => _idle.Clear();
}
