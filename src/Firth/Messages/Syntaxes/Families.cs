namespace Firth.Messages.Syntaxes;

/// <summary>The lists of the syntaxes. Where two could read the same symbol, the earlier does.</summary>
internal static class Families
{
    /// <summary>Those that a text may show, but that rule a whole message and so yield to any format that a flag names.</summary>
    public static MessageSyntax[] Unflagged { get; } =
        [new JavaMessage(isNamed: false), new IcuMessage(isNamed: false), new Fluent(isNamed: false), new PipeForms(isNamed: false)];

    /// <summary>Those that any text may show.</summary>
    public static MessageSyntax[] Recognised { get; } =
    [
        new WeblateMarkers(),
        new Symfony(isNamed: false),
        new I18next(isNamed: false),
        new RareDirectives(),
        new Pod(),
        new ListMarkers(),
        new ReStructuredText(isNamed: false),
        new Markdown(isNamed: false),
        new SocialMarks(),
        new Laravel(isNamed: false),
    ];

    /// <summary>Those that gettext's and Weblate's flags name, without <c>-format</c>.</summary>
    public static (string Flag, MessageSyntax Syntax)[] Named { get; } =
    [
        ("rst-text", new ReStructuredText(isNamed: true)),
        ("md-text", new Markdown(isNamed: true)),
        ("qt-plural", Slots.QtPlural),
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
        ("c++", Slots.Cpp),
        ("python-brace", Slots.PythonBrace),
        ("csharp", Slots.DotNet),
        ("c-sharp", Slots.DotNet),
        ("rust", Slots.Rust),
        ("perl-brace", Slots.PerlBrace),
        ("sh", Slots.Shell),
        ("qt", Slots.Qt),
        ("kde", Slots.Kde),
        ("kde-kuit", new Kuit()),
        ("smalltalk", Slots.Smalltalk),
        ("ycp", Slots.Smalltalk),
        ("lisp", new Lisp()),
        ("scheme", new Lisp()),
        ("java", new JavaMessage(isNamed: true)),
        ("icu-message", new IcuMessage(isNamed: true)),
        ("fluent", new Fluent(isNamed: true)),
        ("i18next-interpolation", new I18next(isNamed: true)),
        ("laravel", new PipeForms(isNamed: true)),
        ("laravel", new Laravel(isNamed: true)),
        ("percent-placeholders", new Symfony(isNamed: true)),
    ];
}
