using Firth.Engine;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Pipeline;
using Firth.Pipeline.Core;
using Firth.Pipeline.Searching;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Text;

namespace Firth.Checking;

/// <summary>Finds the glossary's terms in each source, and their translations in its target, as drafting does.</summary>
internal sealed class TermChecks : IDisposable
{
    private readonly LiveModel _model;
    private readonly TranslationPipeline _pipeline;

    /// <summary>Which words are forms of each other is learned from a model, so a small one is made of the text itself.</summary>
    public TermChecks(CheckedText text, IEnumerable<DictionaryEntry> glossary, string from, string to, Job job)
    {
        job = job with { Progress = null };
        _model = new(new ModelContents
        {
            Settings = new()
            {
                SourceLanguage = from,
                TargetLanguage = to,
                Release = 2,
                Limits = new(),
                Methods = [],
                Parts = [],
                Weights = new Dictionary<string, float>(),
            },
            Text = text.Pipeline,
            SourceVocabulary = text.Corpus.Source.Vocabulary,
            TargetVocabulary = text.Corpus.Target.Vocabulary,
            Rules = RuleTrainer.Train(text.Corpus, new PhraseSettings { MaxSourceLength = 1, MaxTargetLength = 2 }, job),
            LanguageModel = NgramModel.Estimate(text.Corpus.Target.Sentences, text.Corpus.Target.Vocabulary.Count, 2, job),
        }, file: null);
        _pipeline = new(_model, new TranslationOptions { Glossary = [.. glossary] });
    }

    public IEnumerable<Finding> Check(int place, SentencePair pair)
    {
        TextPipeline text = _model.Contents.Text;
        PreparedText source = _pipeline.Prepare(text.Read(pair.Source).Segment);
        return _pipeline.Terms.Find(source).Where(term => !term.IsIn(pair.Target, text)).Select(term =>
        {
            string typed = string.Join(
                ' ', Enumerable.Range(term.Start, term.End - term.Start).Select(word => source.Typed(word).ToString()));
            return new Finding
            {
                Pair = place,
                Kind = FindingKind.Term,
                Score = 0.6,
                Message = $"'{typed}' is not translated as the glossary says.",
                SourceWords = [typed],
                Evidence = term.Translations.Any() ? [$"The glossary has '{string.Join("' or '", term.Translations)}'."] : [],
            };
        });
    }

    public void Dispose() => _model.Dispose();
}
