using Firth.Evaluation;

namespace Firth.Tests.Evaluation;

// With one word a sentence, TER is an error rate, and its sampling distribution is binomial.
public class BootstrapTests
{
    private static readonly Scorer Scorer = new([.. Enumerable.Repeat("right", 400)]);
    private static readonly Bootstrap Bootstrap = new() { Samples = 2000 };

    [Fact]
    public void The_interval_spans_about_two_standard_errors_each_way()
    {
        (double low, double high) = Bootstrap.Interval(WrongIn(0, 200));

        Assert.Equal(50 - (1.96 * 2.5), low, 0.5);
        Assert.Equal(50 + (1.96 * 2.5), high, 0.5);
    }

    // 60 wins and 40 losses lie two standard errors from a draw.
    [Fact]
    public void The_p_value_is_two_sided()
    {
        Assert.InRange(Bootstrap.PValue(WrongIn(0, 60), WrongIn(60, 40)), 0.03, 0.06);
        Assert.Equal(Bootstrap.PValue(WrongIn(0, 60), WrongIn(60, 40)), Bootstrap.PValue(WrongIn(60, 40), WrongIn(0, 60)));
    }

    [Fact]
    public void Pairing_finds_a_gain_that_is_smaller_than_the_interval() =>
        Assert.InRange(Bootstrap.PValue(WrongIn(0, 200), WrongIn(0, 188)), 0, 0.01);

    [Fact]
    public void A_system_does_not_differ_from_itself() => Assert.Equal(1, Bootstrap.PValue(WrongIn(0, 200), WrongIn(0, 200)));

    [Fact]
    public void Different_metrics_are_not_compared() =>
        Assert.Throws<ArgumentException>(() => Bootstrap.PValue(WrongIn(0, 1), WrongIn(0, 1, Metric.Chrf)));

    private static Score WrongIn(int first, int count, Metric metric = Metric.Ter) =>
        Scorer.Score(metric, [.. Enumerable.Range(0, 400).Select(line => line >= first && line < first + count ? "wrong" : "right")]);
}
