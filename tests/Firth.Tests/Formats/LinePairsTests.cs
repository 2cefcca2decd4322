using Firth.Formats;
using Firth.Input;
using Firth.Text;
using static Firth.Tests.Formats.Readings;

namespace Firth.Tests.Formats;

public sealed class LinePairsTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly RecordedProgress _progress = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Pair_n_is_line_n_and_blank_lines_at_the_end_do_not_count() =>
        Assert.Equal([new("a", "á"), new("", "b"), new("c", "c")], Read("a\n\nc\n\n\n", "a\u0301\nb\nc"));

    [Fact]
    public void Unequal_lengths_are_refused_before_a_pair_is_asked_for() =>
        Assert.Matches("has 3 lines, but .* has 2", Refusal(() => Read("a\nb\nc\n", "a\nb\n")));

    [Fact]
    public void The_same_text_twice_gets_a_warning()
    {
        Assert.Equal(2, Read("a\nb\n", "a\r\nb").Count());
        Assert.Contains("same file twice", Assert.Single(_progress.Warnings));
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(1, "1 line too high")]
    [InlineData(2, "2 lines too high")]
    public void A_shift_is_placed_within_a_few_lines(int lost, string? expected)
    {
        var random = new Random(1);
        int[] lengths = [.. Enumerable.Range(0, 1000).Select(_ => random.Next(20, 200))];
        List<string> target = [.. lengths.Select(length => new string('t', length * random.Next(95, 130) / 100)),
            .. Enumerable.Repeat("end", lost)];
        target.RemoveRange(500, lost);
        Read(string.Join('\n', lengths.Select(length => new string('s', length))), string.Join('\n', target));
        if (expected is null)
            Assert.Empty(_progress.Warnings);
        else
            Assert.Matches($"about line (49[5-9]|50[0-6]):.*{expected}", Assert.Single(_progress.Warnings));
    }

    [Theory]
    [InlineData("multi30k/train.en.gz", "multi30k/train.fr.gz")]
    [InlineData("swahili/train.sw.gz", "swahili/train.en.gz")]
    [InlineData("chinese/train.zh.gz", "chinese/train.en.gz")]
    [InlineData("news/train.es.gz", "news/train.en.gz")]
    public void Real_corpora_raise_no_alarm_until_a_line_is_lost(string sourceFile, string targetFile)
    {
        (List<int> source, List<int> target) = (Lengths(sourceFile), Lengths(targetFile));
        Assert.Null(ShiftDetector.Find(source, target));
        target.RemoveAt(5000);
        Assert.InRange(ShiftDetector.Find(source, target)?.Line ?? 0, 4950, 5050);

        static List<int> Lengths(string file) => [.. TextFile.ReadLines(Repository.SharedData(file)).Select(line => line.Length)];
    }

    private IEnumerable<SentencePair> Read(string source, string target) =>
        CorpusReader.Read(_folder.Write("source", source), _folder.Write("target", target), new() { Progress = _progress });
}
