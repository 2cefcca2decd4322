using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Rules;
using Firth.Text;

namespace Firth.Decoding;

/// <summary>Turns a derivation into words, links and feature values. Search carries one number; the rest is rebuilt here.</summary>
internal sealed class Replay(FeatureSet features, OptionList options, Forest forest, KBest derivations, ISearch search)
{
    private readonly Arena<int> _words = new();
    private readonly Arena<Link> _links = new();
    private readonly Arena<AppliedRule> _rules = new();
    private readonly Arena<int> _applied = new();
    private readonly int[] _states = new int[features.OfSequences.Length];
    private float[] _values = [];
    private int _joins;

    public Hypothesis Of(int derivation)
    {
        _words.Clear();
        _links.Clear();
        _rules.Clear();
        _applied.Clear();
        (_values, _joins) = (new float[features.Weights.Length], 0);
        for (int sequence = 0; sequence < _states.Length; sequence++)
            _states[sequence] = features.OfSequences[sequence].StartState;

        Visit(derivation);

        var accumulator = new Accumulator(features.Weights, _values);
        for (int sequence = 0; sequence < _states.Length; sequence++)
            accumulator.Add(features.OfSequences[sequence].Index, features.OfSequences[sequence].ReadEnd(_states[sequence]));
        foreach (int option in _applied.Span)
            options.ScoreOptionFeatures(options[option], ref accumulator);
        search.ScoreStructure(_applied.Span, _joins, ref accumulator);
        return new(_words.ToArray(), _links.ToArray(), _rules.ToArray(), _values, derivations[derivation].Score);
    }

    private void Visit(int index)
    {
        if (index == Forest.None)
            return;

        Derivation derivation = derivations[index];
        int applied = forest[derivation.Edge].Option;
        if (applied == Forest.None)
        {
            _joins += derivation.SecondChild == Forest.None ? 0 : 1;
            Visit(derivation.FirstChild);
            Visit(derivation.SecondChild);
            return;
        }

        Option option = options[applied];
        OptionView view = options.View(option);
        if (!view.Target.Contains(Symbol.Gap))
            Visit(derivation.FirstChild);

        _applied.Add(applied);
        (int rule, int start, int end, int targetStart) = (_rules.Add(default), option.Start, option.End, _words.Count);
        for (int place = 0; place < view.Target.Length; place++)
        {
            if (!Symbol.IsGap(view.Target[place]))
            {
                Emit(option, view, place);
                continue;
            }

            int filler = _rules.Count;
            Visit(view.Target[place] == Symbol.Gap ? derivation.FirstChild : derivation.SecondChild);
            (start, end) = (Math.Min(start, _rules[filler].SourceStart), Math.Max(end, _rules[filler].SourceEnd));
        }

        _rules[rule] = new(option.Rule, start, end, targetStart, _words.Count);
    }

    private void Emit(in Option option, in OptionView view, int place)
    {
        int position = _words.Add(view.Target[place]);
        foreach (Link link in view.Links)
        {
            if (link.Target == place)
                _links.Add(new(link.Source, position));
        }

        for (int sequence = 0; sequence < _states.Length; sequence++)
        {
            SequenceFeature feature = features.OfSequences[sequence];
            _values[feature.Index] += feature.Read(ref _states[sequence], options.Symbols(option, sequence)[place]);
        }
    }
}
