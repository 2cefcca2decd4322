using System.Diagnostics;

namespace Firth.Cli;

/// <summary>Shows progress on standard error: a bar on a terminal, and otherwise one plain line for each stage.</summary>
internal sealed class ProgressDisplay(Terminal terminal) : IProgress<ProgressReport>
{
    private const int BarWidth = 24;
    private const string EraseLine = "\r\e[K";

    private readonly Lock _lock = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly HashSet<string> _announced = [];
    private (string Stage, int Percent)? _bar;

    public void Report(ProgressReport value)
    {
        lock (_lock)
        {
            if (value.Kind != ProgressKind.Stage)
            {
                WriteLine($"{(value.Kind == ProgressKind.Warning ? "warning" : "note")}: {value.Message}");
                return;
            }

            if (_announced.Add(value.Message))
                WriteLine(FormattableString.Invariant($"[{_clock.Elapsed.TotalSeconds,6:F1} s] {value.Message}"));
            if (terminal.IsInteractive && value.Fraction > 0)
                DrawBar(value.Message, (int)(100 * Math.Min(value.Fraction, 1)));
        }
    }

    /// <summary>Removes the bar.</summary>
    public void Finish()
    {
        lock (_lock)
        {
            if (_bar is not null)
                terminal.Error.Write(EraseLine);
            _bar = null;
        }
    }

    private void WriteLine(string line)
    {
        Finish();
        terminal.Error.WriteLine(line);
    }

    private void DrawBar(string stage, int percent)
    {
        if (_bar == (stage, percent))
            return;
        _bar = (stage, percent);
        string bar = new string('━', percent * BarWidth / 100).PadRight(BarWidth, '·');
        terminal.Error.Write($"{EraseLine}{bar} {percent,3}% {stage}");
        if (percent == 100)
            Finish();
    }
}
