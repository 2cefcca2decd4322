using Firth.Pipeline.Core;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Pipeline;

/// <summary>Watches the first words to be translated, and warns once if most are words of the model's target language only.</summary>
internal sealed class LanguageCheck(LiveModel model, IProgress<ProgressReport>? progress)
{
    private const int FewestWords = 5;
    private const int EnoughWords = 200;

    private int _sourceOnly;
    private int _targetOnly;
    private bool _isSettled = progress is null;

    /// <summary>Counts a text's words, and returns it.</summary>
    public string Watch(string text)
    {
        if (_isSettled)
            return text;

        using LiveModel.Lease lease = model.Use();
        ModelContents contents = model.Contents;
        foreach (string word in contents.Text.Source.Words(text))
        {
            bool isSource = contents.SourceVocabulary.Find(word) != Vocabulary.Unknown;
            bool isTarget = contents.TargetVocabulary.Find(word) != Vocabulary.Unknown;
            _sourceOnly += isSource && !isTarget ? 1 : 0;
            _targetOnly += isTarget && !isSource ? 1 : 0;
        }

        bool looksLikeTarget = _targetOnly >= FewestWords && _targetOnly > 3 * _sourceOnly;
        _isSettled = looksLikeTarget || _sourceOnly + _targetOnly >= EnoughWords;
        if (looksLikeTarget)
        {
            progress!.Report(new(ProgressKind.Warning, $"The text looks like {model.TargetLanguage}, but the model translates from "
                + $"{model.SourceLanguage} to {model.TargetLanguage}. If source and target are swapped, "
                + "use a model trained the other way round."));
        }

        return text;
    }
}
