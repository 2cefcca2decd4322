using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Memory;

/// <summary>A text and its translation, as a model's words.</summary>
internal sealed record TokenPair(Token[] Source, Token[] Target)
{
    /// <summary>Identifies the words, and so tells whether links that were made earlier still point at them.</summary>
    public uint WordsHash
    {
        get
        {
            ulong hash = (ulong)Source.Length;
            foreach (Token token in Source.Concat(Target))
                hash = Hash.Extend(hash, (long)Hash.Of(token.Word.AsSpan()));
            return (uint)hash;
        }
    }
}
