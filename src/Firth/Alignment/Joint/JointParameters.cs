using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Joint;

/// <summary>A link that a pass of training believes in to some degree. Words count from 1.</summary>
internal readonly record struct SoftLink(ushort Source, ushort Target, float Weight);

/// <summary>What was learnt about one language's words.</summary>
/// <param name="Language">Its stems and frequencies.</param>
/// <param name="Linked">At each level, the weight of all of a class's links.</param>
/// <param name="Seen">How often each word stood in the pairs that were counted.</param>
/// <param name="Jumps">How links move from each of its words to the next.</param>
internal sealed record Side(Language Language, FlatArray<float>[] Linked, FlatArray<float> Seen, JumpTable Jumps)
{
    public static Side Read(Container file, string name, Vocabulary words) => new(
        Language.Read(file, name, words),
        [.. Enumerable.Range(0, Language.Levels).Select(level => file.Get<float>($"{name}/linked{level}"))],
        file.Get<float>($"{name}/seen"),
        JumpTable.Read(file, $"{name}/jumps"));

    public void Write(ContainerWriter file, string name)
    {
        Language.Write(file, name);
        for (int level = 0; level < Language.Levels; level++)
            file.Add($"{name}/linked{level}", Linked[level]);
        file.Add($"{name}/seen", Seen);
        Jumps.Write(file, $"{name}/jumps");
    }
}

/// <summary>The counts that the joint model consists of.</summary>
internal sealed record JointParameters(Side Source, Side Target, PairCounts[] Pairs)
{
    public static JointParameters Read(Container file, string name, Vocabulary source, Vocabulary target) => new(
        Side.Read(file, $"{name}/source", source),
        Side.Read(file, $"{name}/target", target),
        [.. Enumerable.Range(0, Language.Levels).Select(level => PairCounts.Read(file, $"{name}/pairs{level}"))]);

    public void Write(ContainerWriter file, string name)
    {
        Source.Write(file, $"{name}/source");
        Target.Write(file, $"{name}/target");
        for (int level = 0; level < Pairs.Length; level++)
            Pairs[level].Write(file, $"{name}/pairs{level}");
    }
}
