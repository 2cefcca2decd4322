using System.CommandLine;
using System.Globalization;

namespace Firth.Benchmarks;

internal static class Program
{
    public static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var root = new RootCommand("Measures Firth on public data and prints the tables in docs/.");
        IEnumerable<Benchmark> benchmarks = typeof(Program).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Benchmark)) && !type.IsAbstract)
            .Select(type => (Benchmark)Activator.CreateInstance(type)!);
        foreach (Benchmark benchmark in benchmarks.OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal))
            root.Add(benchmark);
        return root.Parse(arguments).Invoke(new() { ProcessTerminationTimeout = null });
    }
}
