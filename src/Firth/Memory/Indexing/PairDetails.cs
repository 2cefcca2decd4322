using System.Text;
using Firth.Storage;
using Firth.Text;

namespace Firth.Memory.Indexing;

/// <summary>The context, file and date of each training pair. What no pair has takes no room.</summary>
internal sealed class PairDetails(Jagged<byte>? contexts, Jagged<char>? fileNames, FlatArray<int>? files, FlatArray<long>? dates)
{
    private const long NoDate = long.MinValue;

    /// <summary>The number of each pair's file, or nothing if all are from one.</summary>
    public ReadOnlySpan<int> Files => files is { } numbers ? numbers.Span : [];

    public static PairDetails Read(Container file, string name) => new(
        file.HasAny($"{name}/context") ? Jagged<byte>.Read(file, $"{name}/context") : null,
        file.Has($"{name}/files") ? Jagged<char>.Read(file, $"{name}/file-names") : null,
        file.Has($"{name}/files") ? file.Get<int>($"{name}/files") : default(FlatArray<int>?),
        file.Has($"{name}/dates") ? file.Get<long>($"{name}/dates") : default(FlatArray<long>?));

    public void Write(ContainerWriter file, string name)
    {
        contexts?.Write(file, $"{name}/context");
        fileNames?.Write(file, $"{name}/file-names");
        if (files is { } numbers)
            file.Add($"{name}/files", numbers);
        if (dates is { } seconds)
            file.Add($"{name}/dates", seconds);
    }

    public SentencePair AddTo(SentencePair text, int pair) => text with
    {
        Context = contexts is not null && !contexts[pair].IsEmpty ? Encoding.UTF8.GetString(contexts[pair]) : null,
        File = fileNames is not null && fileNames[Files[pair]] is [_, ..] name ? new(name) : null,
        Date = dates is { } seconds && seconds[pair] != NoDate ? DateTimeOffset.FromUnixTimeSeconds(seconds[pair]) : null,
    };

    public PairDetails Subset(int[] pairs) => new(contexts?.Subset(pairs), fileNames, Pick(files, pairs), Pick(dates, pairs));

    private static FlatArray<T>? Pick<T>(FlatArray<T>? values, int[] pairs)
        where T : unmanaged => values is { } all ? new FlatArray<T>(Array.ConvertAll(pairs, pair => all[pair])) : default(FlatArray<T>?);

    internal sealed class Builder
    {
        private readonly Jagged<byte>.Builder _contexts = new();
        private readonly OrderedDictionary<string, int> _paths = [];
        private readonly List<int> _files = [];
        private readonly List<long> _dates = [];
        private bool _hasContexts;

        public void Add(SentencePair pair)
        {
            _contexts.Add(Encoding.UTF8.GetBytes(pair.Context ?? ""));
            _hasContexts |= pair.Context is not null;
            _paths.TryAdd(pair.File ?? "", _paths.Count);
            _files.Add(_paths[pair.File ?? ""]);
            _dates.Add(pair.Date?.ToUnixTimeSeconds() ?? NoDate);
        }

        public PairDetails Build() => new(
            _hasContexts ? _contexts.Build() : null,
            _paths.Count > 1 ? Jagged.OfStrings(Shortened([.. _paths.Keys])) : null,
            _paths.Count > 1 ? new FlatArray<int>([.. _files]) : default(FlatArray<int>?),
            _dates.Exists(date => date != NoDate) ? new FlatArray<long>([.. _dates]) : default(FlatArray<long>?));

        /// <summary>
        /// Only as much of each path as tells it from the others, so that a model does not depend on where it was trained.
        /// </summary>
        private static IEnumerable<string> Shortened(string[] paths)
        {
            ILookup<string, string[]> namesakes = paths.Select(Steps).ToLookup(steps => steps[^1]);
            return paths.Select(Steps).Select(steps => string.Join('/', steps.TakeLast(1 + namesakes[steps[^1]]
                .Where(other => !other.SequenceEqual(steps))
                .Select(other => Enumerable.Reverse(other).Zip(Enumerable.Reverse(steps)).TakeWhile(two => two.First == two.Second).Count())
                .DefaultIfEmpty().Max())));

            static string[] Steps(string path) => path.Split('/', '\\');
        }
    }
}
