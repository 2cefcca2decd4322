using System.Runtime.CompilerServices;

namespace Firth.Infrastructure;

/// <summary>Inside a loop the compiler turns <c>?:</c> into a jump, which is costly where the outcome is a toss-up.</summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Choose(bool condition, int ifTrue, int ifFalse) => ifFalse ^ ((ifTrue ^ ifFalse) & -OneIf(condition));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float ZeroUnless(bool condition, float value) =>
        BitConverter.Int32BitsToSingle(BitConverter.SingleToInt32Bits(value) & -OneIf(condition));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneIf(bool condition) => Unsafe.BitCast<bool, byte>(condition);
}
