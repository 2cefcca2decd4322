using System.Runtime.InteropServices;

namespace Firth.Cli;

/// <summary>Turns Ctrl-C and SIGTERM into cancellation, so that temporary files are removed on the way out.</summary>
internal sealed class Interrupt : IDisposable
{
    // Work that is blocked on a read never sees the token.
    private static readonly TimeSpan GracePeriod = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interrupt() => _registrations =
        [PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle)];

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in _registrations)
            registration.Dispose();
        _source.Dispose();
    }

    private void Handle(PosixSignalContext signal)
    {
        // A second signal ends the process at once.
        signal.Cancel = !_source.IsCancellationRequested;
        _source.Cancel();
        Task.Delay(GracePeriod).ContinueWith(_ => Environment.Exit((int)ExitCode.Failure), TaskScheduler.Default);
    }
}
