using CsCheck;

namespace Firth.Tests.Support;

/// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Properties
{
    public static void Check<T>(this Gen<T> generator, int cases, Action<T> assert)
    {
        var random = new PCG(1, 1);
        for (int index = 0; index < cases; index++)
        {
            string seed = random.ToString();
            T value = generator.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch
            {
                // From the failing case, CsCheck looks for a smaller one and reports that.
                generator.Sample(assert, seed: seed, iter: cases, threads: 1);
                throw;
            }
        }
    }

    public static void Check<T1, T2>(this Gen<(T1, T2)> generator, int cases, Action<T1, T2> assert) =>
        generator.Check(cases, value => assert(value.Item1, value.Item2));

    public static void Check<T1, T2, T3>(this Gen<(T1, T2, T3)> generator, int cases, Action<T1, T2, T3> assert) =>
        generator.Check(cases, value => assert(value.Item1, value.Item2, value.Item3));

    public static void Check<T1, T2, T3, T4>(this Gen<(T1, T2, T3, T4)> generator, int cases, Action<T1, T2, T3, T4> assert) =>
        generator.Check(cases, value => assert(value.Item1, value.Item2, value.Item3, value.Item4));
}
