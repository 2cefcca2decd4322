using System.Text;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Memory.Journaling;
using Firth.Storage;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Learning;

/// <summary>
/// The corrections that a model has learned. Each affects the very next translation, of other sentences too. They are kept in a
/// journal beside the model's file, which several threads and processes may share. A translation never waits for learning.
/// </summary>
public sealed class Corrections
{
    /// <summary>The most characters on either side of a correction.</summary>
    internal const int LongestText = 100_000;

    private const int PairsPerFlush = 256;

    private readonly IPairReader _reader;
    private readonly Func<IDisposable> _useModel;
    private readonly Journal? _journal;
    private readonly (string Source, string Target) _languages;

    // Held by whoever changes the memory. Readers take its latest snapshot and no lock.
    private readonly Lock _changing = new();
    private readonly CorrectionMemory _memory;
    private long _lastId;

    /// <param name="reader">Splits and links pairs as the model does.</param>
    /// <param name="languages">The model's source and target language.</param>
    /// <param name="modelPath">The model's file, or null to keep corrections in memory only.</param>
    /// <param name="useModel">Keeps the model mapped until its result is disposed.</param>
    internal Corrections(IPairReader reader, (string Source, string Target) languages, string? modelPath, Func<IDisposable> useModel)
    {
        (_reader, _languages, _useModel, _memory) = (reader, languages, useModel, new(reader));
        _journal = modelPath is null ? null : new(modelPath, languages);
        if (_journal is { HasChanged: true })
            Apply(_journal.ReadNews(wait: true));
    }

    /// <summary>The journal, which exists once something is learned. Null for a model that was not opened from a file.</summary>
    public string? Path => _journal?.Path;

    /// <summary>The corrections that have not been withdrawn, oldest first.</summary>
    public IReadOnlyList<Correction> All => [.. Latest().Pairs.Select(pair => pair.Correction)];

    /// <summary>Learns a translation. It is on the disk when this returns.</summary>
    /// <exception cref="InputException">A side is empty or too long, or the journal is damaged.</exception>
    /// <exception cref="IOException">The journal can't be written. Nothing was learned.</exception>
    public Correction Learn(string source, string target) => Commit([Link(new(source, target))])[0];

    /// <summary>
    /// Learns many translations, much faster than one by one. If it fails, those before some point have been learned.
    /// </summary>
    /// <inheritdoc cref="Learn" path="/exception"/>
    public IReadOnlyList<Correction> LearnAll(
        IEnumerable<SentencePair> pairs, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        var job = new Job { Progress = progress, Cancellation = cancellation };
        SentencePair[] all = [.. pairs];
        List<Correction> learned = [];
        foreach (SentencePair[] batch in all.Chunk(PairsPerFlush))
        {
            job.Report("Learning", (double)learned.Count / all.Length);
            learned.AddRange(Commit(Array.ConvertAll(batch, Link)));
        }

        return learned;
    }

    /// <summary>Undoes a correction, as if it had never been learned. Its text stays in the journal.</summary>
    /// <returns>False if there is no such correction, or it was withdrawn before.</returns>
    public bool Withdraw(long id) => Latest().Holds(id)
        && Change(() => _memory.Snapshot.Holds(id) ? [new Withdrawn(id, Now())] : []).Length > 0;

    /// <summary>Writes the corrections as a TMX 1.4 file. If that fails, any earlier file of the name is intact.</summary>
    public void ExportTmx(string path) => AtomicFile.Write(path, ExportTmx);

    /// <summary>Writes the corrections as TMX 1.4 in UTF-8, and leaves the stream open.</summary>
    public void ExportTmx(Stream output)
    {
        using StreamWriter writer = AtomicFile.TextWriterOver(output);
        TmxWriter.Write(writer, All.Select(one => new SentencePair(one.Source, one.Target)), _languages.Source, _languages.Target);
    }

