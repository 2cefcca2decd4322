using Firth.Formats;
using Firth.Input;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>A file's bytes, and what they are opened for.</summary>
/// <param name="Name">Its path, or what messages call it.</param>
/// <param name="Bytes">Its content, which is disposed with it.</param>
/// <param name="From">The language of its text, or an empty string if that is not known.</param>
/// <param name="To">The language of the translation, likewise. Units have the plural forms of this one.</param>
/// <param name="Options">The encoding, and where to report.</param>
internal sealed record DocumentFile(string Name, Spool Bytes, string From, string To, InputOptions Options) : IDisposable
{
    /// <summary>Reads and closes the input.</summary>
    public static DocumentFile Read(ByteInput input, string from, string to, InputOptions options)
    {
        using (input)
            return new(input.Name, Spool.Of(input), from, to, options);
    }

    /// <summary>Other content that Firth has written itself, and so needs neither help nor remarks to be read.</summary>
    public DocumentFile With(Spool written) => this with { Bytes = written, Options = InputOptions.Default };

    public DocumentFile With(ReadOnlySpan<byte> written)
    {
        var spool = new Spool();
        spool.Append(written);
        return With(spool);
    }

    public ByteInput OpenBytes() => ByteInput.Over(Bytes.OpenRead(), Name, isLive: false);

    public void Warn(long line, string message) =>
        Options.Warn(line > 0 ? Invariant($"{Name}, line {line}: {message}") : $"{Name}: {message}");

    public void Dispose() => Bytes.Dispose();
}
