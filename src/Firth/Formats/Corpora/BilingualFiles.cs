using Firth.Input;
using Firth.Text;

namespace Firth.Formats;

/// <summary>Reads a list of files and folders, and reports on each.</summary>
internal sealed class BilingualFiles(string? from, string? to, InputOptions options, bool isDictionary, HashSet<string> inexact)
{
    private readonly HashSet<string> _seen = [];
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
            var files = new BilingualFiles(from, to, options, isDictionary, CatalogVariants.Inexact(all, from, to));
            foreach (SentencePair pair in paths.SelectMany(files.ReadPath))
                yield return pair;
            if (files._languages.HasMissed)
                throw InputException.In(string.Join(", ", paths), files._languages.Miss);
            files._languages.WarnOfMixtures(options);
        }
    }

    private IEnumerable<SentencePair> ReadPath(string path)
    {
        var report = new ReadingReport(path);
        bool isFolder = Directory.Exists(path);
        if (inexact.Contains(path))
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

    private IEnumerable<SentencePair> ReadFile(string file, ReadingReport report) =>
        BilingualFile.Read(new(file, _languages, report, options, isDictionary));

    private IEnumerable<SentencePair> ReadFolder(string folder, ReadingReport report)
    {
        string[] files = [.. InputFiles.Under(folder)];
        if (!files.Any(InputFiles.HoldsPairs))
            throw InputException.In(folder, "no file here ends in .tmx, .xlf, .po, .tsv or the like. Name the files to read.");

        foreach (string file in files)
        {
            if (!InputFiles.HoldsPairs(file))
            {
                report.Skip("of other kinds, as whole files", file, 0);
            }
            else if (inexact.Contains(file))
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
