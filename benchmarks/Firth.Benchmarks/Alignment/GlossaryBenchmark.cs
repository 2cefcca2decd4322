using Firth.Formats;
using Firth.Glossaries;
using Firth.Storage;

namespace Firth.Benchmarks.Alignment;

internal sealed class GlossaryBenchmark() : Benchmark("glossary", "How many of the news glossary's first words MUSE confirms.")
{
    protected override void Run()
    {
        Glossary glossary = Glossary.Extract(News.TrainingPairs, new() { Tokenized = true }, new(), Job);
        AtomicFile.WriteText(Work("news-glossary.tsv"), file => glossary.Write(file));

        ILookup<string, string> muse =
            DictionaryReader.Read(Data("lexicons/muse.es-en.tsv.gz")).ToLookup(entry => entry.Source, entry => entry.Target);
        GlossaryEntry[] words =
            [.. glossary.Entries.Where(entry => !entry.Source.Contains(' ') && !entry.Target.Contains(' ')).Take(1000)];
        int confirmed = words.Count(entry => muse[entry.Source].Contains(entry.Target));
        int absent = words.Count(entry => !muse.Contains(entry.Source));
        new Table("entries", "of the first 1,000 single words: confirmed", "source word not in MUSE", "other translations only").Row(
            $"{glossary.Entries.Count:N0}", $"{confirmed}", $"{absent}", $"{words.Length - confirmed - absent}");
    }
}
