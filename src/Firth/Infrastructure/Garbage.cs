namespace Firth.Infrastructure;

internal static class Garbage
{
    /// <summary>Hands all unused memory back to the system.</summary>
    public static void Release()
    {
        // Flat arrays are unpinned by their finalizers, and only then become garbage.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced);
        GC.WaitForPendingFinalizers();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }
}
