namespace Firth.Evaluation;

/// <summary>A measure of how closely translations match their references.</summary>
public enum Metric
{
    /// <summary>Precision of word n-grams with a penalty for brevity, from 0 to 100.</summary>
    Bleu,

    /// <summary>F-score of character n-grams, from 0 to 100.</summary>
    Chrf,

    /// <summary>chrF with words and word pairs added.</summary>
    ChrfPlusPlus,

    /// <summary>Edits for each 100 reference words, where moving a phrase is one edit. Lower is better.</summary>
    Ter,

    /// <summary>Like BLEU, with rare n-grams worth more. Its scale depends on the references.</summary>
    Nist,
}

/// <summary>How BLEU and NIST split text into words. Each gives the words of sacreBLEU's tokeniser of the same name.</summary>
public enum ScoreTokenizer
{
    /// <summary><c>13a</c>: splits off ASCII punctuation. The usual choice.</summary>
    Standard,

    /// <summary><c>intl</c>: splits off Unicode punctuation and symbols.</summary>
    International,

    /// <summary><c>zh</c>: also makes each Chinese character a word.</summary>
    Chinese,

    /// <summary><c>none</c>: splits at white space only.</summary>
    None,
}

/// <summary>How a <see cref="Scorer"/> reads text.</summary>
public sealed record ScoreOptions
{
    /// <summary>How BLEU and NIST split text into words.</summary>
    public ScoreTokenizer Tokenizer { get; init; }

    /// <summary>Whether to ignore case. TER always does.</summary>
    public bool Lowercase { get; init; }

    /// <summary>The most threads to use. Scores do not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
