using Firth.Text;

namespace Firth.Evaluation;

/// <summary>A test set's references as word ids, and the way to number a translation alike.</summary>
internal sealed class ReferenceWords
{
    private readonly Func<string, string[]> _split;
    private readonly Vocabulary _vocabulary;

    public ReferenceWords(string[][] references, Func<string, string[]> split)
    {
        var builder = new Vocabulary.Builder();
        Sentences = Array.ConvertAll(references, sentence => Array.ConvertAll(sentence, Number));
        (_split, _vocabulary) = (split, builder.Build());

        int[] Number(string reference) => Array.ConvertAll(split(reference), word => builder.Add(word));
    }

    /// <summary>Each sentence's references.</summary>
    public int[][][] Sentences { get; }

    /// <summary>Words that no reference holds share one id, which matches nothing.</summary>
    public int[] Encode(string translation) => _vocabulary.FindAll(_split(translation));
}
