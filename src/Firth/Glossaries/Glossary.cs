using System.Globalization;
using Firth.Alignment;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Glossaries;

/// <summary>A term and one of its translations.</summary>
/// <param name="Source">The term, as it is usually written inside a sentence.</param>
/// <param name="Target">Its translation.</param>
/// <param name="TargetGivenSource">The share of the term's occurrences that have this translation.</param>
/// <param name="SourceGivenTarget">The share of the translation's occurrences that translate this term.</param>
/// <param name="Count">How often the two were linked.</param>
/// <param name="Score">What entries are ranked by. It has no scale of its own.</param>
/// <param name="Example">A short pair that holds both.</param>
public sealed record GlossaryEntry(
    string Source, string Target, float TargetGivenSource, float SourceGivenTarget, int Count, float Score, SentencePair Example);

/// <summary>Which terms a <see cref="Glossary"/> holds.</summary>
public sealed record GlossaryOptions
{
    /// <summary>The most entries, or null for all.</summary>
    public int? Limit { get; init; }

    /// <summary>The fewest times that a term must be linked to a translation.</summary>
    public int LeastCount { get; init; } = 2;

    /// <summary>The most words in a source term. Its translation may have two more.</summary>
    public int MostWords { get; init; } = 4;

    /// <summary>The texts of one document. With them, only the terms or headwords that occur there are kept.</summary>
    public IEnumerable<string>? Document { get; init; }

    internal void Check()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Limit ?? 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(LeastCount, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(MostWords, 1);
    }
}

/// <summary>A file format for a glossary.</summary>
public enum GlossaryFormat
{
    /// <summary>Tab-separated, with a header.</summary>
    Tsv,

    /// <summary>Comma-separated, with a header.</summary>
    Csv,

    /// <summary>TermBase eXchange, which holds the terms only.</summary>
    Tbx,

    /// <summary>The Lexicon Interchange FormaT of FieldWorks, for a <see cref="Wordbook"/> only.</summary>
    Lift,
}

/// <summary>The words and multi-word terms of a translated text, with their translations, best first.</summary>
public sealed class Glossary
{
    internal Glossary(IReadOnlyList<GlossaryEntry> entries, string? sourceLanguage, string? targetLanguage) =>
        (Entries, SourceLanguage, TargetLanguage) = (entries, sourceLanguage, targetLanguage);

    /// <summary>The entries, best first.</summary>
    public IReadOnlyList<GlossaryEntry> Entries { get; }

    /// <summary>The language of the terms, if it was given.</summary>
    public string? SourceLanguage { get; }

    /// <summary>The language of their translations, if it was given.</summary>
    public string? TargetLanguage { get; }

    /// <summary>Links the words of the pairs, and finds their terms.</summary>
    /// <param name="pairs">The text, which is read once and held in memory.</param>
    /// <param name="alignment">The languages, and how the words are linked.</param>
    /// <param name="options">Which terms to keep.</param>
    /// <param name="progress">Receives stages, notes and warnings.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Glossary Extract(
        IEnumerable<SentencePair> pairs, AlignerOptions? alignment = null, GlossaryOptions? options = null,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        alignment ??= new();
        var job = new Job { Threads = alignment.Threads, Seed = alignment.Seed, Progress = progress, Cancellation = cancellation };
        return Extract(pairs, alignment, options ?? new(), job);
    }

    /// <summary>Writes the glossary. In a table, a cell that a spreadsheet would take for a formula stays text.</summary>
    /// <param name="writer">Where to write. For TBX it must encode UTF-8.</param>
    /// <param name="format">The format.</param>
    /// <exception cref="InputException">The format is TBX, and the languages were not given.</exception>
    public void Write(TextWriter writer, GlossaryFormat format = GlossaryFormat.Tsv)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (format == GlossaryFormat.Lift)
            throw new InputException("LIFT holds headwords. Make a Wordbook for it.");
        if (format != GlossaryFormat.Tbx)
            WriteTable(format == GlossaryFormat.Csv ? TableWriter.Csv(writer) : TableWriter.Tsv(writer));
        else if (SourceLanguage is not null && TargetLanguage is not null)
            TbxWriter.Write(writer, Entries.Select(Terms), SourceLanguage, TargetLanguage);
        else
            throw new InputException("TBX needs to name both languages. Give them when the glossary is made.");
    }

    internal static Glossary Extract(IEnumerable<SentencePair> pairs, AlignerOptions alignment, GlossaryOptions options, Job job)
    {
        (AlignedCorpus linked, TermWording wording) = Link(pairs, alignment, job);
        return new(TermRanker.Rank(linked, wording, options, job), alignment.SourceLanguage, alignment.TargetLanguage);
    }

    internal static (AlignedCorpus Corpus, TermWording Wording) Link(IEnumerable<SentencePair> pairs, AlignerOptions alignment, Job job)
    {
        List<SentencePair> text = [.. pairs];
        (WordAligner aligner, ParallelCorpus corpus) = WordAligner.Train(text, alignment, job);
        var linked = new AlignedCorpus(
            corpus.Source, corpus.Target, aligner.Model.Align(corpus, new LinkOptions().For(aligner.Method), job));
        (Tokenizer source, Tokenizer target) = aligner.Tokenizers;
        return (linked, new(linked, alignment.Tokenized ? null : pair => text[pair], source.Tokenize, target.Tokenize));
    }

    private static DictionaryEntry Terms(GlossaryEntry entry) => new(entry.Source, entry.Target);

    internal static string Heading(string side, string? language) => language is null ? side : $"{side} ({language})";

    private static string Number(float value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    private void WriteTable(TableWriter table)
    {
        table.WriteRow(
            Heading("source", SourceLanguage), Heading("target", TargetLanguage), "p(target|source)", "p(source|target)",
            "count", "score", "example", "example translation");
        foreach (GlossaryEntry entry in Entries)
        {
            table.WriteRow(
                entry.Source, entry.Target, Number(entry.TargetGivenSource), Number(entry.SourceGivenTarget),
                entry.Count.ToString(CultureInfo.InvariantCulture), Number(entry.Score), entry.Example.Source, entry.Example.Target);
        }
    }
}
