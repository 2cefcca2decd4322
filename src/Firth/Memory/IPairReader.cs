using Firth.Text;

namespace Firth.Memory;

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
