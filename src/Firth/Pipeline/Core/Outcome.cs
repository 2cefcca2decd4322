using Firth.Engine;
using Firth.Messages;

namespace Firth.Pipeline.Core;

/// <summary>A translation on its way out: its text with typed codes, and what users are told about it.</summary>
/// <param name="Segment">The text.</param>
/// <param name="Evidence">The same text, with its tokens, links and scores. Its alternatives are not filled in.</param>
internal sealed record Outcome(Segment Segment, Translation Evidence)
{
    public Outcome[] Alternatives { get; init; } = [];

    /// <summary>What its confidence was worked out from, where that was done for the text as a whole.</summary>
    public float[]? Clues { get; init; }

    /// <summary>Makes a change to it and to each of its alternatives.</summary>
    public Outcome WithEach(Func<Outcome, Outcome> change) =>
        change(this) with { Alternatives = Array.ConvertAll(Alternatives, change.Invoke) };

    /// <summary>The outcome after a revision of its text, with each token where it now stands.</summary>
    public Outcome Revised(Revision revision)
    {
        string text = revision.Result.Text;
        return revision.IsEmpty ? this : new(revision.Result, Evidence with
        {
            Text = text,
            TargetTokens = [.. Evidence.TargetTokens.Select(Moved)],
            Warnings = [.. Evidence.Warnings.Select(warning => warning with { TargetStart = MovedStart(warning) })],
        });

        int? MovedStart(TranslationWarning warning) =>
            warning.TargetStart is int start ? revision.InResult(start, start + warning.Text.Length).Start.Value : null;

        TargetToken Moved(TargetToken token)
        {
            Range place = revision.InResult(token.Start, token.Start + token.Text.Length);
            return token with { Text = text[place], Start = place.Start.Value };
        }
    }

    public Translation ToTranslation() =>
        Alternatives is [] ? Evidence : Evidence with { Alternatives = Array.ConvertAll(Alternatives, other => other.Evidence) };
}
