using Firth.Infrastructure;
using Firth.Rules;
using Firth.Text;

namespace Firth.Methods.StandIns.Choosing;

/// <summary>The phrases of a rule table that a word would form with the words around one position of a sentence.</summary>
internal sealed class PhraseContext
{
    private readonly RuleTable _rules;
    private readonly int[] _words;
    private readonly int _position;
    private readonly bool _isLiteral;

    // Each start from which the words up to the position begin some rule, with the node that they lead to.
    private readonly List<(int Start, int Node)> _openings = [];
    private readonly Arena<(int Start, int End, int Node)> _spans = new();

    public PhraseContext(RuleTable rules, int[] words, int position, bool isLiteral = false)
    {
        (_rules, _words, _position, _isLiteral) = (rules, words, position, isLiteral);
        for (int start = position; start >= 0 && position - start < rules.MaxSourceLength; start--)
        {
            int node = RuleTable.Root;
            for (int at = start; at < position && node >= 0; at++)
                node = rules.Child(node, words[at]);
            if (node >= 0)
                _openings.Add((start, node));
        }
    }

    /// <summary>The spans that have rules with the word at the position, the word alone included, until the next call.</summary>
    public ReadOnlySpan<(int Start, int End, int Node)> SpansWith(int word)
    {
        _spans.Clear();
        foreach ((int start, int opening) in _openings)
        {
            for (int end = _position + 1, node = _rules.Child(opening, word); node >= 0; end++)
            {
                if (_rules.RulesAt(node).Count > 0)
                    _spans.Add((start, end, node));
                node = end < _words.Length ? _rules.Child(node, _words[end]) : -1;
            }
        }

        return _spans.Span;
    }

    /// <summary>How many phrases the word forms together with its neighbours.</summary>
    public int CountPhrases(int word)
    {
        int count = 0;
        foreach ((int start, int end, _) in SpansWith(word))
            count += end - start > 1 ? 1 : 0;
        return count;
    }

    public Slot SlotFor(int standIn) => new(_position, standIn, _rules, _isLiteral);

    /// <summary>Whether the word forms a phrase with its neighbours that the search may use while the word stands in.</summary>
    public bool HasUsablePhrase(int standIn)
    {
        if (CountPhrases(standIn) == 0)
            return false;
        var links = new Arena<Link>();
        foreach ((int start, int end, int node) in SpansWith(standIn))
        {
            // A rule counts source words from its own start.
            var slot = new Slot(_position - start, standIn, _rules, _isLiteral);
            (int first, int count) = end - start > 1 ? _rules.RulesAt(node) : default;
            for (int rule = first; rule < first + count; rule++)
            {
                links.Clear();
                _rules.GetLinks(rule, links);
                if (slot.Landing(_rules.Target(rule), links.Span) is not null)
                    return true;
            }
        }

        return false;
    }
}
