using Firth.Text;

namespace Firth.Rules;

/// <summary>One rule, spelled out: how rules enter a <see cref="RuleTableBuilder"/> and leave a <see cref="RuleTable"/>.</summary>
/// <param name="Source">Words and <see cref="Symbol.Gap"/>.</param>
/// <param name="Target">Words, <see cref="Symbol.Gap"/> and <see cref="Symbol.SecondGap"/>.</param>
/// <param name="Features">One value for each of the table's feature names.</param>
internal sealed record Rule(int[] Source, int[] Target, float[] Features)
{
    /// <summary>Links between words, by their positions among each side's symbols.</summary>
    public Link[] Links { get; init; } = [];

    /// <summary>As <see cref="RuleTable.GetReordering"/> gives them. Empty stands for zeros.</summary>
    public float[] Reordering { get; init; } = [];
}
