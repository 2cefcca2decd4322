using System.Text.Json.Nodes;

namespace Firth.Cli.Commands.Scoring;

/// <summary>The scores of one or more systems, in each form that <c>firth score</c> writes.</summary>
internal interface IReport
{
    void WriteSummary(TextWriter output);

    /// <summary>Writes a line for each input line, with a tab between scores.</summary>
    void WriteSentences(TextWriter output);

    JsonObject ToJson(bool withSentences);
}
