using Firth.Messages;
using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>Says that a piece of the source's markup goes after this many words of the rendition.</summary>
internal readonly record struct Placement(int Markup, int Position);

/// <summary>
/// Places the source's markup among a draft's words. The markup is a tree, and is laid out from the root down: a pair takes the
/// run of words inside its parent that best matches its links, siblings are ordered by their runs and clipped to follow one
/// another, and each then lays out its own children. So the result is well nested whatever the links are.
/// </summary>
internal sealed class MarkupLayout
{
    // Pairs below this depth keep their source order, which bounds both the recursion and the work for each link.
    private const int DeepestPair = 32;

    private readonly Rendition _rendition;
    private readonly Markup[] _markup;
    private readonly int[] _closings;
    private readonly int[] _boundaries;
    private readonly ILookup<int, int> _targets;
    private readonly int[] _linkedBefore;
    private readonly List<Placement> _placements = [];

    private MarkupLayout(Rendition rendition)
    {
        (_rendition, _markup, _boundaries) = (rendition, rendition.Source.Markup, rendition.MapBoundaries());
        _targets = rendition.Words
            .SelectMany((word, position) => word.Sources.Select(source => (source, position)))
            .ToLookup(link => link.source, link => link.position);
        _linkedBefore = new int[rendition.Words.Count + 1];
        for (int position = 0; position < rendition.Words.Count; position++)
            _linkedBefore[position + 1] = _linkedBefore[position] + Math.Min(1, rendition.Words[position].Sources.Count);

        _closings = new int[_markup.Length];
        var open = new Stack<int>();
        for (int index = 0; index < _markup.Length; index++)
        {
            if (_markup[index].Role == MarkupRole.Opening)
                open.Push(index);
            else if (_markup[index].Role == MarkupRole.Closing)
                _closings[open.Pop()] = index;
        }
    }

    /// <summary>Every piece of markup once, in the order of writing.</summary>
    public static List<Placement> Place(Rendition rendition)
    {
        if (rendition.Source.Markup.Length == 0)
            return [];
        var layout = new MarkupLayout(rendition);
        layout.PlaceChildren(new(-1, rendition.Source.Markup.Length, 0, rendition.Words.Count), depth: 0);
        return layout.KeepsArgumentOrder() && layout.KeepsOrderOfHalves() ? layout._placements : layout.PlaceInSourceOrder();
    }

    private void PlaceChildren(Node parent, int depth)
    {
        List<Node> children = [];
        for (int index = parent.Opening + 1, earliest = parent.Start; index < parent.Closing; index = children[^1].Closing + 1)
        {
            if (_markup[index].Role == MarkupRole.Opening && depth < DeepestPair)
            {
                children.Add(FindRun(index, parent));
            }
            else
            {
                earliest = Math.Max(earliest, FindPoint(_markup[index].Boundary, parent));
                children.Add(new(index, index, earliest, earliest));
            }
        }

        int position = parent.Start;
        foreach (Node child in children.OrderBy(child => (child.Start, child.End)))
        {
            Node clipped = child with { Start = Math.Max(position, child.Start), End = Math.Max(position, child.End) };
            _placements.Add(new(child.Opening, clipped.Start));
            if (child.Closing > child.Opening)
            {
                PlaceChildren(clipped, depth + 1);
                _placements.Add(new(child.Closing, clipped.End));
            }

            position = clipped.End;
        }
    }

    private (int Start, int End) SourceRun(Node node) =>
        node.Opening < 0 ? (0, _rendition.Source.Words.Length) : (_markup[node.Opening].Boundary, _markup[node.Closing].Boundary);

    private int FindPoint(int boundary, Node parent)
    {
        if (boundary == SourceRun(parent).Start)
            return parent.Start;
        if (boundary == SourceRun(parent).End)
            return parent.End;

        // Keep a comma with its word, and l' with its noun.
        int position = _boundaries[boundary];
        if (position > 0 && position < _rendition.Words.Count && _rendition.Source.Words[boundary].Kind != TokenKind.Punctuation)
        {
            RenditionWord next = _rendition.Words[position];
            position += next is { IsPunctuation: true, GapBefore: "" } ? 1 : _rendition.Words[position - 1].Word is [_, .., '\''] ? -1 : 0;
        }

        return Math.Clamp(position, parent.Start, parent.End);
    }

