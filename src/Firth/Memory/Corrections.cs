using Firth.Formats;
using Firth.Infrastructure;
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
    private readonly IPairReader _reader;
    private readonly Func<IDisposable> _useModel;
    private readonly Journal? _journal;
    private readonly (string Source, string Target) _languages;

    // Held by whoever changes the memory. Readers take its latest snapshot and no lock.
    private readonly Lock _changing = new();
    private readonly PairLearner _learner;
    private readonly AbsorbedCorrections? _absorbed;
    private volatile LearnedPairs _learned;
    private long _lastId;

    /// <param name="reader">Splits and links pairs as the model does.</param>
    /// <param name="languages">The model's source and target language.</param>
    /// <param name="modelPath">The model's file, or null to keep corrections in memory only.</param>
    /// <param name="useModel">Keeps the model mapped until its result is disposed.</param>
    /// <param name="absorbed">Those that the model was retrained on.</param>
    internal Corrections(
        IPairReader reader, (string Source, string Target) languages, string? modelPath, Func<IDisposable> useModel,
        AbsorbedCorrections? absorbed = null)
    {
        (_reader, _languages, _useModel, _absorbed) = (reader, languages, useModel, absorbed);
        _learner = new(reader, new(reader.SourceVocabulary), new(reader.TargetVocabulary));
        _learned = _learner.Snapshot();
        _journal = modelPath is null ? null : new(modelPath, languages);
        if (_journal is { HasChanged: true })
            Apply(_journal.ReadNews(wait: true));
    }

    /// <summary>The journal, which exists once something is learned. Null for a model that was not opened from a file.</summary>
    public string? Path => _journal?.Path;

    /// <summary>The corrections that have not been withdrawn, oldest first.</summary>
    public IReadOnlyList<Correction> All => [.. Latest().All.Select(pair => pair.Correction)];

    /// <summary>What to tell the user if the journal's last record was found damaged, and so is not among them. Otherwise null.</summary>
    public string? Warning { get; private set; }

    /// <summary>Learns a translation. It is on the disk when this returns. One that is in force already is not learned again.</summary>
    /// <exception cref="InputException">A side is empty or too long, or the journal is damaged.</exception>
    /// <exception cref="IOException">The journal can't be written. Nothing was learned.</exception>
    public Correction Learn(string source, string target) => LearnAll([new(source, target)])[0];

    /// <summary>Learns many translations, with their contexts and files, much faster than one by one: all of them, or none.</summary>
    /// <returns>A correction for each pair. For a pair that was in force already, it is the earlier one.</returns>
    /// <inheritdoc cref="Learn" path="/exception"/>
    public IReadOnlyList<Correction> LearnAll(
        IEnumerable<SentencePair> pairs, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default) =>
        LearnWithin(new(), pairs, progress, cancellation);

    /// <summary>Learns translations that apply only to one project, or only to their own messages.</summary>
    /// <inheritdoc cref="LearnAll" path="/returns|/exception"/>
    public IReadOnlyList<Correction> LearnWithin(
        CorrectionScope scope, IEnumerable<SentencePair> pairs, IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scope);
        ArgumentNullException.ThrowIfNull(pairs);
        if (scope.Project is { } project && string.IsNullOrWhiteSpace(project))
            throw new InputException("The project's name is empty. Give a name, or none to let the corrections apply everywhere.");

        DateTimeOffset now = Now();
        Correction[] offered = [.. pairs.Select(pair => new Correction(0, Clean(pair.Source, "source"), Clean(pair.Target, "target"), now)
        {
            Context = pair.Context is null or "" ? null : PairLearner.Clean(pair.Context),
            File = pair.File is null ? null : PairLearner.Clean(System.IO.Path.GetFileName(pair.File)),
            Scope = scope == new CorrectionScope() ? null : scope,
        })];

        using IDisposable lease = _useModel();
        var job = new Job { Progress = progress, Cancellation = cancellation };
        var linked = new Learned[offered.Length];
        job.For(offered.Length, index =>
        {
            job.Report("Learning", (double)index / offered.Length);
            linked[index] = _learner.Link(offered[index]);
        });

        Correction[] results = [];
        Change(() =>
        {
            (results, Learned[] fresh) = Repeats.Sift(linked, _learned, _reader, _lastId);
            return fresh;
        });
        return results;
    }

    /// <summary>Undoes a correction, as if it had never been learned. Its text stays in the journal.</summary>
    /// <returns>False if there is no such correction, or it was withdrawn before.</returns>
    public bool Withdraw(long id) => WithdrawAll([id]) > 0;

    /// <summary>Undoes many corrections at once, much faster than one by one.</summary>
    /// <returns>How many of them there were.</returns>
    /// <exception cref="InputException">The model was retrained on one of them. Nothing was withdrawn.</exception>
    public int WithdrawAll(IEnumerable<long> ids)
    {
        ArgumentNullException.ThrowIfNull(ids);
        HashSet<long> unwanted = [.. ids];
        if (Latest().All.FirstOrDefault(pair => pair.IsAbsorbed && unwanted.Contains(pair.Correction.Id)) is { } absorbed)
        {
            throw new InputException(
                Invariant($"The model was retrained on correction {absorbed.Correction.Id}, so nothing was withdrawn. ")
                + "Learn the right translation of its text instead.");
        }

        return Held(_learned).Any() ? Change(() => [.. Held(_learned).Select(id => new Withdrawn(id, Now()))]).Length : 0;

        IEnumerable<long> Held(LearnedPairs learned) => learned.All.Select(pair => pair.Correction.Id).Where(unwanted.Contains);
    }

    /// <summary>Writes the corrections as a TMX 1.4 file. If that fails, any earlier file of the name is intact.</summary>
    public void ExportTmx(string path) => AtomicFile.Write(path, ExportTmx);

    /// <summary>Writes the corrections as TMX 1.4 in UTF-8, and leaves the stream open.</summary>
    public void ExportTmx(Stream output) => ExportTmx(output, withReplaced: true);

    internal void ExportTmx(Stream output, bool withReplaced)
    {
        using StreamWriter writer = AtomicFile.TextWriterOver(output);
        LearnedPairs learned = Latest();
        HashSet<long> unwanted = withReplaced ? [] : Replaced();
        IEnumerable<int> pairs = Enumerable.Range(0, learned.Count).Where(pair => !unwanted.Contains(learned[pair].Correction.Id));
        TmxWriter.Write(writer, pairs.Select(learned.Text), _languages.Source, _languages.Target);
    }

    /// <summary>The ids of those whose message has been corrected again since. Plural forms that were learned at once all stand.</summary>
    internal HashSet<long> Replaced() =>
    [
        .. from message in Latest().All.GroupBy(pair => pair.Message)
           let last = message.Last()
           from pair in message.SkipLast(1)
           where last.Batch == 1 || (pair.Batch, pair.Correction.Time) != (last.Batch, last.Correction.Time)
           select pair.Correction.Id,
    ];

    /// <summary>Undoes a withdrawal. The journal only grows, so its message's later corrections move behind it, with new ids.</summary>
    internal Correction Restore(Correction withdrawn)
    {
        using IDisposable lease = _useModel();
        Learned linked = _learner.Link(withdrawn);
        return Change(() =>
        {
            long id = _lastId;
            LearnedPair[] later =
            [
                .. _learned.All.Where(pair => pair.Message == Repeats.MessageOf(withdrawn, _reader) && !pair.IsAbsorbed
                    && (pair.Correction.Time, pair.Correction.Id).CompareTo((withdrawn.Time, withdrawn.Id)) > 0),
            ];
            return
            [
                linked with { Correction = withdrawn with { Id = ++id } },
                .. later.Select(pair => RecordOf(pair, ++id)),
                .. later.Select(pair => new Withdrawn(pair.Correction.Id, Now())),
            ];
        }).OfType<Learned>().First().Correction;
    }

    /// <summary>What has been learned, by other processes too unless that would mean waiting.</summary>
    internal LearnedPairs Latest()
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

        return _learned;
    }

    /// <summary>Takes over another model's corrections as they are. It is for a model that has no journal.</summary>
    internal void Adopt(IEnumerable<LearnedPair> pairs) => Change(() => [.. pairs.Select(pair => RecordOf(pair, pair.Correction.Id))]);

    /// <summary>Adds the corrections to the journal of a model file, but for those that it holds already.</summary>
    internal void CopyTo(string modelPath)
    {
        var other = new Journal(modelPath, _languages);
        LearnedPairs learned = Latest();
        if (learned.Count == 0 || other.Path == Path)
            return;

        other.Append(news =>
        {
            long lastId = other.LastId;
            var held = news.Records.OfType<Learned>().Select(record => record.Correction with { Id = 0 }).ToHashSet();
            List<JournalRecord> copies = [];
            foreach (LearnedPair pair in learned.All.Where(pair => !held.Contains(pair.Correction with { Id = 0 })))
            {
                lastId = Math.Max(lastId + 1, pair.Correction.Id);
                copies.Add(RecordOf(pair, lastId));
            }

            return [.. copies];
        });
    }

    private static Learned RecordOf(LearnedPair pair, long id) =>
        new(pair.Correction with { Id = id }, pair.WordsHash, pair.Links) { Batch = pair.Batch };

    private static DateTimeOffset Now() => DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());

    private static string Clean(string text, string side)
    {
        ArgumentNullException.ThrowIfNull(text, side);
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException($"The correction's {side} is empty. Give both a text and its translation.");
        return text.Length <= PairLearner.LongestText ? PairLearner.Clean(text) : throw new InputException(
            Invariant($"The correction's {side} has over {PairLearner.LongestText:N0} characters. Learn each sentence."));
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
        _lastId = news.Records.Select(record => record.Id).Append(_lastId).Append(_journal?.LastId ?? 0).Max();
        Warning = _journal?.Tail?.Describe(_journal.Path) ?? Warning;
        HashSet<long> withdrawn = [.. news.Records.OfType<Withdrawn>().Select(record => record.Id)];
        if (news.StartsAfresh || withdrawn.Count > 0)
            _learner.Keep(correction => !news.StartsAfresh && !withdrawn.Contains(correction.Id));
        foreach (Learned record in news.Records.OfType<Learned>().Where(record => !withdrawn.Contains(record.Id)))
            _learner.Add(record, _absorbed?.Contains(record.Correction) == true);
        _learned = _learner.Snapshot();
    }
}
