using Firth.Engine;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Benchmarks.Assistance;

internal sealed class CompletionBenchmark()
    : NewsBenchmark("completion", "Types each reference up to a random word, and asks for that word.", "test")
{
    private const int Sentences = 300;

    protected override void Run()
    {
        using var model = Model.Open(ModelPath());
        var translator = new Translator(model);
        SentencePair[] pairs = [.. Read(SetName).Where(pair => pair.Target.Contains(' ', StringComparison.Ordinal)).Take(Sentences)];
        var table = new Table("letters typed of the next word", "word is right", "length of the whole, against the reference");
        foreach (int letters in (int[])[0, 1])
        {
            var random = new SeededRandom(1);
            (int right, double length) = (0, 0);
            foreach ((string source, string target) in pairs)
            {
                string[] words = target.ToLowerInvariant().Split(' ');
                int next = 1 + random.Next(words.Length - 1);
                string prefix = $"{string.Join(' ', words[..next])} {words[next][..letters]}";
                string[] completed = translator.Complete(source, prefix).Text.Split(' ');
                right += completed[next] == words[next] ? 1 : 0;
                length += completed.Length;
            }

            table.Row($"{letters}", $"{100.0 * right / pairs.Length:F1}%",
                $"{length / pairs.Sum(pair => pair.Target.Split(' ').Length):F3}");
        }
    }
}
