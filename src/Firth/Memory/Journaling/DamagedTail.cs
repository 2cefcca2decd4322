using System.Buffers.Text;
using Firth.Storage;

namespace Firth.Memory.Journaling;

/// <summary>
/// An unfinished last line of a journal that fails its checksum. A crash leaves one, which was never acknowledged, but so does damage
/// to a record that was. The two look alike, so neither is dropped in silence.
/// </summary>
/// <param name="Line">Its line number.</param>
/// <param name="Bytes">What is left of it.</param>
internal sealed record DamagedTail(long Line, byte[] Bytes)
{
    // An id further than this past the last sound one is part of the damage.
    private const int MostIdsSkipped = 1_000_000;

    public static string PathBeside(string journal) => $"{journal}.damaged";

    /// <summary>The id that it may have had, which no other correction must get.</summary>
    public long IdAfter(long lastId) =>
        Bytes.AsSpan().StartsWith("learn\t"u8) && Utf8Parser.TryParse(Bytes.AsSpan("learn\t".Length), out long id, out _)
            && id > lastId && id - lastId <= MostIdsSkipped
                ? id
                : lastId + 1;

    public string Describe(string journal) => FormattableString.Invariant($"{journal}, line {Line}: the last record is damaged or ")
        + $"unfinished, and is not used. Its text is moved to {PathBeside(journal)} when the journal is next written: "
        + "learn it again if you need it.";

    /// <summary>Adds it to the file beside the journal, and has it on the disk before returning.</summary>
    public void KeepAside(string journal)
    {
        using FileStream file = LockedFile.Open(PathBeside(journal), LockedFile.ForWriting(like: journal));
        file.Seek(0, SeekOrigin.End);
        new NamedOutput(file, file.Name).Write([.. Bytes, (byte)'\n']);
        file.Flush(flushToDisk: true);
    }
}
