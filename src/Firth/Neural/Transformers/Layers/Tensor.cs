using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>The forms in which products read a matrix, besides its plain rows.</summary>
[Flags]
internal enum Layouts
{
    None = 0,
    Forward = 1,
    Backward = 2,
}

/// <summary>One array of a network's weights.</summary>
/// <param name="name">Unique in its network.</param>
/// <param name="offset">Its place among all the network's weights.</param>
/// <param name="rows">One, for a vector.</param>
/// <param name="columns">The length of a row.</param>
internal sealed class Tensor(string name, int offset, int rows, int columns)
{
    public string Name => name;

    public int Offset => offset;

    public int Rows => rows;

    public int Columns => columns;

    /// <summary>The mean of its first values.</summary>
    public float Mean { get; init; }

    /// <summary>Their standard deviation.</summary>
    public float Deviation { get; init; }

    public bool IsVector => Deviation == 0;

    /// <summary>Whether it is the matrix of a layer, rather than a vector or the pieces' own.</summary>
    public bool IsLayer { get; init; }

    public Layouts Layouts { get; init; }

    public Matrix Values { get; set; }

    /// <summary>Takes inputs to outputs.</summary>
    public Panels Forward { get; set; }

    /// <summary>Takes the gradients of outputs to those of inputs. Only in training.</summary>
    public Panels Backward { get; set; }

    /// <summary>Its part of one row with a value for each of the network's weights.</summary>
    public Matrix In(Matrix all) => all.Within(offset, rows, columns);
}

/// <summary>Lays a network's tensors out in the order in which its layers ask for them.</summary>
internal sealed class TensorList
{
    private readonly List<Tensor> _tensors = [];

    public IReadOnlyList<Tensor> All => _tensors;

    public int WeightCount { get; private set; }

    public Tensor Vector(string name, int length, float value = 0) => Add(new(name, WeightCount, 1, length) { Mean = value });

    public Tensor Pieces(string name, int count, int width, float deviation, Layouts layouts) =>
        Add(new(name, WeightCount, count, width) { Deviation = deviation, Layouts = layouts });

    public Tensor Layer(string name, int rows, int columns, float deviation, Layouts layouts = Layouts.Forward | Layouts.Backward) =>
        Add(new(name, WeightCount, rows, columns) { Deviation = deviation, Layouts = layouts, IsLayer = true });

    private Tensor Add(Tensor tensor)
    {
        _tensors.Add(tensor);
        WeightCount += tensor.Rows * tensor.Columns;
        return tensor;
    }
}
