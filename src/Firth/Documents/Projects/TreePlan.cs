using Firth.Formats;
using Firth.Languages;
using Firth.Storage;

namespace Firth.Documents;

/// <summary>A file to translate, and where its translation goes.</summary>
internal sealed record FileJob(string Source, string Target, Format Format);

/// <summary>Which files of a folder are translated, and where to.</summary>
internal static class TreePlan
{
    /// <summary>
    /// Each file with its job, or with none if it is of no known format or is a translation itself. Another folder mirrors the
    /// input. Within the same one, a translation lies beside its source under its own language's name.
    /// </summary>
    public static IEnumerable<(string File, FileJob? Job)> Of(string input, string output, string from, string to)
    {
        bool isInPlace = Paths.Comparer.Equals(Paths.Resolve(input), Paths.Resolve(output));
        string[] all = [.. InputFiles.Under(input).Where(file => !IsOutput(file, input, output))
            .Select(file => Path.GetRelativePath(input, file))];
        (string File, Format? Format)[] files = [.. all.Select(file => (file, FormatRegistry.InFolder(Path.Combine(input, file))))];
        string[] languages = [.. all.SelectMany(LocalePaths.LanguagesIn).Distinct()
            .Where(language => !LanguageTag.Parse(language).Fits(LanguageTag.Parse(from)))];
        HashSet<string?> translations =
        [
            .. files.Where(file => file.Format is { Pairing: not Pairing.Bilingual })
                .SelectMany(file => languages.SelectMany(language => Counterparts(file.File, file.Format!, from, language))),
        ];
        return files.Select(file => (Path.Combine(input, file.File), file.Format is null || translations.Contains(file.File)
            ? null
            : JobFor(file.File, file.Format)));

        FileJob? JobFor(string file, Format format)
        {
            string? target = !isInPlace
                ? file
                : Counterparts(file, format, from, to).FirstOrDefault() ?? (format.Pairing == Pairing.Bilingual ? file : null);
            string source = Path.Combine(input, file);
            return target is null ? null : new(source, Path.Combine(output, target), format);
        }
    }

    /// <summary>The paths that a file's translation may have beside it, the likeliest first.</summary>
    public static IEnumerable<string> Counterparts(string path, Format format, string from, string to) =>
        new[] { LocalePaths.Translate(path, from, to), format.LocalizedPath(path, to) }.OfType<string>().Where(other => other != path);

    /// <summary>Whether a file lies in the output, or in another language's, where those are inside the input.</summary>
    private static bool IsOutput(string file, string input, string output)
    {
        (string root, string written) = (Paths.Resolve(input), Paths.Resolve(output));
        for (string? folder = Paths.Resolve(Path.GetDirectoryName(file)!); folder?.Length > root.Length; folder = Path.GetDirectoryName(
            folder))
        {
            if (Paths.Comparer.Equals(folder, written)
                || File.Exists(Path.Combine(folder, DraftRecord.FileName)) && LocalePaths.LanguagesIn(folder[root.Length..] + "/x").Any())
                return true;
        }

        return false;
    }
}
