using System.IO.Compression;

namespace Firth.Input;

/// <summary>
/// Unpacks gzip, and refuses data that is damaged, cut short or out of all proportion to its size.
/// <para>
/// <see cref="GZipStream"/> takes a file that was cut short for a whole one. So a gzip member of our own is fed in after the
/// last byte: it unpacks to its marker only if the member before it ended properly.
/// </para>
/// </summary>
internal sealed class CheckedGzipStream : ForwardStream
{
    private readonly string _name;
    private readonly MarkedSource _source;
    private readonly GZipStream _gzip;
    private long _expanded;
    private bool _ended;

    public CheckedGzipStream(Stream compressed, string name)
    {
        _name = name;
        _source = new(compressed);
        _gzip = new(_source, CompressionMode.Decompress);
    }

    private static ReadOnlySpan<byte> Marker => "$"u8;

    public override int Read(Span<byte> buffer)
    {
        if (_ended)
            return 0;
        try
        {
            int count = _gzip.Read(buffer);
            if (!_source.IsPastEnd)
            {
                InputLimits.CheckExpansion(_name, _source.Consumed, _expanded += count);
                return count;
            }

            _ended = true;
            return buffer[..count].SequenceEqual(Marker) && _gzip.ReadByte() < 0 ? 0 : throw new InvalidDataException();
        }
        catch (InvalidDataException error)
        {
            throw InputException.In(_name, "the gzip data is damaged or cut short. Copy or download the file again.", error);
        }
    }

    protected override void Dispose(bool disposing)
    {
        _gzip.Dispose();
        _source.Dispose();
        base.Dispose(disposing);
    }

    private sealed class MarkedSource(Stream compressed) : ForwardStream
    {
        private MemoryStream? _lastMember;

        public long Consumed { get; private set; }

        public bool IsPastEnd => _lastMember is not null;

        public override int Read(Span<byte> buffer)
        {
            int count = IsPastEnd ? 0 : compressed.Read(buffer);
            Consumed += count;
            return count > 0 ? count : (_lastMember ??= PackMarker()).Read(buffer);
        }

        protected override void Dispose(bool disposing)
        {
            compressed.Dispose();
            base.Dispose(disposing);
        }

        private static MemoryStream PackMarker()
        {
            var packed = new MemoryStream();
            using (var gzip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
                gzip.Write(Marker);
            packed.Position = 0;
            return packed;
        }
    }
}
