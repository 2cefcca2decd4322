using System.Runtime.InteropServices;

namespace Firth.Contexts;

/// <summary>An id with a weight: one element of a sparse vector, or one result of a search.</summary>
internal readonly record struct Weighted(int Id, float Weight);

/// <summary>Operations on one sparse vector, which is a span of elements in order of id.</summary>
internal static class SparseVector
{
    public static float Sum(this ReadOnlySpan<Weighted> vector)
    {
        double sum = 0;
        foreach (Weighted element in vector)
            sum += element.Weight;
        return (float)sum;
    }

    public static float Norm(this ReadOnlySpan<Weighted> vector)
    {
        double sum = 0;
        foreach (Weighted element in vector)
            sum += element.Weight * element.Weight;
        return (float)Math.Sqrt(sum);
    }

    /// <summary>The weight of an id, or 0.</summary>
    public static float WeightOf(this ReadOnlySpan<Weighted> vector, int id)
    {
        for (int low = 0, high = vector.Length; low < high;)
        {
            int middle = (low + high) >>> 1;
            if (vector[middle].Id == id)
                return vector[middle].Weight;
            (low, high) = vector[middle].Id < id ? (middle + 1, high) : (low, middle);
        }

        return 0;
    }

    /// <summary>The id of the first of the heaviest elements, or 0 if there is none.</summary>
    public static int HeaviestId(this ReadOnlySpan<Weighted> vector)
    {
        Weighted heaviest = new(0, float.NegativeInfinity);
        foreach (Weighted element in vector)
            heaviest = element.Weight > heaviest.Weight ? element : heaviest;
        return heaviest.Id;
    }

    /// <summary>Moves the heaviest elements to the front, in order of id, and returns them. Ties go to the lower id.</summary>
    public static Span<Weighted> KeepHeaviest(this Span<Weighted> vector, int count)
    {
        if (vector.Length <= count)
            return vector;

        // An element and its key are the same size, so the keys are sorted where the elements stood.
        Span<long> keys = MemoryMarshal.Cast<Weighted, long>(vector);
        for (int i = 0; i < vector.Length; i++)
            keys[i] = TopK.Key(vector[i]);
        keys.Sort();
        Span<long> kept = keys[..count];
        keys[^count..].CopyTo(kept);
        foreach (ref long key in kept)
            key = long.RotateLeft(key ^ uint.MaxValue, 32);
        kept.Sort();
        for (int i = 0; i < count; i++)
            vector[i] = TopK.Element(long.RotateLeft(kept[i], 32) ^ uint.MaxValue);
        return vector[..count];
    }
}