    /// <summary>What has been learned, by other processes too unless that would mean waiting.</summary>
    internal MemorySnapshot Latest()
    {
        if (_journal is { HasChanged: true } && _changing.TryEnter())
        {
            try
            {
                using IDisposable lease = _useModel();
                Apply(_journal.ReadNews(wait: false));
            }
            catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
            {
                // Translation goes on with what it has. The next attempt to learn, or to open the model, reports the fault.
            }
            finally
            {
                _changing.Exit();
            }
        }

        return _memory.Snapshot;
    }

    /// <summary>Adds the corrections to the journal of a model file, but for those that it holds already.</summary>
    internal void CopyTo(string modelPath)
    {
        var other = new Journal(modelPath, _languages);
        MemorySnapshot snapshot = Latest();
        if (snapshot.IsEmpty || other.Path == Path)
            return;

        other.Append(news =>
        {
            long lastId = news.Records.Select(record => record.Id).DefaultIfEmpty().Max();
            var held = news.Records.OfType<Learned>().Select(record => record.Correction with { Id = 0 }).ToHashSet();
            List<JournalRecord> copies = [];
            foreach (LearnedPair pair in snapshot.Pairs.Where(pair => !held.Contains(pair.Correction with { Id = 0 })))
            {
                lastId = Math.Max(lastId + 1, pair.Correction.Id);
                copies.Add(new Learned(pair.Correction with { Id = lastId }, pair.WordsHash, pair.Links));
            }

            return [.. copies];
        });
    }

    private static DateTimeOffset Now() => DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());

    private static string Clean(string text, string side)
    {
        ArgumentNullException.ThrowIfNull(text, side);
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException($"The correction's {side} is empty. Give both a text and its translation.");
        if (text.Length > LongestText)
            throw new InputException(Invariant($"The correction's {side} has over {LongestText:N0} characters. Learn each sentence."));

        // Half a surrogate pair would not come back from the journal as it went in.
        return Nfc.Of(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))).Trim();
    }

    private Learned Link(SentencePair pair)
    {
        (string source, string target) = (Clean(pair.Source, "source"), Clean(pair.Target, "target"));
        using IDisposable lease = _useModel();
        TokenPair tokens = _reader.Split(source, target);
        return new(new(Id: 0, source, target, Now()), tokens.WordsHash, _reader.Link(tokens));
    }

    private Correction[] Commit(Learned[] linked)
    {
        JournalRecord[] written = Change(() =>
            [.. linked.Select((record, index) => record with { Correction = record.Correction with { Id = _lastId + 1 + index } })]);
        return Array.ConvertAll(written, record => ((Learned)record).Correction);
    }

    /// <summary>Catches up with the journal, and while no one else can write, asks what to add to it.</summary>
    private JournalRecord[] Change(Func<JournalRecord[]> decide)
    {
        using IDisposable lease = _useModel();
        lock (_changing)
        {
            JournalRecord[] records = _journal is null ? decide() : _journal.Append(news =>
            {
                Apply(news);
                return decide();
            });
            Apply(new(records));
            return records;
        }
    }

    private void Apply(JournalNews news)
    {
        foreach (JournalRecord record in news.Records)
            _lastId = Math.Max(_lastId, record.Id);
        HashSet<long> withdrawn = [.. news.Records.OfType<Withdrawn>().Select(record => record.Id)];
        if (news.StartsAfresh)
            _memory.Keep(_ => false);
        else if (withdrawn.Count > 0)
            _memory.Keep(correction => !withdrawn.Contains(correction.Id));

        foreach (Learned record in news.Records.OfType<Learned>().Where(record => !withdrawn.Contains(record.Id)))
        {
            // Stored links save aligning every pair at each start, unless a retrained model splits the text differently.
            TokenPair tokens = _reader.Split(record.Correction.Source, record.Correction.Target);
            _memory.Add(record.Fits(tokens) ? record : new(record.Correction, tokens.WordsHash, _reader.Link(tokens)), tokens);
        }

        _memory.Publish();
    }
}
