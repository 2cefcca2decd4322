using Firth.Documents;
using Firth.Input;
using Firth.Text;

namespace Firth.Formats;

/// <summary>Reads a list of files and folders, and reports on each.</summary>
internal sealed class BilingualFiles(string? from, string? to, InputOptions options, bool isDictionary, string[] all)
{
    private readonly HashSet<string> _seen = [];
    private readonly HashSet<string> _inexact = CatalogVariants.Inexact(all, from, to);
    private readonly Dictionary<string, string> _translations = FindTranslations(all, from, to);
    private readonly LanguageChooser _languages = new(from, to);

    /// <summary>Refuses a missing file at once, and reads the others when they are asked for.</summary>
    public static IEnumerable<SentencePair> Read(string[] paths, string? from, string? to, InputOptions options, bool isDictionary)
    {
        if (paths.FirstOrDefault(path => !Path.Exists(path)) is { } missing)
            throw InputException.In(missing, "there is no such file or folder. Check its name.");
        return Stream();

        IEnumerable<SentencePair> Stream()
        {
            IEnumerable<string> all = paths.SelectMany(path => Directory.Exists(path) ? InputFiles.Under(path) : [path]);
            var files = new BilingualFiles(from, to, options, isDictionary, [.. all]);
            foreach (SentencePair pair in paths.SelectMany(files.ReadPath))
                yield return pair;
            if (files._languages.HasMissed && files._translations.Count == 0)
                throw InputException.In(string.Join(", ", paths), files._languages.Miss);
            files._languages.WarnOfMixtures(options);
        }
    }

    /// <summary>Whether a folder's file is worth reading for pairs.</summary>
    public static bool HoldsPairs(string path) => InputFiles.IsMemory(path)
        || InputFiles.ExtensionOf(path) != ".pot" && DocumentPairs.FormatOf(path)?.Pairing == Pairing.Bilingual;

    /// <summary>The files of one language whose translation is among the others, named as is their format's custom.</summary>
    private static Dictionary<string, string> FindTranslations(string[] files, string? from, string? to)
    {
        HashSet<string> known = [.. files];
        return from is null || to is null ? [] : known.Where(file => !InputFiles.IsMemory(file))
            .Select(file => (File: file, Format: DocumentPairs.FormatOf(file)))
            .Where(each => each.Format is { Pairing: not Pairing.Bilingual })
            .Select(each => (each.File, Other: TreePlan.Counterparts(each.File, each.Format!, from, to).FirstOrDefault(known.Contains)))
            .Where(each => each.Other is not null).ToDictionary(each => each.File, each => each.Other!);
    }

    private IEnumerable<SentencePair> ReadPath(string path)
    {
        if (_translations.ContainsValue(path))
            yield break;
        var report = new ReadingReport(path);
        bool isFolder = Directory.Exists(path);
        if (_inexact.Contains(path))
        {
            options.Warn($"{path} is left out: its language is a variant, and other catalogues are in exactly the one that you named.");
            yield break;
        }

        if (!isFolder && !IsNew(path))
        {
            options.Warn($"{path} was given twice, and is read once.");
            yield break;
        }

        foreach (SentencePair pair in isFolder ? ReadFolder(path, report) : ReadFile(path, report))
        {
            report.Read += pair == Reading.Blank ? 0 : 1;
            report.HalfEmpty += pair is ("", not "") or (not "", "") ? 1 : 0;
            yield return pair with { Source = Nfc.Of(pair.Source), Target = Nfc.Of(pair.Target) };
        }

        report.Publish(options, isDictionary ? "entry" : "pair", isDictionary ? "entries" : "pairs");
        if (report is { Read: 0, HasRejections: true })
            throw InputException.In(path, $"nothing could be read. Mend the first fault, at {report.FirstRejection}.");
    }

    /// <summary>Locale folders link one catalogue under several names.</summary>
    private bool IsNew(string file)
    {
        var info = new FileInfo(file);
        return _seen.Add(info.LinkTarget is { } target ? Path.GetFullPath(target, info.DirectoryName!) : info.FullName);
    }

    private IEnumerable<SentencePair> ReadFile(string file, ReadingReport report) => _translations.TryGetValue(file, out string? other)
        ? new DocumentPairs(from, to, options).ReadFiles(file, other, DocumentPairs.FormatOf(file)!, report)
        : BilingualFile.Read(new(file, _languages, report, options, isDictionary));

    private IEnumerable<SentencePair> ReadFolder(string folder, ReadingReport report)
    {
        string[] files = [.. InputFiles.Under(folder)];
        if (!files.Any(file => HoldsPairs(file) || _translations.ContainsKey(file)))
        {
            throw InputException.In(folder, "no file here ends in .tmx, .xlf, .po, .tsv or the like. Name the files to read. "
                + "For a folder in each language, use --source and --target.");
        }

        foreach (string file in files.Except(_translations.Values))
        {
            if (!HoldsPairs(file) && !_translations.ContainsKey(file))
            {
                report.Skip("of other kinds, as whole files", file, 0);
            }
            else if (_inexact.Contains(file))
            {
                report.Skip("in other variants of the language, as whole catalogues", file, 0);
            }
            else if (IsNew(file))
            {
                long before = report.Read;
                using IEnumerator<SentencePair> pairs = ReadFile(file, report).GetEnumerator();
                while (TryAdvance(pairs, file, report))
                    yield return pairs.Current;
                report.Files += report.Read > before ? 1 : 0;
            }
        }
    }

    /// <summary>One bad file among hundreds that the user never named should not cost the rest.</summary>
    private bool TryAdvance(IEnumerator<SentencePair> pairs, string file, ReadingReport report)
    {
        try
        {
            return pairs.MoveNext();
        }
        catch (InputException error)
        {
            options.Warn($"{error.Message} The rest of that file is skipped.");
            report.Reject("the file could not be read to its end", file, 0);
            return false;
        }
    }
}
