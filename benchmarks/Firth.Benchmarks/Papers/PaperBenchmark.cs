using System.CommandLine;
using Firth.Syntax;

namespace Firth.Benchmarks.Papers;

/// <summary>The rerun of a paper on translation, as tables that can be asked for one by one.</summary>
internal abstract class PaperBenchmark : Benchmark
{
    private readonly Option<string> _set = new Option<string>("--set") { DefaultValueFactory = _ => "news" }
        .AcceptOnlyFromAmong("news", "chinese");

    private readonly Option<string[]> _tables;

    protected PaperBenchmark(string name, string description, params string[] tables)
        : base(name, description)
    {
        _tables = Tables(tables);
        Add(_set);
        Add(_tables);
    }

    protected Testbed Bed { get; private set; } = null!;

    /// <summary>The option that picks some of a benchmark's tables. By default it prints them all.</summary>
    public static Option<string[]> Tables(params string[] names) =>
        new Option<string[]>("--tables") { AllowMultipleArgumentsPerToken = true, DefaultValueFactory = _ => names }
            .AcceptOnlyFromAmong(names);

    protected sealed override void Run()
    {
        string name = Arguments.GetRequiredValue(_set);
        PaperSet set = name == "news" ? PaperSet.Spanish(News) : PaperSet.Chinese(DataSet(name));
        using Testbed bed = Bed = new(set, Work($"papers.{name}"), Job with { Progress = null });
        Console.WriteLine($"{set.Test.Length:N0} pairs to test on, and {set.Development.Length:N0} for development.");
        foreach (string table in Arguments.GetRequiredValue(_tables))
            Print(table);
    }

    protected abstract void Print(string table);

    protected Parser OpenParser(string language) => File.Exists(Work($"{language}.parser"))
        ? Parser.Open(Work($"{language}.parser"))
        : throw new InputException($"The work folder has no {language}.parser. Run the 'parser' benchmark first.");
}
