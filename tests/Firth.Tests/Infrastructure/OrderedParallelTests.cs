using System.Collections.Concurrent;
using Firth.Infrastructure;

namespace Firth.Tests.Infrastructure;

public class OrderedParallelTests
{
    private static readonly Job FourThreads = new() { Threads = 4 };

    [Fact]
    public void Results_keep_the_order_of_the_input() => Assert.Equal(
        Enumerable.Range(0, 2000).Select(number => number * number),
        OrderedParallel.Select(Enumerable.Range(0, 2000), number => number * number, FourThreads));

    [Fact]
    public void A_result_arrives_while_the_next_input_is_still_awaited()
    {
        using var typed = new BlockingCollection<int> { 1 };
        List<int> answers = [];
        foreach (int answer in OrderedParallel.Select(typed.GetConsumingEnumerable(), number => number + 1, FourThreads))
        {
            answers.Add(answer);
            if (answer < 4)
                typed.Add(answer);
            else
                typed.CompleteAdding();
        }

        Assert.Equal([2, 3, 4], answers);
    }

    [Fact]
    public void A_failure_of_the_input_comes_after_the_results_before_it()
    {
        static IEnumerable<int> Failing()
        {
            yield return 1;
            yield return 2;
            throw new InputException("bad line");
        }

        List<int> results = [];
        Assert.Throws<InputException>(() =>
        {
            foreach (int result in OrderedParallel.Select(Failing(), number => number, FourThreads))
                results.Add(result);
        });
        Assert.Equal([1, 2], results);
    }
}
