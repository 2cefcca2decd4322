using System.Text;
using Firth.Formats;

namespace Firth.Input;

/// <summary>
/// Decoded text with a window in which to look ahead, and its lines.
/// <para>
/// A line ends at LF or CRLF. A lone CR, U+0085 or U+2028 is part of its line, or else line N would not stay line N; only a
/// file without any LF has CR line ends.
/// </para>
/// </summary>
internal sealed class TextInput(ByteInput bytes, InputOptions options, Encoding? declared = null)
{
    private const int BlockRoom = ByteInput.WindowSize + 4;

    /// <summary>How far to look for an LF before deciding that there is none.</summary>
    private const int LineFeedHorizon = 1 << 20;

    private readonly TextDecoder _decoder = new(bytes, options, declared);
    private char[] _buffer = new char[2 * BlockRoom];
    private int _start;
    private int _end;
    private bool _hasCarriageReturnEnds;

    public string Name => bytes.Name;

    /// <inheritdoc cref="TextDecoder.Encoding"/>
    public Encoding Encoding => _decoder.Encoding;

    public bool HasMark => _decoder.HasMark;

    /// <summary>The number of the line that <see cref="ReadLine"/> last returned.</summary>
    public long Line { get; private set; }

    /// <summary>The characters that have been decoded and not consumed.</summary>
    public ReadOnlySpan<char> Window => _buffer.AsSpan(_start.._end);

    /// <summary>Reads text that was decoded already, so that offsets and lines refer to that string.</summary>
    public static TextInput Of(string text, string name) =>
        new(ByteInput.Over(new MemoryStream([.. "\uFEFF"u8, .. Encoding.UTF8.GetBytes(text)]), name), InputOptions.Default);

    /// <summary>Adds the next block to the window. Returns false at the end.</summary>
    public bool Extend()
    {
        if (_buffer.Length - _end < BlockRoom)
        {
            char[] next = Window.Length + BlockRoom > _buffer.Length ? new char[2 * _buffer.Length] : _buffer;
            Window.CopyTo(next);
            (_buffer, _start, _end) = (next, 0, _end - _start);
        }

        int count = _decoder.Read(_buffer.AsSpan(_end));
        _end += count;
        return count > 0;
    }

    /// <summary>The window, after waiting until it holds <paramref name="count"/> characters or all that remain.</summary>
    public ReadOnlySpan<char> Peek(int count)
    {
        while (Window.Length < count && Extend())
        {
        }

        return Window;
    }

    public void Consume(int count) => _start += count;

    public string? ReadLine()
    {
        for (int searched = 0; ;)
        {
            int found = _hasCarriageReturnEnds ? Window[searched..].IndexOf('\r') : Window[searched..].IndexOf('\n');
            if (found >= 0)
                return TakeLine(searched + found, searched + found + 1);

            searched = Window.Length;
            bool ended = searched <= InputLimits.RecordLength && !Extend();
            if (Line == 0 && !_hasCarriageReturnEnds && (ended || searched > LineFeedHorizon) && Window[..searched].Contains('\r'))
                (_hasCarriageReturnEnds, searched) = (true, 0);
            else if (ended || searched > InputLimits.RecordLength)
                return TakeLastLine();
        }
    }

    /// <summary>All that remains, exactly as it stands.</summary>
    public string ReadAll()
    {
        var all = new StringBuilder();
        for (; !Peek(1).IsEmpty; Consume(Window.Length))
            all.Append(Window);
        return all.ToString();
    }

    public IEnumerable<string> ReadLines()
    {
        while (ReadLine() is { } line)
            yield return line;
    }

    private string? TakeLastLine()
    {
        // DOS ended its files with Ctrl-Z.
        int length = Window.TrimEnd('\u001A').Length;
        return length == 0 ? null : TakeLine(length, Window.Length);
    }

    private string TakeLine(int length, int consumed)
    {
        Line++;
        if (length > InputLimits.RecordLength)
            throw InputLimits.TooLong(Name, Line, "line");

        // Files that were joined end to end keep a byte-order mark at each seam.
        ReadOnlySpan<char> line = Window[..length].TrimEnd('\r').TrimStart('\uFEFF').TrimStart('\n');
        Consume(consumed);
        return new(line);
    }
}
