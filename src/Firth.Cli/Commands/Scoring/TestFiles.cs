using Firth.Formats;
using Firth.Input;
using Firth.Text;

namespace Firth.Cli.Commands.Scoring;

internal sealed record TestFile(string Name, string[] Lines)
{
    /// <summary>The number of lines without the blank ones at the very end.</summary>
    public int UsedLines => Array.FindLastIndex(Lines, line => !string.IsNullOrWhiteSpace(line)) + 1;

    public static TestFile Read(Invocation run, string path) => new(Invocation.NameOf(path), [.. run.ReadLines(path)]);

    /// <summary>A system's links, among which sure and possible ones count alike.</summary>
    public static Link[] AllLinks(MarkedLinks line) => [.. line.Sure.Union(line.Possible)];

    /// <summary>This file's first <paramref name="count"/> lines, if it has that many and no text after them.</summary>
    public TestFile Sentences(int count, string other, int otherLines) => Lines.Length >= count && UsedLines <= count
        ? this with { Lines = Lines[..count] }
        : throw new InputException(
            $"{Name} has {UsedLines} lines but {other} has {otherLines}. Each file needs one line for each sentence, in the same order.");
}

/// <summary>References and translations, checked to have a line for each sentence.</summary>
internal sealed class TestFiles
{
    public TestFiles(Invocation run, string[] references, string[] systems, bool normalize)
    {
        TestFile[] files = DocumentPairs.FormatOf(references[0]) is null
            ? [.. references.Concat(systems).Select(path => TestFile.Read(run, path))]
            : TestDocuments.Read(run, [.. references, .. systems]);
        files = OfEqualLength(files, references.Length);
        if (normalize)
            files = [.. files.Select(file => Compose(file, run))];

        foreach (TestFile reference in files[..references.Length])
        {
            if (Array.FindIndex(reference.Lines, string.IsNullOrWhiteSpace) is >= 0 and var blank)
                run.Job.Warn($"{reference.Name}, line {blank + 1}: a blank reference. Each counts as a sentence of no words.");
        }

        References = [.. files[..references.Length].Select(file => file.Lines)];
        Systems = files[references.Length..];
    }

    public string[][] References { get; }

    public TestFile[] Systems { get; }

    /// <summary>Whether most of the first reference's characters are Chinese.</summary>
    public bool IsChinese =>
        References[0].SelectMany(line => line).Average(character => character is >= '\u4E00' and <= '\u9FFF' ? 1 : 0) > 0.5;

    // A blank last line may be a sentence that got no translation, or nothing: the references tell which.
    private static TestFile[] OfEqualLength(TestFile[] files, int references)
    {
        TestFile longest = files[..references].MaxBy(file => file.UsedLines)!;
        if (longest.UsedLines == 0)
            throw InputException.In(longest.Name, "there is no text to score against. Give one reference translation a line.");

        int count = Math.Max(longest.UsedLines, Math.Min(longest.Lines.Length, files.Max(file => file.UsedLines)));
        return Array.ConvertAll(files, file => file.Sentences(count, longest.Name, longest.UsedLines));
    }

    private static TestFile Compose(TestFile file, Invocation run)
    {
        string[] composed = Array.ConvertAll(file.Lines, Nfc.Of);
        if (!composed.SequenceEqual(file.Lines))
            run.Job.Note($"{file.Name}: converted to Unicode NFC. For sacreBLEU's figure, use --no-normalize.");
        return file with { Lines = composed };
    }
}
