namespace Firth;

/// <summary>What a <see cref="ProgressReport"/> tells.</summary>
public enum ProgressKind
{
    /// <summary>A stage of the work has started or moved on.</summary>
    Stage,

    /// <summary>A fact worth knowing, such as how many pairs were read.</summary>
    Note,

    /// <summary>Something is probably wrong with the input, but the work goes on.</summary>
    Warning,
}

/// <summary>One event from a long call. Reports may arrive on any thread.</summary>
/// <param name="Kind">What the report tells.</param>
/// <param name="Message">The stage's name, or the text of the note or warning.</param>
/// <param name="Fraction">How much of the stage is done, from 0 to 1.</param>
public readonly record struct ProgressReport(ProgressKind Kind, string Message, double Fraction = 0);
