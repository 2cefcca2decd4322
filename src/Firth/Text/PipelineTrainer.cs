using Firth.Infrastructure;
using Firth.Text.Conventions;
using Firth.Text.Rendering;

namespace Firth.Text;

/// <summary>What <see cref="TextPipeline.Train"/> makes of a stream of pairs.</summary>
/// <param name="Pipeline">The trained pipeline.</param>
/// <param name="Corpus">The pairs that were kept, as model words.</param>
/// <param name="Empty">How many pairs were left out because a side has no words.</param>
/// <param name="TooLong">How many pairs were left out for their length.</param>
internal sealed record TrainingText(TextPipeline Pipeline, ParallelCorpus Corpus, int Empty, int TooLong);

/// <summary>
/// Reads pairs in batches. The first gives the alphabets. Chunks of a batch are scanned in parallel, and then each side takes its words in
/// order.
/// </summary>
internal sealed class PipelineTrainer(Tokenizer tokenizer, int maxLength, Job job)
{
    private const int PairsPerChunk = 512;
    private const int ChunksPerBatch = 16;

    private readonly Side _source = new(tokenizer);
    private readonly Side _target = new(tokenizer);
    private readonly SpacingModel.Learner _spacing = new();
    private readonly CaseTransfer.Sample _sample = new();
    private int _empty;
    private int _tooLong;

    public TrainingText Train(IEnumerable<SentencePair> pairs, Action<SentencePair>? onKept, string targetLanguage)
    {
        var tokenizers = new Tokenizers(tokenizer);
        (TokenBuffer Source, TokenBuffer Target)[]? buffers = null;
        foreach (SentencePair[][] batch in pairs.Chunk(PairsPerChunk).Chunk(ChunksPerBatch))
        {
            if (buffers is null)
            {
                tokenizers = Tokenizers.Learn(tokenizer, [.. batch.SelectMany(chunk => chunk)]);
                buffers = Array.ConvertAll(batch, _ => (new TokenBuffer(tokenizers.Source), new TokenBuffer(tokenizers.Target)));
            }

            job.For(batch.Length, chunk => Scan(batch[chunk], buffers[chunk].Source, buffers[chunk].Target));
            for (int chunk = 0; chunk < batch.Length; chunk++)
                Select(batch[chunk], buffers[chunk].Source, buffers[chunk].Target, onKept);
            job.Run(() => _target.TakePending(_spacing), () => _source.TakePending(spacing: null));
        }

        var sides = new (Corpus Corpus, CaseModel Case)[2];
        job.For(sides.Length, side => sides[side] = side == 0 ? _source.Build(language: "") : _target.Build(targetLanguage));
        var transfer = CaseTransfer.Learn(tokenizer.IsPrepared ? [] : _sample.Pairs, tokenizers, sides[0].Case, sides[1].Case);
        var pipeline = new TextPipeline(tokenizers, sides[0].Case, sides[1].Case, _spacing.Build(), transfer);
        return new(pipeline, new(sides[0].Corpus, sides[1].Corpus), _empty, _tooLong);
    }

    private void Scan(SentencePair[] pairs, TokenBuffer source, TokenBuffer target)
    {
        source.Clear();
        target.Clear();
        foreach (SentencePair pair in pairs)
            TokenBuffer.AddModelWords(source, target, tokenizer.Read(pair.Source), tokenizer.Read(pair.Target));
    }

    private void Select(SentencePair[] pairs, TokenBuffer sources, TokenBuffer targets, Action<SentencePair>? onKept)
    {
        for (int index = 0; index < pairs.Length; index++)
        {
            ScannedText source = sources.Slice(index), target = targets.Slice(index);
            if (source.Count == 0 || target.Count == 0)
            {
                _empty++;
            }
            else if (Math.Max(source.Count, target.Count) > maxLength)
            {
                _tooLong++;
            }
            else
            {
                _source.Pending.Add(source);
                _target.Pending.Add(target);
                _sample.Add(pairs[index]);
                onKept?.Invoke(pairs[index]);
            }
        }
    }

    private sealed class Side(Tokenizer tokenizer)
    {
        private readonly Corpus.Builder _corpus = new();
        private readonly CaseLearner _case = new();

        public List<ScannedText> Pending { get; } = [];

        public void TakePending(SpacingModel.Learner? spacing)
        {
            foreach (ScannedText text in Pending)
            {
                for (int token = 0; token < text.Count; token++)
                    _corpus.AddWord(text.Word(token));
                _corpus.EndSentence();
                if (tokenizer.IsPrepared)
                    continue;
                _case.Add(text);
                spacing?.Add(text);
            }

            Pending.Clear();
        }

        public (Corpus, CaseModel) Build(string language)
        {
            Corpus corpus = _corpus.Build();
            return (corpus, _case.Build(tokenizer.IsPrepared ? corpus.Subset([]) : corpus, language));
        }
    }
}
