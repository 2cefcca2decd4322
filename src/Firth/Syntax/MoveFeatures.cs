namespace Firth.Syntax;

/// <summary>
/// The features that choose a parser's next move, in the manner of Zhang and Nivre (2011). s0, s1 and s2 are the heads on the
/// stack from the top down, and b0, b1 and b2 are the next words. In Universal Dependencies a phrase's preposition or
/// conjunction is its outermost left dependent, so those words have many features.
/// </summary>
internal static class MoveFeatures
{
    public static void Describe(ref FeatureList features, ReadOnlySpan<Node> nodes, ReadOnlySpan<ParseState> states, int state)
    {
        ref readonly ParseState top = ref states[state], second = ref states[top.Below], third = ref states[second.Below];
        features.Clear();
        DescribeSubtree(ref features, nodes, top);
        DescribeSubtree(ref features, nodes, second);
        DescribeArc(ref features, nodes, top, second);
        DescribeArcDependents(ref features, nodes, top, second);
        DescribeSurroundings(ref features, nodes, top, second, third);
    }

    private static void DescribeSubtree(ref FeatureList features, ReadOnlySpan<Node> nodes, in ParseState tree)
    {
        ref readonly Node head = ref nodes[tree.Head], left = ref nodes[tree.Left.Outer], right = ref nodes[tree.Right.Outer];
        features.Add(head.Word);
        features.Add(head.Doubt);
        features.Add(head.Ending);
        features.Add(head.Word, head.Tag);
        features.Add(head.Word, tree.Left.Tags);
        features.Add(head.Word, tree.Right.Tags);
        features.Add(head.Tag, tree.Left.Tags, tree.Left.Count);
        features.Add(head.Tag, tree.Right.Tags, tree.Right.Count);
        features.Add(head.Universal, left.Word);
        features.Add(head.Universal, right.Word);
        features.Add(head.Tag, left.Tag, nodes[tree.Left.Inner].Tag);
        features.Add(head.Tag, right.Tag, nodes[tree.Right.Inner].Tag);
    }

    private static void DescribeArc(ref FeatureList features, ReadOnlySpan<Node> nodes, in ParseState top, in ParseState second)
    {
        ref readonly Node s0 = ref nodes[top.Head], s1 = ref nodes[second.Head];
        ulong distance = second.Head == 0 ? 0 : Node.Band(top.Head - second.Head);
        features.Add(s0.Word, s1.Word);
        features.Add(s0.Word, s1.Tag);
        features.Add(s0.Tag, s1.Word);
        features.Add(s0.Tag, s1.Tag);
        features.Add(s0.Universal, s1.Universal);
        features.Add(s0.Doubt, s1.Universal);
        features.Add(s0.Universal, s1.Doubt);
        features.Add(s0.Ending, s1.Ending);
        features.Add(s0.Word, s0.Universal, s1.Universal);
        features.Add(s1.Word, s0.Universal, s1.Universal);
        features.Add(distance, s0.Tag, s1.Tag);
        features.Add(distance, s0.Universal, s1.Universal);
        features.Add(distance, s0.Word);
        features.Add(distance, s1.Word);

        // The words on either side of where the two subtrees meet.
        ref readonly Node first = ref nodes[top.Start], last = ref nodes[Math.Max(top.Start - 1, 0)];
        features.Add(s0.Universal, s1.Universal, first.Tag, last.Tag);
        features.Add(s0.Universal, s1.Universal, last.Word);
        features.Add(s0.Universal, s1.Universal, nodes[Math.Max(second.Head - 1, 0)].Tag, nodes[Math.Max(top.Head - 1, 0)].Tag);
    }

    private static void DescribeArcDependents(
        ref FeatureList features, ReadOnlySpan<Node> nodes, in ParseState top, in ParseState second)
    {
        ref readonly Node s0 = ref nodes[top.Head], s1 = ref nodes[second.Head];
        ref readonly Node s0Left = ref nodes[top.Left.Outer], s1Left = ref nodes[second.Left.Outer];
        ref readonly Node s1Right = ref nodes[second.Right.Outer];
        features.Add(s0.Tag, s1.Tag, s0Left.Tag);
        features.Add(s0.Tag, s1.Tag, s1Left.Tag);
        features.Add(s0.Tag, s1.Tag, s1Right.Tag);
        features.Add(s0.Universal, s1.Universal, nodes[top.Right.Outer].Tag);
        features.Add(s0.Universal, s1.Universal, s0Left.Word);
        features.Add(s0.Universal, s1.Universal, s1Left.Word);
        features.Add(s0.Universal, s1.Universal, nodes[top.Left.Inner].Word);
        features.Add(s0.Universal, s1.Word, s0Left.Word);
        features.Add(s0.Word, s1.Universal, s0Left.Word);
        features.Add(s0.Universal, s1.Word, s1Right.Universal);
        features.Add(s0.Universal, s1.Universal, s0Left.Word, s1Left.Word);
        features.Add(s0.Tag, s1.Universal, top.Left.Tags);
        features.Add(s0.Universal, s1.Universal, top.Left.Tags, second.Left.Tags);
        features.Add(s0.Universal, s1.Universal, s0Left.Universal, second.Right.Tags);
        features.Add(s0.Universal, s1.Universal, s0Left.Word, s1Right.Universal);
    }

    private static void DescribeSurroundings(
        ref FeatureList features, ReadOnlySpan<Node> nodes, in ParseState top, in ParseState second, in ParseState third)
    {
        ref readonly Node s0 = ref nodes[top.Head], s1 = ref nodes[second.Head], s2 = ref nodes[third.Head];
        ref readonly Node b0 = ref nodes[top.Next], b1 = ref nodes[top.Next + 1], b2 = ref nodes[top.Next + 2];
        features.Add(b0.Word);
        features.Add(b0.Doubt);
        features.Add(b1.Word);
        features.Add(b0.Word, b1.Tag);
        features.Add(b0.Tag, b1.Tag, b2.Tag);
        features.Add(s0.Word, b0.Word);
        features.Add(s0.Word, b0.Tag);
        features.Add(s0.Tag, b0.Word);
        features.Add(s0.Doubt, b0.Doubt);
        features.Add(s0.Ending, b0.Ending);
        features.Add(s0.Tag, b0.Tag, b1.Tag);
        features.Add(s0.Word, b0.Universal, b1.Universal);
        features.Add(s0.Universal, b0.Word, b1.Doubt);
        features.Add(s0.Universal, b0.Universal, b1.Universal, b2.Universal);
        features.Add(s0.Universal, b0.Tag, top.Left.Tags);
        features.Add(s0.Universal, b0.Word, nodes[top.Left.Outer].Word);
        features.Add(s0.Universal, b0.Tag, nodes[top.Next - 1].Tag);
        features.Add(s0.Tag, s1.Tag, b0.Tag);
        features.Add(s0.Word, s1.Universal, b0.Universal);
        features.Add(s0.Universal, s1.Word, b0.Universal);
        features.Add(s0.Universal, s1.Universal, b0.Word);
        features.Add(s0.Universal, s1.Universal, b0.Universal, b1.Universal);
        features.Add(s0.Tag, s1.Tag, s2.Tag);
        features.Add(s0.Universal, s1.Universal, s2.Word);
        features.Add(s0.Universal, s1.Universal, s2.Universal, b0.Universal);
        features.Add(s0.Universal, s1.Universal, s2.Universal, nodes[top.Left.Outer].Word);
    }
}
