namespace Firth.Tuning;

/// <summary>How weights are fitted to the translations of a development set.</summary>
public enum Optimizer
{
    /// <summary>The default, and the steadiest: expected BLEU, with a pull towards the starting weights.</summary>
    ExpectedBleu,

    /// <summary>Batch MIRA: small averaged steps that part good translations from bad ones. Steady with many features.</summary>
    Mira,

    /// <summary>Minimum error rate training: exact searches for the highest BLEU. Fits the development set more closely.</summary>
    Mert,
}
