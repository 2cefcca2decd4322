namespace Firth.Syntax;

/// <summary>Turns a treebank's tree into the moves that build it. Heads are by position from 1, with 0 for the only root.</summary>
internal static class Oracle
{
    /// <summary>
    /// The nearest tree without crossing arcs: while an arc spans a word that does not descend from its head, the shortest such
    /// arc is lifted to the head's head (Nivre and Nilsson 2005).
    /// </summary>
    public static int[] MakeProjective(ReadOnlySpan<int> tree)
    {
        int[] heads = [.. tree];
        while (true)
        {
            (int dependent, int shortest) = (0, int.MaxValue);
            for (int word = 1; word < heads.Length; word++)
            {
                int length = Math.Abs(heads[word] - word);
                if (length < shortest && !IsProjective(heads, word))
                    (dependent, shortest) = (word, length);
            }

            if (dependent == 0)
                return heads;
            heads[dependent] = heads[heads[dependent]];
        }
    }

    public static IEnumerable<Move> Moves(int[] projectiveHeads)
    {
        int[] lastDependents = new int[projectiveHeads.Length];
        for (int word = 1; word < projectiveHeads.Length; word++)
            lastDependents[projectiveHeads[word]] = word;

        List<int> stack = [];
        for (int word = 1; word < projectiveHeads.Length; word++)
        {
            stack.Add(word);
            yield return Move.Shift;
            while (stack is [.., int second, int top])
            {
                bool isLeft = projectiveHeads[second] == top;
                if (!isLeft && (projectiveHeads[top] != second || lastDependents[top] > word))
                    break;
                stack.RemoveAt(stack.Count - (isLeft ? 2 : 1));
                yield return isLeft ? Move.Left : Move.Right;
            }
        }
    }

    private static bool IsProjective(int[] heads, int dependent)
    {
        int head = heads[dependent];
        for (int between = Math.Min(head, dependent) + 1; between < Math.Max(head, dependent); between++)
        {
            int ancestor = between;
            while (ancestor != head && ancestor != 0)
                ancestor = heads[ancestor];
            if (ancestor != head)
                return false;
        }

        return true;
    }
}
