using System.Globalization;
using Firth.Alignment;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Glossaries;

/// <summary>
/// Every word of a translated text, the commonest first, with its forms, senses and examples. A <see cref="Glossary"/> picks out terms.
/// </summary>
public sealed class Wordbook
{
    internal Wordbook(IReadOnlyList<Headword> headwords, string? sourceLanguage, string? targetLanguage) =>
        (Headwords, SourceLanguage, TargetLanguage) = (headwords, sourceLanguage, targetLanguage);

    /// <summary>The entries, the commonest first.</summary>
    public IReadOnlyList<Headword> Headwords { get; }

    /// <summary>The language of the headwords, if it was given.</summary>
    public string? SourceLanguage { get; }

    /// <summary>The language of their translations, if it was given.</summary>
    public string? TargetLanguage { get; }

    /// <summary>Links the words of the pairs, and groups them. A pair's <see cref="SentencePair.Context"/> is its reference.</summary>
    /// <param name="pairs">The text, which is read once and held in memory.</param>
    /// <param name="alignment">The languages, and how the words are linked.</param>
    /// <param name="options">Which headwords to keep.</param>
    /// <param name="progress">Receives stages, notes and warnings.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Wordbook Extract(
        IEnumerable<SentencePair> pairs, AlignerOptions? alignment = null, GlossaryOptions? options = null,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        alignment ??= new();
        var job = new Job { Threads = alignment.Threads, Seed = alignment.Seed, Progress = progress, Cancellation = cancellation };
        return Extract(pairs, alignment, options ?? new(), job);
    }

    /// <summary>Writes the dictionary. A table has a row for each sense, and TBX holds the headwords and translations alone.</summary>
    /// <param name="writer">Where to write. For LIFT and TBX it must encode UTF-8.</param>
    /// <param name="format">The format.</param>
    /// <exception cref="InputException">The format is LIFT or TBX, and the languages were not given.</exception>
    public void Write(TextWriter writer, GlossaryFormat format = GlossaryFormat.Tsv)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (format is GlossaryFormat.Tsv or GlossaryFormat.Csv)
            WriteTable(format == GlossaryFormat.Csv ? TableWriter.Csv(writer) : TableWriter.Tsv(writer));
        else if (SourceLanguage is null || TargetLanguage is null)
            throw new InputException("LIFT and TBX need to name both languages. Give them when the dictionary is made.");
        else if (format == GlossaryFormat.Lift)
            LiftWriter.Write(writer, Headwords, SourceLanguage, TargetLanguage);
        else
            TbxWriter.Write(writer, Headwords.SelectMany(entry => entry.Senses, Terms), SourceLanguage, TargetLanguage);
    }

    internal static Wordbook Extract(IEnumerable<SentencePair> pairs, AlignerOptions alignment, GlossaryOptions options, Job job)
    {
        (AlignedCorpus linked, TermWording wording) = Glossary.Link(pairs, alignment, job);
        return new(HeadwordFinder.Find(linked, wording, options, job), alignment.SourceLanguage, alignment.TargetLanguage);
    }

    private static DictionaryEntry Terms(Headword entry, HeadwordSense sense) => new(entry.Word, sense.Translation);

    private static string Number(int count) => count.ToString(CultureInfo.InvariantCulture);

    private static string List(IEnumerable<InflectedForm> forms) =>
        string.Join(", ", forms.Select(form => $"{form.Text} ({Number(form.Count)})"));

    private void WriteTable(TableWriter table)
    {
        table.WriteRow(
            Glossary.Heading("source", SourceLanguage), Glossary.Heading("target", TargetLanguage), "sense", "count", "forms",
            "translation's forms", "example", "example translation", "reference");
        foreach (Headword entry in Headwords)
        {
            foreach ((int index, HeadwordSense sense) in entry.Senses.Index())
            {
                table.WriteRow(
                    entry.Word, sense.Translation, Number(index + 1), Number(sense.Count), index == 0
                        ? List(entry.Forms) : "", List(sense.Forms),
                    sense.Examples[0].Source, sense.Examples[0].Target, sense.Examples[0].Reference);
            }
        }
    }
}
