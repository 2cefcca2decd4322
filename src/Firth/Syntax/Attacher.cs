using System.Collections.Concurrent;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Syntax;

/// <summary>Gives each word its head. It keeps the weights of <see cref="ArcSearch"/> and lends a search to each caller.</summary>
internal sealed class Attacher(LinearModel model)
{
    private const int Passes = 10;
    private const int WeightsPerWord = 40;
    private const double DropoutShare = 0.1;

    private readonly ConcurrentQueue<ArcSearch> _idleSearches = new();

    public static Attacher Train(Treebank treebank, Node[][] nodes, Job job)
    {
        int[][] heads = [.. treebank.Examples.Select(example => Oracle.MakeProjective(example.Heads))];
        var perceptron = new Perceptron(ParseState.MoveCount, treebank.WordCount * WeightsPerWord);
        var search = new ArcSearch(perceptron.Current);
        var random = new SeededRandom(job.Seed, stream: 1);
        foreach (int example in treebank.Schedule(Passes, job, "Training the parser"))
        {
            search.Learn(perceptron, nodes[example], heads[example], Dropout.Draw(ref random, DropoutShare));
            perceptron.Tick();
        }

        return new(perceptron.Average());
    }

    public static Attacher Read(Container file, string name) => new(LinearModel.Read(file, $"{name}/weights", ParseState.MoveCount));

    public void Write(ContainerWriter file, string name) => model.Write(file, $"{name}/weights");

    /// <inheritdoc cref="ArcSearch.FindHeads"/>
    public int[] FindHeads(Node[] nodes)
    {
        ArcSearch search = _idleSearches.TryDequeue(out ArcSearch? idle) ? idle : new(model);
        int[] heads = search.FindHeads(nodes);
        _idleSearches.Enqueue(search);
        return heads;
    }
}
