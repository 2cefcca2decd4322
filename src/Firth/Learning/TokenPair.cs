using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Learning;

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

/// <summary>What learning needs from a model.</summary>
internal interface IPairReader
{
    Vocabulary SourceVocabulary { get; }

    Vocabulary TargetVocabulary { get; }

    /// <summary>The form in which two source texts are compared for an exact match.</summary>
    string KeyOf(string source);

    TokenPair Split(string source, string target);

    /// <summary>The pair's links, ordered by source and then by target.</summary>
    Link[] Link(TokenPair pair);
}