    // The best run has the most words linked into the pair, less those linked only outside it: a maximum subarray, taken over
    // the linked words alone so that its cost does not grow with the sentence.
    private Node FindRun(int opening, Node parent)
    {
        int first = _markup[opening].Boundary, last = _markup[_closings[opening]].Boundary;
        var best = parent with { Opening = opening, Closing = _closings[opening] };
        if ((first, last) == SourceRun(parent))
            return best;

        int bestScore = 0, score = 0, start = 0, end = 0;
        IEnumerable<int> linked = Enumerable.Range(first, last - first).SelectMany(source => _targets[source]);
        foreach (int position in linked.Where(position => position >= parent.Start && position < parent.End).Distinct().Order())
        {
            score -= _linkedBefore[position] - _linkedBefore[end];
            if (score < 0 || bestScore == 0)
                (score, start) = (0, position);
            (score, end) = (score + 1, position + 1);
            if (score >= bestScore)
                (bestScore, best) = (score, best with { Start = start, End = end });
        }

        if (bestScore > 0)
            return Widen(best, parent);

        // Words without links were probably translated by the words without links that stand in their place.
        start = end = FindPoint(first, parent);
        while (end < parent.End && end - start < last - first && _rendition.Words[end].Sources.Count == 0)
            end++;
        return best with { Start = start, End = end };
    }

    // In Thai and its neighbours, a bare consonant that translates nothing by itself is the edge of the word that it touches.
    private Node Widen(Node run, Node parent) => run with
    {
        Start = run.Start - (run.Start > parent.Start && IsEdge(run.Start - 1, gapAt: run.Start) ? 1 : 0),
        End = run.End + (run.End < parent.End && IsEdge(run.End, gapAt: run.End) ? 1 : 0),
    };

    private bool IsEdge(int position, int gapAt) => _rendition.Words[gapAt].GapBefore == ""
        && _rendition.Words[position] is { Sources: [], Word: [_] word } && Characters.IsThaiLike(word);

    private bool KeepsArgumentOrder()
    {
        var tags = _placements.Where(placed => _markup[placed.Markup].TakesArgument)
            .Select(placed => (placed.Position, _markup[placed.Markup].Start));
        var words = Arguments().Select(word => (word.Position, _rendition.Source.Words[word.Source].Start));
        int[] starts = [.. tags.Concat(words).OrderBy(item => item.Position).Select(item => item.Start)];
        return starts.SequenceEqual(starts.Order());
    }

    private bool KeepsOrderOfHalves()
    {
        int[] halves = [.. _placements.Select(placed => placed.Markup).Where(index => _markup[index].Order == CodeOrder.Half)];
        return halves.SequenceEqual(halves.Order());
    }

    /// <summary>The layout of last resort: no markup passes other markup or an unnumbered placeholder.</summary>
    private List<Placement> PlaceInSourceOrder()
    {
        (int Position, int Source)[] arguments = [.. Arguments()];
        List<Placement> placements = [];
        for (int index = 0, passed = 0; index < _markup.Length; index++)
        {
            while (passed < arguments.Length && arguments[passed].Source < _markup[index].Boundary)
                passed++;
            int earliest = passed == 0 ? 0 : arguments[passed - 1].Position + 1;
            int latest = passed == arguments.Length ? _rendition.Words.Count : arguments[passed].Position;
            placements.Add(new(index, Math.Clamp(_boundaries[_markup[index].Boundary], earliest, latest)));
        }

        return placements;
    }

    private IEnumerable<(int Position, int Source)> Arguments() =>
        _rendition.Words.Index().Where(word => _rendition.TakesArgument(word.Item)).Select(word => (word.Index, word.Item.Echoes));

    /// <summary>A pair of tags, or one piece of markup as both its ends, with the run of rendition words that it encloses.</summary>
    private readonly record struct Node(int Opening, int Closing, int Start, int End);
}
