using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Glossaries;

/// <summary>Makes an entry of each family of source words. Its senses are the families that it is linked to.</summary>
internal sealed class HeadwordFinder(AlignedCorpus corpus, TermWording wording, GlossaryOptions options)
{
    private const int MostSenses = 8, ExamplesPerSense = 2, LongestTranslation = 3;

    // Less than this of a word's translations is taken for slips of the links.
    private const float LeastShareOfSense = 0.04f;

    // A form with less than this of the commonest form's uses is too odd to head the entry.
    private const float LeastShareOfHead = 0.15f;

    private readonly Concordance _concordance = new(corpus.Source);
    private readonly (int[] Source, int[] Target) _families = WordFamilies.Find(corpus);

    /// <summary>The entries, the commonest first.</summary>
    public static Headword[] Find(AlignedCorpus corpus, TermWording wording, GlossaryOptions options, Job job)
    {
        options.Check();
        job.Report("Finding headwords");
        Func<string, bool> isWanted = wording.Within(options);
        (corpus, wording) = wording.InWords(corpus.Links, job);
        return new HeadwordFinder(corpus, wording, options).Find(isWanted, job);
    }

    // Dictionaries list a word with the shortest ending, but not without the prefix that it usually has.
    private static string Head(InflectedForm[] forms) => forms
        .Where(form => form.Count >= LeastShareOfHead * forms[0].Count && form.Text[0] == forms[0].Text[0])
        .MinBy(form => form.Text.Length)!.Text;

    private Headword[] Find(Func<string, bool> isWanted, Job job)
    {
        Vocabulary words = corpus.Source.Vocabulary;
        int[][] families = [.. Enumerable.Range(0, words.Count)
            .Where(word => _concordance[word].Length > 0 && !WordProfiles.IsBarrier(words.Spelling(word)))
            .GroupBy(word => _families.Source[word], (_, forms) => forms.ToArray())
            .Where(forms => Uses(forms) >= options.LeastCount && forms.Any(form => isWanted(words[form])))
            .OrderByDescending(Uses)];
        var entries = new Headword?[families.Length];
        job.For(families.Length, family => entries[family] = Describe(families[family]));
        return [.. entries.OfType<Headword>().Take(options.Limit ?? int.MaxValue)];

        int Uses(int[] forms) => forms.Sum(form => _concordance[form].Length);
    }

    private Headword? Describe(int[] family)
    {
        TermUse[] uses = [.. family.SelectMany(form => _concordance[form].ToArray()).Select(UseAt).OrderBy(use => use.Pair)];
        TermUse[] linked = Array.FindAll(uses, use => !corpus.Target[use.Pair][use.Target].IsEmpty);
        HeadwordSense[] senses = [.. linked
            .GroupBy(use => Hash.Of<int>(Array.ConvertAll(corpus.Target[use.Pair][use.Target].ToArray(), word => _families.Target[word])))
            .Select(sense => sense.ToList()).OrderByDescending(sense => sense.Count)
            .Where((sense, rank) => rank == 0 || sense.Count >= Math.Max(options.LeastCount, LeastShareOfSense * linked.Length))
            .Take(MostSenses).Select(Describe)];
        InflectedForm[] forms = Forms(uses, use => Hash.Of(corpus.Source[use.Pair][use.Source]), wording.Source);
        return senses is [] ? null : new() { Word = Head(forms), Count = uses.Length, Forms = forms, Senses = senses };
    }

    private HeadwordSense Describe(List<TermUse> uses)
    {
        InflectedForm[] forms = Forms(uses, use => Hash.Of(corpus.Target[use.Pair][use.Target]), wording.Target);
        IEnumerable<SenseExample> examples = wording.Examples(uses).DistinctBy(example => example.Text.Source).Take(ExamplesPerSense)
            .Select(example => new SenseExample
            {
                Source = example.Text.Source,
                Target = example.Text.Target,
                Reference = example.Text.Context ?? FormattableString.Invariant(
                    $"{Path.GetFileName(example.Text.File)} #{example.Pair + 1}").Trim(),
            });
        return new() { Translation = Head(forms), Count = uses.Count, Forms = forms, Examples = [.. examples] };
    }

    private static InflectedForm[] Forms(IEnumerable<TermUse> uses, Func<TermUse, ulong> formOf, Func<List<TermUse>, string> write) =>
        [.. uses.GroupBy(formOf, (_, same) => new InflectedForm { Text = write([.. same]), Count = same.Count() })
            .OrderByDescending(form => form.Count)];

    /// <summary>The word with the short run of words that it is linked to, which is empty if there is none.</summary>
    private TermUse UseAt(Occurrence place)
    {
        (int first, int last, int count) = (0, -1, 0);
        foreach (Link link in corpus.Links[place.Sentence])
        {
            if (link.Source == place.Position
                && !WordProfiles.IsBarrier(corpus.Target.Vocabulary.Spelling(corpus.Target[place.Sentence][link.Target])))
                (first, last) = (count++ == 0 ? link.Target : first, link.Target);
        }
        return new(place.Sentence, place.Position..(place.Position + 1),
            count == last - first + 1 && count <= LongestTranslation ? first..(last + 1) : 0..0);
    }
}
