namespace Firth.Infrastructure;

internal static class Garbage
{
    /// <summary>
    /// Hands unused memory back to the system. The collector knows nothing of a training run's budget, so left to itself it
    /// would let the next stage grow on top of the last one's workspaces.
    /// </summary>
    public static void Release()
    {
        // Flat arrays are unpinned by their finalizers, and only then become garbage.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced);
        GC.WaitForPendingFinalizers();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }
}
