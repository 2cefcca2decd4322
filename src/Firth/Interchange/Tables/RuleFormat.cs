namespace Firth.Interchange.Tables;

/// <summary>The text formats of rule tables. Each has one rule a line, in fields that <c>|||</c> separates.</summary>
internal enum RuleFormat
{
    /// <summary><c>la casa ||| the house ||| 0.8 0.5 ||| 0-0 1-1</c>, with probabilities.</summary>
    MosesPhrases,

    /// <summary><c>la [X][X] [X] ||| the [X][X] [X] ||| 0.8 0.5 ||| 0-0 1-1</c>, where links also pair the gaps.</summary>
    MosesGrammar,

    /// <summary><c>[X] ||| la [X,1] ||| the [X,1] ||| 0.22 0.69 ||| 0-0</c>, with costs: the features' negatives.</summary>
    JoshuaGrammar,
}
