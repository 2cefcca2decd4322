using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Sentences;

/// <summary>A <see cref="StemLexicon"/> for each direction.</summary>
internal sealed record LexiconPair(StemLexicon Forward, StemLexicon Backward);

/// <summary>Learns lexicons by linking the words of the groups that have been found.</summary>
internal sealed class LexiconLearner
{
    /// <summary>How many links in the text a model's knowledge of a word is worth.</summary>
    private const float ModelCount = 3;

    private readonly Bitext _text;
    private readonly List<(int From, int To, float Count)> _forward = [], _backward = [];

    public LexiconLearner(Bitext text, AlignmentModel? known)
    {
        _text = text;
        if (known is not null)
            AddPrior(known);
    }

    public LexiconPair Learn(IReadOnlyList<Group> groups, Job job)
    {
        var corpus = new ParallelCorpus(
            Join(_text.Source, groups, group => (group.Source, group.Shape.Sources)),
            Join(_text.Target, groups, group => (group.Target, group.Shape.Targets)));
        List<StemLexicon.Evidence> forward = [], backward = [];
        int[] usable = [.. Enumerable.Range(0, groups.Count).Where(pair => AlignmentModel.LearnsFrom(corpus, pair))];
        if (usable.Length > 1)
        {
            corpus = new(corpus.Source.Subset(usable), corpus.Target.Subset(usable));
            Jagged<Link> links = AlignmentModels.Train(corpus, AlignmentSettings.Default, job with { Progress = null }).Links;
            foreach ((int pair, Group group) in usable.Select(index => groups[index]).Index())
            {
                int[] source = Array.ConvertAll(corpus.Source[pair].ToArray(), _text.Source.StemOf);
                int[] target = Array.ConvertAll(corpus.Target[pair].ToArray(), _text.Target.StemOf);
                Link[] own = links[pair].ToArray(), reversed = Array.ConvertAll(own, link => new Link(link.Target, link.Source));
                forward.Add(new(group.Source, group.Shape.Sources, source, Count(own, source, target)));
                backward.Add(new(group.Target, group.Shape.Targets, target, Count(reversed, target, source)));
            }
        }

        StemLexicon? there = null, back = null;
        job.Run(
            () => there = new(_text.Source, _text.Target, _text.StemCount, _forward, forward),
            () => back = new(_text.Target, _text.Source, _text.StemCount, _backward, backward));
        return new(there!, back!);
    }

    private static Corpus Join(Side side, IEnumerable<Group> groups, Func<Group, (int First, int Count)> sentencesOf)
    {
        Jagged<int> words = side.Words.Sentences;
        return new(side.Words.Vocabulary, Jagged.Copy(
            groups.Select(sentencesOf), run => words.Items.Span[words.Starts[run.First]..words.Starts[run.First + run.Count]]));
    }

    private static (int, int, float)[] Count(Link[] links, int[] from, int[] to)
    {
        int[] linksOfWord = new int[from.Length];
        foreach (Link link in links)
            linksOfWord[link.Source]++;
        return Array.ConvertAll(links, link => (from[link.Source], to[link.Target], 1f / linksOfWord[link.Source]));
    }

    private static int[] StemsIn(Side side, Vocabulary known)
    {
        int[] stems = new int[known.Count];
        Array.Fill(stems, -1);
        for (int word = Vocabulary.FirstWord; word < side.Words.Vocabulary.Count; word++)
        {
            if (known.Find(side.Words.Vocabulary.Spelling(word)) is not Vocabulary.Unknown and int found)
                stems[found] = side.StemOf(word);
        }

        return stems;
    }

    private void AddPrior(AlignmentModel known)
    {
        int[] sources = StemsIn(_text.Source, known.Vocabularies.Source), targets = StemsIn(_text.Target, known.Vocabularies.Target);
        foreach ((int source, int target) in known.WordPairs().Where(pair => sources[pair.Source] >= 0 && targets[pair.Target] >= 0))
        {
            _forward.Add((sources[source], targets[target], ModelCount * known.TargetGivenSource(source, target)));
            _backward.Add((targets[target], sources[source], ModelCount * known.SourceGivenTarget(source, target)));
        }
    }
}
