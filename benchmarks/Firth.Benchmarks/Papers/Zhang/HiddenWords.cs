using Firth.Evaluation;
using Firth.Methods.StandIns.Choosing;
using Firth.Text;

namespace Firth.Benchmarks.Papers.Zhang;

/// <summary>
/// Hides one known word of each test sentence, for which the perfect stand-in is then known: the word itself. Another stand-in plays
/// its role if the sentence comes out just as it does with that one. This takes the place of the judges of the paper's tables 1 and 2.
/// </summary>
internal sealed class HiddenWords
{
    private const string Mask = "hiddenword";

    // A rarer word has too few rules of its own to be a perfect stand-in.
    private const int LeastCount = 10;

    private readonly Testbed _bed;
    private readonly StandInModels _models;
    private readonly (UnknownWord Word, int Own)[] _hidden;
    private readonly SentencePair[] _masked;

    public HiddenWords(Testbed bed, StandInModels models)
    {
        (_bed, _models) = (bed, models);
        int[] counts = bed.Corpus.Source.CountWords();
        List<(UnknownWord, int)> hidden = [];
        _masked = [.. bed.Set.Test];
        for (int sentence = 0; sentence < _masked.Length; sentence++)
        {
            int[] words = [.. models.Test[sentence]];
            foreach ((int position, int own) in words.Index().Where(word => CanHide(word.Item)).OrderBy(word => counts[word.Item]).Take(1))
            {
                UnknownWord word = models.WordAt(sentence, position);
                word.Words[position] = Vocabulary.Unknown;
                hidden.Add((word, own));
                _masked[sentence] = _masked[sentence] with { Source = string.Join(' ', Masked(word).Spellings) };
            }
        }

        _hidden = [.. hidden];

        bool CanHide(int word) => counts.ElementAtOrDefault(word) >= LeastCount && models.Test.Vocabulary[word].All(char.IsLetter)
            && bed.Plain.Rules.GlossesOf(word).Length > 0;
    }

    public void Print(IEnumerable<(string Name, StandInSettings Settings)> variants, StandInSettings shuffled)
    {
        string[][] copied = Translate("copied", () => []), perfect = Translate("itself", () => _hidden);
        var table = new Table($"{_hidden.Length:N0} hidden words", "as with the word itself, %", "gain in BLEU");
        Row("no stand-in", copied);
        foreach ((string name, StandInSettings settings) in variants)
            Row(name, Translate(name, () => Choose(settings)));
        Row("shuffled", Translate("shuffled", () => GivenStandIns.Shuffle(Choose(shuffled))));
        Row("the word itself", perfect);
        table.Row("not hidden, and so translated", "", Lead(_bed.Translate(_bed.PlainBaseline)));

        void Row(string name, string[][] outputs) => table.Row(name, $"{Agreement(outputs):F1}", Lead(outputs));

        double Agreement(string[][] outputs) => 100 * outputs.SelectMany(lines => lines).Zip(perfect.SelectMany(lines => lines))
            .Where(lines => lines.Second.Contains(Mask, StringComparison.Ordinal)).Average(lines => lines.First == lines.Second ? 1 : 0);

        string Lead(string[][] outputs) =>
            $"{Gain.Of(_bed.Score(Metric.Bleu, copied, _masked), _bed.Score(Metric.Bleu, outputs, _masked))}";
    }

    private static UnknownWord Masked(UnknownWord word) =>
        word with { Spellings = [.. word.Spellings[..word.Position], Mask, .. word.Spellings[(word.Position + 1)..]] };

    private (UnknownWord Word, int StandIn)[] Choose(StandInSettings settings) => _models.Choose(settings, _hidden.Select(one => one.Word));

    private string[][] Translate(string name, Func<(UnknownWord Word, int StandIn)[]> choose) => _bed.Translate(
        _bed.PlainBaseline.Followed($"hidden, {name}", () => _models.Part(
            new() { Derives = false, IsLiteral = true }, new GivenStandIns(choose().Select(one => (Masked(one.Word), one.StandIn))))),
        "hidden", _masked);
}
