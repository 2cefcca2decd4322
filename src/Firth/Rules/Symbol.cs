namespace Firth.Rules;

/// <summary>The sides of a rule are made of symbols: vocabulary ids, and negative numbers for gaps.</summary>
internal static class Symbol
{
    /// <summary>Any gap on a source side. On a target side, the place of the first source gap.</summary>
    public const int Gap = -1;

    /// <summary>On a target side, the place of the second source gap.</summary>
    public const int SecondGap = -2;

    public static bool IsGap(int symbol) => symbol < 0;

    /// <summary>Which source gap, from 0, a gap on the target side stands for.</summary>
    public static int GapIndex(int symbol) => ~symbol;
}
