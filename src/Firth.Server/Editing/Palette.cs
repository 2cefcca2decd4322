using Firth.Documents;
using Firth.Languages;
using Firth.Messages;
using Firth.Server.Service;
using static System.FormattableString;

namespace Firth.Server.Editing;

/// <summary>
/// Turns the texts of one form of a unit into pieces, and back. The file's own codes travel as numbers, so that nothing that a person
/// types or pastes can become markup.
/// </summary>
internal sealed class Palette
{
    private const int LongestLabel = 16;

    /// <summary>For an unknown language, a choice keeps the branches that it has.</summary>
    private static readonly LanguageTag AnyLanguage = LanguageTag.Parse("und");

    private readonly Passage _source;
    private readonly Code[] _codes;

    public Palette(Unit unit, int form)
    {
        _source = unit.Sources[form];
        Code[] own = Native(_source.Segment);
        IEnumerable<Code> translated = unit.Targets.Skip(form).Take(1).SelectMany(Native);
        _codes = [.. own, .. translated.Where(code => own.All(other => other.Spelling != code.Spelling))];
    }

    public Piece[] Source() => Split(_source.Segment);

    public Piece[] Split(Segment segment)
    {
        Segment text = OpenChoices(_source.Dialect.Read(segment));
        (List<Piece> pieces, HashSet<int> used, int copied) = ([], [], 0);
        foreach (Code code in text.Codes.Where(code => code.IsNative || code.Role != CodeRole.Escape))
        {
            pieces.Add(new(text.Text[copied..code.Start]));
            pieces.Add(code.IsNative && NumberOf(code, used) is int number
                ? new(Label(number), KindOf(code), number)
                : new(code.Spelling, KindOf(code)));
            copied = code.End;
        }

        return [.. pieces.Append(new(text.Text[copied..])).Where(piece => piece.Text != "")];
    }

    /// <summary>Splits a text of the memory, in which placeholders stand for the file's codes.</summary>
    public Piece[] SplitRemembered(string translation)
    {
        Dictionary<string, Code> byPlaceholder = [];
        foreach (Code code in _codes.Where(code => code is { IsWord: true, Meaning: "" }))
            byPlaceholder.TryAdd(UnitPairs.Of(_source, new SegmentBuilder().Append(code).Build()).Target, code);

        var restored = new Revision(Dialect.Plain.Read(new(translation)));
        foreach (Code code in Dialect.Plain.Read(new(translation)).Codes.Where(code => byPlaceholder.ContainsKey(code.Spelling)))
            restored.Replace(code.Start, code.End, byPlaceholder[code.Spelling]);
        return Split(Join(Split(restored.Result)));
    }

    public Segment Join(IEnumerable<Piece> pieces)
    {
        var joined = new SegmentBuilder();
        foreach (Piece piece in pieces)
        {
            if (piece is { Code: int code })
                joined.Append(_codes.ElementAtOrDefault(code) ?? throw ApiException.Bad("This segment has no such code."));
            else
                joined.Append(piece?.Text ?? throw ApiException.Bad("A piece of the translation is null."));
        }

        return _source.Dialect.Read(joined.Build());
    }

    private static Code[] Native(Segment text) => Array.FindAll(text.Codes, code => code.IsNative);

    private static ChipKind KindOf(Code code) => code.Role switch
    {
        CodeRole.Opening => ChipKind.Opening,
        CodeRole.Closing => ChipKind.Closing,
        _ => code.IsWord ? ChipKind.Word : ChipKind.Mark,
    };

    /// <summary>Leaves only the frame of each choice as codes, so that its branches can be edited. Failing that, it is all text.</summary>
    private static Segment OpenChoices(Segment text)
    {
        var opened = new Revision(text);
        foreach (Code code in text.Codes.Where(code => code.Choice is not null))
        {
            Segment whole = code.Choice!.Translate(AnyLanguage, OpenChoices);
            opened.Replace(code.Start, code.End, whole.Text == code.Spelling ? whole : new(code.Spelling));
        }

        return opened.Result;
    }

    private int? NumberOf(Code code, HashSet<int> used)
    {
        int[] alike = [.. Enumerable.Range(0, _codes.Length).Where(number => _codes[number].Spelling == code.Spelling)];
        return alike is [] ? null : alike.FirstOrDefault(used.Add, alike[0]);
    }

    /// <summary>A code's spelling if that is short, and otherwise a number, which the two halves of a pair share.</summary>
    private string Label(int number)
    {
        Code code = _codes[number];
        Code? partner = code.Partner >= 0 && _source.Segment.Codes.Contains(code) ? _source.Segment.Codes[code.Partner] : null;
        if (IsShort(code.Spelling) && (partner is null || IsShort(partner.Spelling)))
            return code.Spelling;
        if (IsShort(code.Meaning))
            return code.Meaning;

        int first = code.Role == CodeRole.Closing && partner is not null ? Array.IndexOf(_codes, partner) : number;
        int shown = _codes.Take(first + 1).Count(other => other.Role != CodeRole.Closing);
        return code.Role == CodeRole.Closing ? Invariant($"</{shown}>")
            : code.Role == CodeRole.Opening ? Invariant($"<{shown}>")
            : Invariant($"<{shown}/>");

        static bool IsShort(string text) => text.Length <= LongestLabel && !string.IsNullOrWhiteSpace(text) && !text.Any(char.IsControl);
    }
}
