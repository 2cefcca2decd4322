using System.Collections;

namespace Firth.Lexicons;

/// <summary>The lines of one input, and what messages call it.</summary>
internal sealed record NamedLines(string Name, IEnumerable<string> Lines)
{
    /// <summary>
    /// The inputs behind some lines: their files if they are <see cref="Joined"/>, or else themselves under a general name.
    /// </summary>
    public static NamedLines[] Behind(IEnumerable<string> lines, string name) =>
        lines is Joined joined ? joined.Inputs : [new(name, lines)];

    /// <summary>
    /// Several inputs as one text, which lets the command line pass files through a public option and keep their names.
    /// </summary>
    internal sealed record Joined(NamedLines[] Inputs) : IEnumerable<string>
    {
        public IEnumerator<string> GetEnumerator() => Inputs.SelectMany(input => input.Lines).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
