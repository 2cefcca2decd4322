using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;
using Firth.Text;

namespace Firth.Pipeline.Searching;

/// <summary>
/// What one call of a translator works with: an open model, its corrections at one moment, and a decoder.
/// </summary>
internal sealed class Session : IDisposable
{
    private readonly LiveModel.Lease _lease;
    private readonly DecoderPool _pool;
    private readonly Decoder _decoder;
    private readonly SearchLimits _limits;
    private readonly CancellationToken _cancellation;

    public Session(LiveModel model, TranslationMemory memory, SearchLimits limits, CancellationToken cancellation)
    {
        Memory = memory;
        _lease = model.Use();
        _pool = model.DecodersFor(memory);
        (_decoder, _limits, _cancellation) = (_pool.Rent(), limits, cancellation);
    }

    public ModelContents Contents => _pool.Model;

    public TranslationMemory Memory { get; }

    public FeatureSet Features => _decoder.Features;

    /// <summary>Decodes a text in pieces, with its terms enforced.</summary>
    /// <param name="source">The text.</param>
    /// <param name="terms">Its terms, in order.</param>
    /// <param name="wanted">How many hypotheses to find for each piece.</param>
    /// <param name="prepare">Called with each draft before the model's parts see it.</param>
    public Draft[] Decode(PreparedText source, TermMatch[] terms, int wanted, Action<Draft>? prepare = null)
    {
        List<Draft> drafts = [];
        int start = 0;
        foreach (Range piece in source.Pieces(Draft.LongestPiece))
        {
            int end = Array.Find(terms, term => term.Start < piece.End.Value && piece.End.Value < term.End)?.End ?? piece.End.Value;
            if (end > start)
            {
                TermMatch[] inside = Array.FindAll(terms, term => term.Start >= start && term.End <= end);
                drafts.Add(DecodePiece(source, start..end, inside, wanted, prepare));
            }

            start = end;
        }

        return [.. drafts];
    }

    public void Dispose()
    {
        _pool.Return(_decoder);
        _lease.Dispose();
    }

    private Draft DecodePiece(PreparedText source, Range piece, TermMatch[] terms, int wanted, Action<Draft>? prepare) =>
        new TermSearch(terms, piece.Start.Value, choices =>
        {
            var draft = new Draft(Contents, source, piece, wanted, Memory);
            prepare?.Invoke(draft);
            foreach (TermChoice choice in choices)
                choice.Enforce(draft);
            Amounts.Keep(draft);
            ForbiddenFilter.Add(draft, terms);
            draft.Decode(_decoder, _limits, _cancellation);
            return draft;
        }).Run();
}
