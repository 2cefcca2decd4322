using Firth.Messages;
using Firth.Pipeline.Searching;
using Firth.Text;
using Firth.Text.Rendering;

namespace Firth.Pipeline.Recalling;

/// <summary>Fits an approved translation to a text that has its source's words, but other codes or another shortcut.</summary>
internal sealed class ApprovedFitter(LiveModel model)
{
    private readonly TextPipeline _text = model.Contents.Text;

    /// <summary>The translation with the wanted text's codes and shortcut, or null if that cannot be done safely.</summary>
    public Segment? Fit(Segment source, Segment translation, Segment wanted)
    {
        (PreparedText old, PreparedText fresh) = (Prepare(source), Prepare(wanted));
        if (!old.Words.Select(token => token.Word).SequenceEqual(fresh.Words.Select(token => token.Word)))
            return null;

        translation = WithShortcut(old, translation, fresh);
        if (CodeMapping.SwapVariables(source, translation, wanted) is not { } filled)
            return null;
        if (CodeMapping.SwapFormatting(source, filled, wanted) is { } formatted)
            return formatted;

        // A tag that holds an unnumbered placeholder must keep its place among the others, which links cannot promise. The mark
        // of a note is more than one code, and the translation has its number already.
        if (fresh.Markup.Any(tag => tag.TakesArgument || tag.Text.Length > fresh.Segment.CodeAt(tag.Start)?.Spelling.Length))
            return null;
        if (CodeMapping.StripFormatting(source, filled) is not { } bare)
            return null;
        Token[] words = _text.Target.TokenizeSegment(bare);
        return TagTransfer.AddFormatting(fresh, bare, words, Link(fresh, bare, words));
    }

    /// <summary>The aligner takes all variables for one word. Where one is written just once on each side, its link is certain.</summary>
    public Link[] Link(PreparedText source, Segment target, Token[] words)
    {
        Dictionary<string, int> places = SingleVariables(target.Text, words);
        Link[] certain =
        [
            .. SingleVariables(source.Text, source.Words).Where(variable => places.ContainsKey(variable.Key))
                .Select(variable => new Link(variable.Value, places[variable.Key])),
        ];
        return
        [
            .. model.Reader.Link(new(source.Words, words))
                .Where(link => !certain.Any(known => known.Source == link.Source || known.Target == link.Target))
                .Concat(certain).OrderBy(link => (link.Source, link.Target)),
        ];

        static Dictionary<string, int> SingleVariables(string text, Token[] tokens) => Enumerable.Range(0, tokens.Length)
            .Where(index => tokens[index].Kind == TokenKind.Variable).GroupBy(index => text[tokens[index].Start..tokens[index].End])
            .Where(alike => alike.Count() == 1).ToDictionary(alike => alike.Key, alike => alike.First());
    }

    private PreparedText Prepare(Segment text) => _text.Prepare(text, model.Contents.SourceVocabulary);

    // Where both texts have a shortcut, the translator's choice of letter stands.
    private Segment WithShortcut(PreparedText old, Segment translation, PreparedText fresh)
    {
        if (old.Shortcut is not { } shortcut)
        {
            Token[] words = _text.Target.TokenizeSegment(translation);
            return fresh.Shortcut is null
                ? translation
                : TagTransfer.AddShortcut(fresh, translation, words, Link(fresh, translation, words), _text.TargetHabits);
        }

        string text = translation.Text;
        int mark = translation.Runs().SelectMany(run => Enumerable.Range(run.Start, Math.Max(0, run.End - run.Start - 1)))
            .FirstOrDefault(at => text[at] == shortcut.Mark && char.IsLetterOrDigit(text[at + 1]), -1);
        if (mark < 0)
            return translation;

        var revision = new Revision(translation);
        if (fresh.Shortcut is { } wanted)
            revision.Replace(mark, mark + 1, $"{wanted.Mark}");
        else if (mark > 0 && text.AsSpan(mark - 1) is ['(' or '（', _, _, ')' or '）', ..])
            revision.Replace(text.AsSpan(0, mark - 1).TrimEnd(' ').Length, mark + 3, "");
        else
            revision.Replace(mark, mark + 1, "");
        return revision.Result;
    }
}
