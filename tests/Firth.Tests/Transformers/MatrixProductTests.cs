using Firth.Numerics;

namespace Firth.Tests.Transformers;

public sealed class MatrixProductTests
{
    private readonly MatrixStack _memory = new();
    private readonly Random _random = new(1);

    [Theory]
    [InlineData(1, 32, 32)]
    [InlineData(3, 32, 32)]
    [InlineData(7, 33, 64)]
    [InlineData(10, 33, 64)]
    [InlineData(131, 300, 96)]
    public void Every_width_of_register_gives_the_same_product(int rows, int depth, int columns)
    {
        (Matrix left, Matrix right, Matrix addend) = (Random(rows, depth), Random(depth, columns), Random(rows, columns));

        float[][] products = [Product(8), Product(16), Product(32)];

        Assert.All(products, product => Assert.Equal(products[0], product));
        Assert.All(products[0], (value, place) =>
        {
            (int row, int column) = Math.DivRem(place, columns);
            float sum = Enumerable.Range(0, depth).Sum(step => left[row][step] * right[step][column]);
            Assert.Equal(addend[row][column] + sum, value, tolerance: 1e-3f);
        });

        float[] Product(int width)
        {
            (var panels, Matrix result) = (Panels.Take(_memory, depth, columns, width), _memory.Take(rows, columns));
            panels.Set(0, right);
            MatrixProduct.Multiply(left, panels, result, addend);
            return result.Values.ToArray();
        }
    }

    [Fact]
    public void Matrices_that_do_not_fit_are_refused() => Assert.Throws<ArgumentException>(
        () => MatrixProduct.Multiply(Random(2, 8), Panels.Take(_memory, 9, 32), _memory.Take(2, 32)));

    private Matrix Random(int rows, int columns)
    {
        Matrix matrix = _memory.Take(rows, columns);
        foreach (ref float value in matrix.Values)
            value = _random.NextSingle() - 0.5f;
        return matrix;
    }
}
