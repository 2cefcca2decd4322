namespace Firth.Benchmarks;

/// <summary>Prints a Markdown table row by row, so that a long run shows its results as they come.</summary>
internal sealed class Table
{
    public Table(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    private TextWriter Output { get; } = Console.Out;

    public void Row(params string[] cells) => Output.WriteLine($"| {string.Join(" | ", cells)} |");
}
