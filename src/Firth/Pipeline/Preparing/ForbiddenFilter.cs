using Firth.Decoding;
using Firth.Pipeline.Core;
using Firth.Rules;

namespace Firth.Pipeline.Preparing;

/// <summary>Keeps out the options that give a term a forbidden translation, as well as those that another filter does.</summary>
internal sealed class ForbiddenFilter(TermMatch[] terms, int offset, OptionFilter? other) : OptionFilter
{
    public static void Add(Draft draft, TermMatch[] terms)
    {
        if (Array.FindAll(terms, term => term.Forbidden is not []) is [_, ..] found)
            draft.Sentence.Filter = new ForbiddenFilter(found, draft.Offset, draft.Sentence.Filter);
    }

    public override bool Admits(in OptionView option, ReadOnlySpan<int> positions)
    {
        Sentence sentence = option.Sentence;
        foreach (TermMatch term in terms)
        {
            if (!positions.ContainsAnyInRange(term.Start - offset, term.End - offset - 1))
                continue;
            string[] words = Array.ConvertAll(option.Target.ToArray(), word => Symbol.IsGap(word) ? "" : sentence.TargetSpelling(word));
            if (term.Forbidden.Any(one => one.IsIn(words)) && !term.Allowed.Any(one => one.IsIn(words)))
                return false;
        }
        return other?.Admits(option, positions) != false;
    }
}
