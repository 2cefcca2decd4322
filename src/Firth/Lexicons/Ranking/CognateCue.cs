using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons.Ranking;

/// <summary>Names, loans and cognates are spelled alike, or differ in ways that the dictionary's own pairs show.</summary>
internal sealed class CognateCue : IProposingCue
{
    private readonly WordPools _pools;
    private readonly SpellingModel _model;
    private readonly (string Letters, byte[] Codes)[] _source, _target;
    private readonly SpellingIndex _index;

    public CognateCue(WordPools pools, Job job)
    {
        _pools = pools;
        string[] source = [.. pools.SourceWords.Select(word => Letters.Plain(pools.Source.Vocabulary[word]))];
        string[] target = [.. pools.TargetWords.Select(word => Letters.Plain(pools.Target.Vocabulary[word]))];
        List<(string, string)> pairs = [];
        for (int row = 0; row < pools.ExampleCount; row++)
        {
            foreach (Weighted translation in pools.Seeds[pools.SourceWords[row]])
                pairs.Add((source[row], Letters.Plain(pools.Target.Vocabulary[translation.Id])));
        }

        _model = new(pairs);
        _source = Array.ConvertAll(source, word => (_model.Respell(word), _model.EncodeSource(word)));
        _target = Array.ConvertAll(target, word => (word, _model.EncodeTarget(word)));
        _index = new(target, job);
    }

    public float[] PriorWeights { get; } = [0.4f, 0.3f, 0.2f, 0.1f, 0];

    public void Propose(int source, Span<float> scores) => _index.Score(_source[_pools.RowOf[source]].Letters, scores);

    public void Describe(int source, int target, Span<float> features)
    {
        (string fromLetters, byte[] fromCodes) = _source[_pools.RowOf[source]];
        (string toLetters, byte[] toCodes) = _target[_pools.ColumnOf[target]];
        float logOdds = Math.Max(_model.LogOdds(fromCodes, toCodes), -10);
        features[0] = Letters.Likeness(fromLetters, toLetters);
        features[1] = Math.Max(0, logOdds) / Math.Max(fromCodes.Length, toCodes.Length);
        features[2] = logOdds;
        features[3] = _pools.Source.Vocabulary.Spelling(source).SequenceEqual(_pools.Target.Vocabulary.Spelling(target)) ? 1 : 0;
        features[4] = Math.Abs(MathF.Log((float)fromCodes.Length / toCodes.Length));
    }
}
