using Firth.Engine;
using Firth.Languages;
using Firth.Messages;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Pipeline.Verifying;

/// <summary>
/// Finds the negations, names and numbers that a translation gains or loses, whoever made it. A model without
/// <see cref="Counterparts"/> checks only numbers.
/// </summary>
internal static class MeaningVerifier
{
    /// <param name="model">The model that knows the words.</param>
    /// <param name="source">The source text, and its words as the model splits them.</param>
    /// <param name="target">Likewise the translation.</param>
    /// <param name="links">Positions in the two lists of words. They excuse what is linked to a word that the model hardly knows.</param>
    public static TranslationWarning[] Verify(
        ModelContents model, (Segment Text, Token[] Words) source, (Segment Text, Token[] Words) target, IReadOnlyCollection<Link> links)
    {
        (Counterparts Source, Counterparts Target)? known = model.Parts.OfType<IKnowsCounterparts>().FirstOrDefault()?.Counterparts;
        Side from = new(source, model.SourceVocabulary, known?.Source), to = new(target, model.TargetVocabulary, known?.Target);
        return
        [
            .. from.Beyond(to, links.Select(link => (link.Source, link.Target))).Select(found => Lost(source.Text.Text, found)),
            .. to.Beyond(from, links.Select(link => (link.Target, link.Source))).Select(found => Added(target.Text.Text, found)),
        ];
    }

    private static TranslationWarning Lost(string source, Found found) => new()
    {
        Kind = found.Lost,
        Message = $"The translation lacks the {found.Noun} '{source[found.Place]}'.",
        Text = source[found.Place],
        SourceStart = found.Place.Start.Value,
    };

    private static TranslationWarning Added(string target, Found found) => new()
    {
        Kind = found.Added,
        Message = $"The source has nothing for the {found.Noun} '{target[found.Place]}'.",
        Text = target[found.Place],
        TargetStart = found.Place.Start.Value,
    };

    private readonly record struct Found(Range Place, string Noun, WarningKind Added, WarningKind Lost);

    private sealed class Side((Segment Text, Token[] Words) text, Vocabulary vocabulary, Counterparts? counterparts)
    {
        private readonly int[] _ids = Array.ConvertAll(text.Words, token => vocabulary.Find(token.Word));

        // The digits of %1$s and of a tag are no numbers.
        private string Prose { get; } = string.Create(text.Text.Length, text.Text, (prose, segment) =>
        {
            segment.Text.CopyTo(prose);
            foreach (Code code in segment.Codes)
                prose[code.Start..code.End].Fill('_');
        });

        /// <summary>What this side has and the other does not account for.</summary>
        public IEnumerable<Found> Beyond(Side other, IEnumerable<(int Own, int Other)> links) => Numerals.Beyond(Prose, other.Prose)
            .Select(place => new Found(place, "number", WarningKind.NumberAdded, WarningKind.NumberLost))
            .Concat(WordsBeyond(other, links))
            .OrderBy(found => found.Place.Start.Value);

        private IEnumerable<Found> WordsBeyond(Side other, IEnumerable<(int Own, int Other)> links)
        {
            HashSet<int>? present = null, excused = null;
            Dictionary<int, bool>? isAccounted = null;
            for (int position = 0; position < _ids.Length; position++)
            {
                if (NeedAt(position) is not ((Need.Name or Need.Negation) and var need))
                    continue;

                // Each distinct word is judged once, so that a long text costs linear time.
                (present, isAccounted) = (present ?? [.. other._ids], isAccounted ?? []);
                if (!isAccounted.TryGetValue(_ids[position], out bool accounted))
                    isAccounted[_ids[position]] = accounted = counterparts!.AnyAccounts(present, _ids[position]);
                if (accounted || (excused ??= Excused(other, links)).Contains(position))
                    continue;
                Range place = text.Words[position].Start..text.Words[position].End;
                yield return need == Need.Name
                    ? new(place, "name", WarningKind.NameAdded, WarningKind.NameLost)
                    : new(place, "negation", WarningKind.NegationAdded, WarningKind.NegationLost);
            }
        }

        private HashSet<int> Excused(Side other, IEnumerable<(int Own, int Other)> links) =>
        [
            .. links.Where(link => other.NeedAt(link.Other) == Need.Unknown || other.WordAt(link.Other) == WordAt(link.Own))
                .Select(link => link.Own),
        ];

        private Need NeedAt(int position) => counterparts?.NeedOf(_ids[position]) ?? Need.None;

        private string WordAt(int position) => text.Words[position].Word;
    }
}
