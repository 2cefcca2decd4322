namespace Firth.Tests.Formats;

internal static class Mutations
{
    private static readonly byte[] Syntax = [.. "<>/&;\"'\\=[]{}#,\t\r\n !?-0"u8, 0, 0xFF, 0x7F];

    /// <summary>Seeded copies of a file, each with up to four bytes or stretches changed, dropped or repeated.</summary>
    public static IEnumerable<byte[]> Of(byte[] sample, int count)
    {
        var random = new Random(sample.Length);
        for (int i = 0; i < count; i++)
        {
            byte[] bytes = sample;
            for (int changes = random.Next(1, 5); changes > 0 && bytes.Length > 0; changes--)
            {
                int at = random.Next(bytes.Length), end = Math.Min(bytes.Length, at + random.Next(1, 40)), other = random.Next(
                    bytes.Length);
                bytes = random.Next(9) switch
                {
                    0 => bytes[..at],
                    1 or 2 => [.. bytes[..at], .. bytes[end..]],
                    3 or 4 => [.. bytes[..other], .. bytes[at..end], .. bytes[other..]],
                    5 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                    _ => [.. bytes[..at], Syntax[random.Next(Syntax.Length)], .. bytes[(at + 1)..]],
                };
            }

            yield return bytes;
        }
    }
}
