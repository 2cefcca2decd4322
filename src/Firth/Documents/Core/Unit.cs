using Firth.Messages;

namespace Firth.Documents;

internal enum UnitState
{
    /// <summary>It needs a translation.</summary>
    Open,

    /// <summary>It has one that nobody has approved: a fuzzy match, or a machine's draft.</summary>
    Unreviewed,

    Approved,

    /// <summary>It is not to be translated, or holds no language.</summary>
    Locked,
}

/// <summary>Whether a form of a unit may be written so. An approved translation is allowed more than a draft.</summary>
internal delegate bool DraftCheck(int form, Segment draft, bool isApproved);

/// <summary>What is translated as a whole: a message with its plural forms, a paragraph, a verse, a subtitle.</summary>
/// <param name="sources">The text from which each form of the translation is drafted.</param>
internal sealed class Unit(params Passage[] sources)
{
    public Passage[] Sources => sources;

    /// <summary>What each form is for, such as <c>few</c>, if the unit has forms.</summary>
    public string[] FormNames { get; init; } = [];

    /// <summary>What names it in every language and version of its file. Null in running text.</summary>
    public string? Key { get; init; }

    /// <summary>Where it starts, or 0 in a file without lines.</summary>
    public long Line { get; init; }

    public UnitState State { get; init; }

    /// <summary>In a bilingual file, the forms of its translation, or an empty one. Other files have none.</summary>
    public Segment[] Targets { get; init; } = [];

    /// <summary>What the author tells the translator.</summary>
    public string? Comment { get; init; }

    public int? MostCharacters { get; init; }

    /// <summary>The format's own check, beyond that of its codes.</summary>
    public DraftCheck? Check { get; init; }

    /// <summary>The texts under which a memory has its forms in a row, if they differ from <see cref="Sources"/>.</summary>
    public string[]? Series { get; init; }

    /// <summary>A message that a program fills in, whose translation must take the same arguments.</summary>
    public static Unit OfMessage(Passage text, string key, long line, string? comment = null) => new(text.WithContext(key))
    {
        Key = key,
        Line = line,
        Comment = comment,
        State = text.HasWords() ? UnitState.Open : UnitState.Locked,
        Check = (_, draft, _) => text.Dialect.Agree(text.Segment.Text, draft.Text),
    };

    public Unit Locked() => new(sources) { FormNames = FormNames, Key = Key, Line = Line, Comment = Comment, State = UnitState.Locked };

    public bool Accepts(int form, Segment translation, bool isApproved) => Check?.Invoke(form, translation, isApproved) != false;
}
