using System.Globalization;

namespace Firth.Messages;

/// <summary>Which arguments a text takes, and of what types: <c>%s %d</c> has the signature of <c>%2$i %1$-8s</c>.</summary>
internal sealed class Signature
{
    private readonly HashSet<Argument> _arguments = [];

    /// <param name="arguments">In the text's order.</param>
    /// <param name="first">The number of the first argument that has no name.</param>
    /// <param name="goesOn">Whether one without a name follows the last that had a number.</param>
    public Signature(IEnumerable<Argument> arguments, int first = 1, bool goesOn = false)
    {
        int next = first;
        foreach (Argument argument in arguments)
        {
            HasNumbered |= IsNumber(argument.Name);
            HasNamed |= argument.Name != "" && !IsNumber(argument.Name);
            if (goesOn && IsNumber(argument.Name))
                next = int.Parse(argument.Name, CultureInfo.InvariantCulture) + 1;
            HasUnnamed |= argument.Name == "";
            _arguments.Add(argument.Name == "" ? argument with { Name = next++.ToString(CultureInfo.InvariantCulture) } : argument);
        }
    }

    public bool HasNumbered { get; }

    public bool HasNamed { get; }

    public bool HasUnnamed { get; }

    /// <summary>The numbers of the arguments that are taken by position, in ascending order.</summary>
    public string[] Positions =>
        [.. _arguments.Select(taken => taken.Name).Where(IsNumber).Order(StringComparer.Ordinal).OrderBy(name => name.Length)];

    public bool IsSameAs(Signature other) => _arguments.SetEquals(other._arguments);

    public bool Includes(Signature other) => _arguments.IsSupersetOf(other._arguments);

    /// <summary>Whether the other ignores only named arguments and the last ones: those on a stack cannot be skipped.</summary>
    public bool StartsWith(Signature other) => Includes(other) && Positions.AsSpan().StartsWith(other.Positions);

    private static bool IsNumber(string name) => name != "" && !name.AsSpan().ContainsAnyExceptInRange('0', '9');
}
