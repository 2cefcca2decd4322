using Firth.Formats;

namespace Firth.Input;

/// <summary>Reads lines of text, gzipped or not, in any encoding. See <see cref="TextInput"/> for the rules.</summary>
internal static class TextFile
{
    public static IEnumerable<string> ReadLines(string path, InputOptions? options = null) =>
        ReadLines(() => ByteInput.Open(path), options);

    /// <summary>Delivers each line as soon as it has arrived, and leaves the stream open.</summary>
    public static IEnumerable<string> ReadLines(Stream stream, string name, InputOptions? options = null) =>
        ReadLines(() => ByteInput.Over(stream, name), options);

    private static IEnumerable<string> ReadLines(Func<ByteInput> open, InputOptions? options)
    {
        using ByteInput bytes = open();
        var text = new TextInput(bytes, options ?? InputOptions.Default);
        while (text.ReadLine() is { } line)
            yield return line;
    }
}
