namespace Firth.Languages;

/// <summary>The symbols of common units in one language. A unit has the same number in all.</summary>
internal sealed class UnitSymbols
{
    private static readonly CldrTable Table = new("units");

    private readonly string[] _international = Table.Find("und")!;
    private readonly string[] _own;

    public UnitSymbols(LanguageTag tag) => _own = tag.FindIn(Table) ?? _international;

    /// <summary>The unit that a symbol stands for, in this language or internationally, or -1. Case counts: Mb is not MB.</summary>
    public int Find(string symbol) =>
        Array.IndexOf(_own, symbol) is >= 0 and int unit ? unit : Array.IndexOf(_international, symbol.Replace('µ', 'μ'));

    public string International(int unit) => _international[unit];

    public string Own(int unit) => _own[unit] == "" ? _international[unit] : _own[unit];
}
