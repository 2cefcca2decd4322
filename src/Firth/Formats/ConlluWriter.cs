using System.Globalization;

namespace Firth.Formats;

/// <summary>Writes CoNLL-U. A sentence that <see cref="ConlluReader"/> read is written as it was.</summary>
internal static class ConlluWriter
{
    public static void Write(TextWriter output, ConlluSentence sentence)
    {
        int written = 0;
        foreach (ConlluLine line in sentence.OtherLines)
        {
            WriteWordsUpTo(line.WordsBefore);
            output.Write(line.Text);
            output.Write('\n');
        }

        WriteWordsUpTo(sentence.Words.Count);
        output.Write('\n');

        void WriteWordsUpTo(int count)
        {
            for (; written < count; written++)
                WriteWord(output, written + 1, sentence.Words[written]);
        }
    }

    private static void WriteWord(TextWriter output, int id, ConlluWord word)
    {
        ReadOnlySpan<string> columns =
        [
            word.Form, word.Lemma, word.Tag, word.LanguageTag, word.Features,
            word.Head == ConlluWord.NoHead ? ConlluWord.Absent : word.Head.ToString(CultureInfo.InvariantCulture),
            word.Relation, word.EnhancedDependencies, word.Miscellany,
        ];
        output.Write(id.ToString(CultureInfo.InvariantCulture));
        foreach (string column in columns)
        {
            output.Write('\t');
            output.Write(column);
        }

        output.Write('\n');
    }
}
