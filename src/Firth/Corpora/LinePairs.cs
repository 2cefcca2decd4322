using System.IO.Hashing;
using System.Runtime.InteropServices;
using Firth.Input;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Formats;

/// <summary>Two files that translate each other line by line. Both are surveyed before a pair is given out.</summary>
internal static class LinePairs
{
    public static IEnumerable<SentencePair> Read(string sourcePath, string targetPath, InputOptions options)
    {
        var source = new Side(sourcePath, options);
        var target = new Side(targetPath, options);
        int count = source.Lengths.Count == target.Lengths.Count ? source.Lengths.Count : source.LastFilledLine;
        if (source.Lengths.Count != target.Lengths.Count && source.LastFilledLine != target.LastFilledLine)
        {
            throw new InputException(
                Invariant($"{sourcePath} has {source.LastFilledLine} lines, but {targetPath} has {target.LastFilledLine}. ")
                + "Line N of one must translate line N of the other: find the lines that were lost or split.");
        }

        if (source.LastFilledLine > 0 && source.Digest == target.Digest)
            options.Warn($"{sourcePath} and {targetPath} hold the same text. Did you give the same file twice?");
        else if (ShiftDetector.Find(source.Lengths, target.Lengths) is { } shift)
            options.Warn($"{sourcePath} and {targetPath} {shift}");
        return source.Lines.Zip(target.Lines).Take(count)
            .Select((sides, line) => new SentencePair(Nfc.Of(sides.First), Nfc.Of(sides.Second)) { File = sourcePath, Line = line + 1 });
    }

    private sealed class Side
    {
        public Side(string path, InputOptions options)
        {
            using ByteInput bytes = ByteInput.Open(path);

            // A pipe cannot be read twice.
            List<string>? kept = bytes.IsLive ? [] : null;
            var digest = new XxHash3();
            foreach (string line in new TextInput(bytes, options).ReadLines())
            {
                kept?.Add(line);
                Lengths.Add(line.Length);
                digest.Append(MemoryMarshal.AsBytes(line.AsSpan()));
                if (!string.IsNullOrWhiteSpace(line))
                    LastFilledLine = Lengths.Count;
            }

            Digest = digest.GetCurrentHashAsUInt64();
            Lines = kept ?? TextFile.ReadLines(path, options with { Progress = null });
        }

        public IEnumerable<string> Lines { get; }

        public List<int> Lengths { get; } = [];

        public int LastFilledLine { get; }

        public ulong Digest { get; }
    }
}
