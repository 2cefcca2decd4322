using static System.FormattableString;

namespace Firth.Input;

/// <summary>Bounds far above real use, past which input is refused rather than left to exhaust the machine.</summary>
internal static class InputLimits
{
    /// <summary>Characters in a line, a table row, a catalogue entry or an XML unit.</summary>
    public const int RecordLength = 16_000_000;

    /// <summary>Elements in one unit of TMX, XLIFF or TBX.</summary>
    public const int UnitElements = 20_000;

    /// <summary>Levels of elements or JSON values inside one another.</summary>
    public const int Nesting = 200;

    /// <summary>Bytes in a file that must be held whole: a document to translate, a workbook or a compiled catalogue.</summary>
    public const int WholeFileBytes = 256_000_000;

    /// <summary>Compressed data may always grow to this many bytes.</summary>
    public const long FreeExpansionBytes = 256_000_000;

    /// <summary>Beyond that, it may grow this many times. Text grows about 3 times, and repetitive XML about 30.</summary>
    public const int ExpansionRatio = 200;

    public static void CheckExpansion(string name, long compressed, long expanded)
    {
        if (expanded > FreeExpansionBytes && expanded / ExpansionRatio > compressed)
        {
            throw InputException.In(name, Invariant($"it unpacks to over {FreeExpansionBytes / 1_000_000} MB and over ")
                + Invariant($"{ExpansionRatio} times its size, which is the limit. If it is sound, unpack it yourself first."));
        }
    }

    public static InputException TooLarge(string name) =>
        InputException.In(name, Invariant($"it is over the limit of {WholeFileBytes / 1_000_000} MB for its kind. Split it."));

    public static InputException TooLong(string name, long line, string what) => InputException.At(
        name, line, Invariant($"this {what} is longer than the limit of {RecordLength:N0} characters. Split it or remove it."));

    public static InputException TooManyElements(string name, long line) => InputException.At(
        name, line, Invariant($"this unit has more than the limit of {UnitElements:N0} elements. Split it or remove it."));

    public static InputException TooDeep(string name, long line, int limit = Nesting) => InputException.At(
        name, line, Invariant($"the markup is nested deeper than the limit of {limit} levels. Flatten it or remove it."));
}
