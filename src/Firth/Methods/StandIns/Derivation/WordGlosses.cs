using System.Runtime.InteropServices;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Methods.StandIns.Derivation;

/// <summary>
/// What each source word of an aligned corpus translates to. This covers more words than the rules do. A word has no rule of its
/// own if it always shares a target word with a neighbour, and then its links tell; or if it was never linked, and then the target
/// words that keep it company do.
/// </summary>
/// <param name="texts">Runs of target words, joined by spaces.</param>
/// <param name="shares">For each source word, its main texts with their shares, best first.</param>
internal sealed class WordGlosses(Jagged<char> texts, Jagged<Weighted> shares)
{
    private const int LongestRun = 4;
    private const int MostKept = 3;
    private const float LeastShare = 0.1f;
    private const int OccurrencesRead = 50;

    public ReadOnlySpan<Weighted> this[int word] => shares[word];

    public static WordGlosses Collect(AlignedCorpus corpus, Job job)
    {
        var collector = new Collector(corpus);
        var shares = new Jagged<Weighted>.Builder();
        for (int word = 0; word < corpus.Source.Vocabulary.Count; word++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            shares.Add(collector.GlossesOf(word));
        }

        return new(collector.Texts.Build(), shares.Build());
    }

    public static WordGlosses Read(Container file, string name) =>
        new(Jagged<char>.Read(file, $"{name}/texts"), Jagged<Weighted>.Read(file, $"{name}/shares"));

    public void Write(ContainerWriter file, string name)
    {
        texts.Write(file, $"{name}/texts");
        shares.Write(file, $"{name}/shares");
    }

    public ReadOnlySpan<char> Text(int id) => texts[id];

    private sealed class Collector(AlignedCorpus corpus)
    {
        private readonly Concordance _concordance = new(corpus.Source, OccurrencesRead);
        private readonly int[] _sourceCounts = corpus.Source.CountWords(), _targetCounts = corpus.Target.CountWords();
        private readonly Dictionary<ulong, int> _textIds = [];
        private readonly Arena<Run> _runs = new();
        private readonly SparseAccumulator _company = new(corpus.Target.Vocabulary.Count);

        public Jagged<char>.Builder Texts { get; } = new();

        public Weighted[] GlossesOf(int word)
        {
            ReadOnlySpan<Occurrence> read = _concordance[word];
            _runs.Clear();
            foreach (Occurrence occurrence in read)
                CountRun(word, occurrence);
            int linked = 0;
            foreach (Run run in _runs.Span)
                linked += run.Count;
            if (read.Length > 1 && 4 * linked < read.Length && ByCompany(word, read) is [_, ..] companions)
                return companions;

            _runs.Span.Sort(static (one, other) => (other.Count, one.Start).CompareTo((one.Count, other.Start)));
            float total = Math.Max(linked, read.Length / 2f);
            int kept = 0;
            while (kept < Math.Min(MostKept, _runs.Count) && _runs[kept].Count >= LeastShare * total)
                kept++;
            return Array.ConvertAll(_runs.Slice(0, kept).ToArray(), run => new Weighted(TextOf(Words(run)), run.Count / total));
        }

        /// <summary>Counts the target words that a token is linked to, if they are an unbroken run.</summary>
        private void CountRun(int word, Occurrence token)
        {
            (int first, int last, int length) = (0, 0, 0);
            foreach (Link link in corpus.Links[token.Sentence])
            {
                if (link.Source == token.Position)
                    (first, last) = (length++ == 0 ? link.Target : first, link.Target);
            }

            if (length is 0 or > LongestRun || last - first >= length)
                return;
            var found = new Run(corpus.Target.Sentences.Starts[token.Sentence] + first, length, 1);
            if (!CanTranslate(word, Words(found)))
                return;
            foreach (ref Run run in _runs.Span)
            {
                if (!Words(run).SequenceEqual(Words(found)))
                    continue;
                run.Count++;
                return;
            }

            _runs.Add(found);
        }

        /// <summary>The target words with the highest Dice coefficients. One that is linked to something else counts half.</summary>
        private Weighted[] ByCompany(int source, ReadOnlySpan<Occurrence> tokens)
        {
            int frequency = _sourceCounts[source];
            foreach (Occurrence token in tokens)
            {
                ReadOnlySpan<int> target = corpus.Target[token.Sentence];
                bool[] isTaken = new bool[target.Length];
                foreach (Link link in corpus.Links[token.Sentence])
                    isTaken[link.Target] |= link.Source != token.Position;
                for (int place = 0; place < target.Length; place++)
                {
                    if (!target[..place].Contains(target[place]) && CanTranslate(source, [target[place]]))
                        _company.Add(target[place], isTaken[place] ? 0.5f : 1);
                }
            }

            // The first shared sentence does not count, since any word of it might be there by chance.
            float scale = 2f * frequency / tokens.Length;
            Span<Weighted> dice = _company.Take();
            foreach (ref Weighted word in dice)
                word = word with { Weight = scale * (word.Weight - 1) / (frequency + _targetCounts[word.Id]) };
            return [.. dice.KeepHeaviest(MostKept).ToArray()
                .Where(word => word.Weight >= LeastShare)
                .OrderByDescending(word => word.Weight)
                .Select(word => new Weighted(TextOf([word.Id]), Math.Min(1, word.Weight)))];
        }

        // A link to a placeholder, or from a word to mere punctuation, is a slip, and a guess built on it would lose the word.
        private bool CanTranslate(int source, ReadOnlySpan<int> target)
        {
            bool isEnough = IsPunctuation(corpus.Source.Vocabulary.Spelling(source));
            foreach (int word in target)
            {
                ReadOnlySpan<char> spelling = corpus.Target.Vocabulary.Spelling(word);
                if (ModelWords.IsClassWord(spelling))
                    return false;
                isEnough |= !IsPunctuation(spelling);
            }

            return isEnough;

            static bool IsPunctuation(ReadOnlySpan<char> word) =>
                word is [var first, ..] && char.IsPunctuation(first) && !word.ContainsAnyExcept(first);
        }

        private ReadOnlySpan<int> Words(Run run) => corpus.Target.Sentences.Items.Slice(run.Start, run.Length);

        private int TextOf(ReadOnlySpan<int> words)
        {
            ref int id = ref CollectionsMarshal.GetValueRefOrAddDefault(_textIds, Hash.Of(words), out bool isKnown);
            if (!isKnown)
            {
                id = Texts.Count;
                Texts.Add(string.Join(' ', Array.ConvertAll(words.ToArray(), word => corpus.Target.Vocabulary[word])));
            }

            return id;
        }
    }

    /// <summary>Some target words, by their place in the corpus, and how often a word was linked to them.</summary>
    private record struct Run(int Start, int Length, int Count);
}
