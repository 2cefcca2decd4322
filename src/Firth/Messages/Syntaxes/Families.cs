namespace Firth.Messages.Syntaxes;

/// <summary>The lists of the syntaxes. Where two could read the same symbol, the earlier does.</summary>
internal static class Families
{
    /// <summary>Those that text without a flag may show.</summary>
    public static MessageSyntax[] Recognised { get; } = [];

    /// <summary>Those that gettext's and Weblate's flags name, without <c>-format</c>.</summary>
    public static (string Flag, MessageSyntax Syntax)[] Named { get; } =
    [
        ("c", Printf.C),
        ("objc", Printf.ObjectiveC),
        ("python", Printf.Python),
        ("java-printf", Printf.Java),
        ("javascript", Printf.JavaScript),
        ("awk", Printf.Awk),
        ("lua", Printf.Lua),
        ("php", Printf.Php),
        ("perl", Printf.Perl),
        ("tcl", Printf.Tcl),
        ("ruby", Printf.Ruby),
        ("elisp", Printf.EmacsLisp),
        ("librep", Printf.Librep),
        ("object-pascal", Printf.ObjectPascal),
        ("boost", Printf.Boost),
        ("gcc-internal", Printf.Gcc),
        ("gfc-internal", Printf.Gfortran),
        ("go", Printf.Go),
        ("d", Printf.D),
        ("modula2", Printf.Modula2),
        ("sh-printf", Printf.Shell),
    ];
}
