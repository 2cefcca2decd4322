using System.Globalization;
using System.IO.Compression;
using System.Text;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.LanguageModels;

/// <summary>Writes a model in the ARPA text format, with numbers that read back exactly.</summary>
internal static class ArpaWriter
{
    private const string Stage = "Writing the language model";

    // A section is cut by first word into pieces that are formatted side by side.
    private const int PiecesPerSection = 512;
    private const int PiecesPerBatch = 8;

    /// <summary>Writes a file atomically, gzipped if its name ends in .gz.</summary>
    public static void Write(NgramModel model, Vocabulary vocabulary, string path, Job job) => AtomicFile.Write(path, stream =>
    {
        using Stream? packed = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
            ? new GZipStream(stream, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true)
            : null;
        Write(model, vocabulary, packed ?? stream, job);
    });

    public static void Write(NgramModel ngrams, Vocabulary vocabulary, Stream stream, Job job)
    {
        NgramTable<Cell> model = ngrams.Widened();
        WriteLine("\\data\\");
        for (int length = 1; length <= model.Order; length++)
            WriteLine($"ngram {length}={model.Counts[length - 1]}");

        Jagged<byte> spellings = Spell(vocabulary);
        Cell[] unigrams = [.. model.SlotsOf(model.EmptyState).ToArray().Where(slot => slot.IsArc)];

        // In order of key, the table is read from start to end, and the frequent words are spread over the pieces.
        Cell[] byKey = [.. unigrams.OrderBy(arc => arc.Key)];
        int wordsPerPiece = Math.Max(16, unigrams.Length / PiecesPerSection);
        Piece[] pieces = [.. Enumerable.Range(0, PiecesPerBatch).Select(_ => new Piece(model, spellings))];
        for (int length = 1; length <= model.Order; length++)
        {
            job.Report(Stage, (length - 1.0) / model.Order);
            WriteLine($"\n\\{length}-grams:");
            foreach (Cell[][] batch in (length == 1 ? unigrams : byKey).Chunk(wordsPerPiece).Chunk(PiecesPerBatch))
            {
                job.For(batch.Length, piece => pieces[piece].Format(batch[piece], length));
                foreach (Piece piece in pieces.AsSpan(0, batch.Length))
                    stream.Write(piece.Text);
            }
        }

        WriteLine("\n\\end\\");

        void WriteLine(string line) => stream.Write(Encoding.UTF8.GetBytes(line + "\n"));
    }

    private static Jagged<byte> Spell(Vocabulary vocabulary)
    {
        var spellings = new Jagged<byte>.Builder();
        for (int word = 0; word < vocabulary.Count; word++)
        {
            string spelling = vocabulary[word];
            spellings.Add(Encoding.UTF8.GetBytes(word < Vocabulary.FirstWord ? spelling : ReservedWords.Escape(spelling)));
        }

        return spellings.Build();
    }

    /// <summary>Formats the n-grams of one length that start with given words.</summary>
    private sealed class Piece(NgramTable<Cell> model, Jagged<byte> spellings)
    {
        private const int NumberRoom = 16;

        private readonly Arena<byte> _text = new();
        private readonly Arena<byte> _context = new();

        public ReadOnlySpan<byte> Text => _text.Span;

        public void Format(Cell[] firstWords, int length)
        {
            _text.Clear();
            Descend(firstWords, 1, length);
        }

        private void Descend(ReadOnlySpan<Cell> slots, int depth, int length)
        {
            int contextEnd = _context.Count;
            foreach (Cell arc in slots)
            {
                if (arc.IsArc && depth == length)
                {
                    AddLine(arc, length);
                }
                else if (arc.IsArc && model.ContextLength(arc.Next) == depth)
                {
                    _context.AddRange(spellings[arc.Word]);
                    _context.Add((byte)' ');
                    Descend(model.SlotsOf(arc.Next), depth + 1, length);
                    _context.Truncate(contextEnd);
                }
            }
        }

        private void AddLine(Cell arc, int length)
        {
            AddNumber(arc.Weight);
            _text.Add((byte)'\t');
            _text.AddRange(_context.Span);
            _text.AddRange(spellings[arc.Word]);
            if (length < model.Order)
            {
                _text.Add((byte)'\t');
                AddNumber(model.BackOffTo(arc.Next, length - 1));
            }

            _text.Add((byte)'\n');
        }

        private void AddNumber(float value)
        {
            value.TryFormat(_text.Extend(NumberRoom), out int written, provider: CultureInfo.InvariantCulture);
            _text.Truncate(_text.Count - NumberRoom + written);
        }
    }
}
