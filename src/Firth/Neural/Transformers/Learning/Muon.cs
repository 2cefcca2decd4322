using System.Numerics;
using System.Numerics.Tensors;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>
/// Jordan and others (2024): a matrix moves by the nearest orthogonal matrix to its momentum, so it learns in its rare directions as
/// fast as in its common ones.
/// </summary>
internal static class Muon
{
    private const float MomentumDecay = 0.95f;

    /// <summary>The root mean square of a direction's values, as in Liu and others (2025), so that one rate serves all shapes.</summary>
    private const float Size = 0.35f;

    /// <summary>s → s (A + B s² + C s⁴) takes singular values up to 1 quickly to somewhere near 1.</summary>
    private const float A = 3.4445f, B = -4.775f, C = 2.0315f;

    private const int Rounds = 4;

    /// <summary>Replaces a gradient by the direction to move in.</summary>
    public static void Steer(Matrix gradient, Span<float> momentum, MatrixStack memory)
    {
        Span<Vector<float>> g = gradient.Values.Vectors(), m = momentum.Vectors();
        for (int lane = 0; lane < g.Length; lane++)
            g[lane] += (m[lane] = m[lane] * MomentumDecay + g[lane] + new Vector<float>(1e-12f)) * MomentumDecay;
        Orthogonalize(gradient, Size * MathF.Sqrt(Math.Max(gradient.Rows, gradient.Columns)), memory);
    }

    /// <summary>X → scale · X (XᵀX)^-½, roughly. The rounds work on XᵀX or XXᵀ, whichever is smaller.</summary>
    public static void Orthogonalize(Matrix values, float scale, MatrixStack memory)
    {
        var height = memory.Height;
        Matrix unit = memory.Take(values.Rows, values.Columns);
        TensorPrimitives.Divide(values.Values, Math.Max(TensorPrimitives.Norm<float>(values.Values), 1e-20f), unit.Values);
        var packed = Panels.Of(memory, unit);
        if (values.Rows >= values.Columns)
        {
            Matrix gram = memory.Zeros(values.Columns, values.Columns);
            MatrixProduct.AddTransposed(unit, packed, gram);
            MatrixProduct.Multiply(unit, Panels.Of(memory, InverseRoot(gram, scale, memory)), values);
        }
        else
        {
            var turned = Panels.Take(memory, values.Columns, values.Rows);
            turned.SetTransposed(0, unit);
            MatrixProduct.Multiply(InverseRoot(SymmetricProduct(unit, turned, memory), scale, memory), packed, values);
        }

        memory.Height = height;
    }

    private static Matrix InverseRoot(Matrix gram, float scale, MatrixStack memory)
    {
        // No eigenvalue is above the Frobenius norm.
        float bound = Math.Max(TensorPrimitives.Norm<float>(gram.Values), 1e-6f);
        TensorPrimitives.Divide(gram.Values, bound, gram.Values);
        Matrix root = default;
        for (int round = 0; round < Rounds; round++)
        {
            Matrix factor = SymmetricProduct(gram, Panels.Of(memory, gram), memory);
            TensorPrimitives.Multiply(factor.Values, C, factor.Values);
            RowKernels.AddScaled(factor.Values, gram.Values, B);
            for (int row = 0; row < factor.Rows; row++)
                factor[row][row] += A;

            var packed = Panels.Of(memory, factor);
            root = round == 0 ? factor : SymmetricProduct(root, packed, memory);
            if (round < Rounds - 1)
                gram = SymmetricProduct(factor, Panels.Of(memory, SymmetricProduct(gram, packed, memory)), memory);
        }

        TensorPrimitives.Multiply(root.Values, scale / MathF.Sqrt(bound), root.Values);
        return root;
    }

    /// <summary>All the products here are of a matrix and its transpose, or of polynomials in that, so only half is computed.</summary>
    private static Matrix SymmetricProduct(Matrix left, in Panels right, MatrixStack memory)
    {
        Matrix result = memory.Take(left.Rows, right.Columns);
        for (int first = 0; first < result.Rows; first += Panels.Granule)
        {
            int end = first + Panels.Granule;
            Matrix band = result.RowsFrom(0, end).ColumnsFrom(first, Panels.Granule);
            MatrixProduct.Multiply(left.RowsFrom(0, end), right.GranuleAt(first), band);
            for (int row = 0; row < first; row++)
            {
                for (int column = first; column < end; column++)
                    result[column][row] = result[row][column];
            }
        }

        return result;
    }
}
