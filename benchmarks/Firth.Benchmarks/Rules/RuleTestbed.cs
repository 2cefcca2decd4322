using Firth.Decoding;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Infrastructure;
using Firth.Methods;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Text;
using Firth.Training;

namespace Firth.Benchmarks.Rules;

/// <summary>Tests one rule table after another inside a model that otherwise stays the same.</summary>
internal sealed class RuleTestbed(PublicCorpus set, ModelContents model, Job job)
{
    /// <summary>A default model in all but its rules, of which it has none. It is trained into the file once.</summary>
    public static Model OpenWithoutRules(PublicCorpus set, string path, Job job)
    {
        if (!File.Exists(path))
        {
            var data = TrainingData.Prepare(set.TrainingPairs, set.Options, job);
            ModelContents core = ModelBuilder.Core(data, new RuleTableBuilder([]).Build());
            using var model = new Model(ModelBuilder.AddMethods(core, data, MethodCatalog.Choose([], [])));
            model.Save(path);
        }

        return Model.Open(path);
    }

    /// <summary>Marks the rules whose source sides match somewhere in the pairs. No others bear on their translations.</summary>
    public bool[] FindUsable(RuleTable table, IEnumerable<SentencePair> pairs)
    {
        bool[] usable = new bool[table.Count];
        foreach (SentencePair pair in pairs)
        {
            int[] words = model.SourceVocabulary.FindAll(
                model.Text.Prepare(pair.Source, model.SourceVocabulary).Words.Select(token => token.Word));
            for (int start = 0; start < words.Length; start++)
                Mark(RuleTable.Root, words.AsSpan(start, Math.Min(words.Length - start, model.Settings.Limits.RuleSpan)));
        }

        return usable;

        void Mark(int node, ReadOnlySpan<int> rest)
        {
            if (node < 0)
                return;
            (int first, int count) = table.RulesAt(node);
            usable.AsSpan(first, count).Fill(true);
            if (!rest.IsEmpty)
                Mark(table.Child(node, rest[0]), rest[1..]);
            for (int gap = table.Child(node, Symbol.Gap), length = 1; gap >= 0 && length <= rest.Length; length++)
                Mark(gap, rest[length..]);
        }
    }

    public ModelContents With(RuleTable rules) => model with
    {
        Rules = rules,
        Settings = model.Settings with { Decoder = rules.HasGaps ? DecoderKind.Hierarchical : DecoderKind.Phrase },
    };

    public Score Test(RuleTable rules, IReadOnlyDictionary<string, float> weights, IReadOnlyList<SentencePair> pairs)
    {
        ModelContents system = With(rules);
        using var whole = new Model(system with { Settings = system.Settings with { Weights = weights } });
        var translator = new Translator(whole, new() { Explain = false, Threads = job.Threads });
        string[] output = [.. translator.TranslateAll(pairs.Select(pair => pair.Source)).Select(translation => translation.Text)];
        return set.ScorerFor(pairs).Score(Metric.Bleu, output);
    }
}
