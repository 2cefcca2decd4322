using Firth.Decoding;
using Firth.LanguageModels;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Pipeline.Preparing;

/// <summary>What a translation that was not told of a term made of it, and what could stand there instead.</summary>
internal sealed class TermPlace
{
    private const int MostForms = 4, FormsKeptPerWord = 12;

    // A rule's scores are logs of probabilities, so a form that has no rule would otherwise have the best of all.
    private const float CostWithoutRule = 3;

    // The word that is replaced was in the right case and number, and endings that mark those are often the same.
    private const float BonusPerSharedLetter = 0.7f;

    // The glossary's own form, where the source has that too.
    private const float BonusAsListed = 0.5f;

    private readonly Draft _draft;
    private readonly Hypothesis _hypothesis;
    private readonly TermMatch _term;
    private readonly int _start, _end;
    private readonly string[] _words;

    // The places of the words that are linked to the term, in order.
    private readonly int[] _linked;

    public TermPlace(Draft draft, Hypothesis hypothesis, TermMatch term)
    {
        (_draft, _hypothesis, _term, _start, _end) = (draft, hypothesis, term, term.Start - draft.Offset, term.End - draft.Offset);
        _words = Array.ConvertAll(hypothesis.Words, draft.Sentence.TargetSpelling);
        _linked = [.. hypothesis.Links.Where(link => link.Source >= _start && link.Source < _end).Select(link => link.Target).Distinct()
            .Order()];
    }

    private ModelContents Model => _draft.Model;

    /// <summary>
    /// The allowed translation that stands for the term already, if one does. Links err, so its rule's other words count too.
    /// </summary>
    public TermChoice? Found()
    {
        IEnumerable<int> near = _hypothesis.Rules.Where(rule => rule.SourceStart < _end && _start < rule.SourceEnd)
            .SelectMany(rule => Enumerable.Range(rule.TargetStart, rule.TargetEnd - rule.TargetStart));
        foreach (int place in _linked.Union(near))
        {
            foreach (TermRendering one in _term.Allowed.Where(one => one.IsAt(_words.AsSpan(place))))
            {
                if (!one.IsFormAt(_words.AsSpan(place)))
                    return Compound(place, _words[place]);

                // Where glossary and model agree on small letters, the word takes the capitals of a title or a label like any other.
                string[] form = _words[place..(place + one.Words.Length)];
                bool isLiteral = one.Text.Any(char.IsUpper) || form.Any(word => Model.Text.Cases.Target.IsUsuallyCapitalised(word));
                return new(_start, _end, one.Write(form), isLiteral);
            }
        }
        return null;
    }

    /// <summary>
    /// For each allowed translation its likeliest forms here, and any compound that takes it in. The likeliest comes first.
    /// </summary>
    public TermChoice[] Choices() =>
    [
        .. _term.Allowed.SelectMany(InCompounds)
            .Concat(_term.Allowed.SelectMany(one => Forms(one).Index()).OrderBy(form => form.Index).Select(form => form.Item))
            .DistinctBy(choice => choice.Text),
    ];

    /// <summary>A word that also translates neighbours of the term is forced on all of them.</summary>
    private TermChoice Compound(int place, string word)
    {
        int[] sources = [_start, _end - 1, .. _hypothesis.Links.Where(link => link.Target == place).Select(link => link.Source)];
        return new(sources.Min(), sources.Max() + 1, word, IsLiteral: false);
    }

    /// <summary>The draft's compounds, with the model's translation of the term replaced: Dialoggröße, Fenstergröße.</summary>
    private IEnumerable<TermChoice> InCompounds(TermRendering one)
    {
        if (one.IsExact || one.Words.Length > 1 || _end - _start > 1)
            yield break;
        var morphology = Morphology.Of(Model);
        foreach (int place in _linked.Where(place => Compound(place, "") is var whole && whole.End - whole.Start > 1))
        {
            string word = _words[place];
            HashSet<string> own = [.. morphology.TranslationsOf(_draft.Sentence.Spellings[_start]).Where(other => other != word)];
            if (morphology.Target.FindInCompound(word, own) is { } part)
                yield return Compound(place, word[..part.Start] + one.Words[0] + word[part.End..]) with { Prior = CostWithoutRule };
        }
    }

    /// <summary>A beam over the translation's words, led by the language model from the words before it to those after it.</summary>
    private IEnumerable<TermChoice> Forms(TermRendering one)
    {
        if (one.IsExact)
            return [new(_start, _end, one.Text)];
        (NgramModel fluency, Vocabulary known, var morphology) = (Model.LanguageModel, Model.TargetVocabulary, Morphology.Of(Model));
        (int first, int after) = _linked is [] ? (0, _words.Length) : (_linked[0], _linked[^1] + 1);
        fluency.Score(fluency.StartState, known.FindAll(_words[..first]), out int state);
        (string[] Words, float Prior, float Fluency, int State)[] beam = [([], 0, 0, state)];
        foreach (string word in one.Words)
        {
            (string Form, float LogChance)[] forms = [.. morphology.Target.LikelyForms(word)];
            beam = [.. beam.SelectMany(_ => forms, (before, form) => (
                    Words: (string[])[.. before.Words, form.Form],
                    Prior: before.Prior + form.LogChance + (form.Form == word ? 0 : -BonusAsListed),
                    Fluency: before.Fluency + fluency.Score(before.State, known.Find(form.Form), out int next),
                    State: next))
                .OrderByDescending(form => form.Prior + form.Fluency).Take(FormsKeptPerWord)];
        }

        int[] following = [.. known.FindAll(_words[after..]).Append(Vocabulary.SentenceEnd).Take(2)];
        beam = [.. beam
            .Select(form => form with
            {
                Prior = form.Prior + Fit(form.Words, one),
                Fluency = form.Fluency + fluency.Score(form.State, following, out _),
            })
            .OrderByDescending(form => form.Prior + form.Fluency).Take(MostForms)];

        // A prior chooses among the forms of one translation, and must not favour one translation over another.
        float best = beam.Max(form => form.Prior);
        return beam.Select(form =>
            new TermChoice(_start, _end,
                one.Write(form.Words))
            { Prior = form.Prior - best - (HasRule(form.Words) ? 0 : CostWithoutRule) });
    }

    /// <summary>How well a form's ending suits the source's, and that of the word which it replaces.</summary>
    private float Fit(string[] form, TermRendering one)
    {
        string changed = form.Where((word, place) => word != one.Words[place]).FirstOrDefault(form[0]);
        int shared = _linked.Select(
            place => changed.Reverse().Zip(_words[place].Reverse()).TakeWhile(two => two.First == two.Second).Count())
            .DefaultIfEmpty().Max();
        float listed = !form.SequenceEqual(one.Words) ? 0 : _term.IsInflected ? -2 * BonusAsListed : BonusAsListed;
        return listed + (BonusPerSharedLetter * Math.Min(2, shared)) + Morphology.Of(Model)
            .Affinity(_draft.Sentence.Spellings[_end - 1], changed);
    }

    private bool HasRule(string[] form) => new StaticKnowledge(Model.Rules, Model.LanguageModel)
        .Find(Model.SourceVocabulary.FindAll(_draft.Sentence.Spellings[_start.._end]), Model.TargetVocabulary.FindAll(form)) >= 0;
}
