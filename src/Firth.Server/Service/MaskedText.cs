using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Firth.Engine;

namespace Firth.Server.Service;

/// <summary>
/// A text in which a protocol's own markup is replaced by tags and placeholders that every translation keeps, and which get their
/// spelling back afterwards.
/// </summary>
/// <param name="original">The text as it came. No mask is used that it might hold.</param>
internal sealed partial class MaskedText(string original)
{
    private readonly HashSet<string> _taken = [.. Digits().Matches(WebUtility.HtmlDecode(original)).Select(number => number.Value)];
    private readonly Dictionary<string, string> _spellings = [];
    private readonly Stack<int> _open = [];
    private readonly StringBuilder _text = new();
    private int _lastNumber;

    /// <summary>Whether there is anything to translate.</summary>
    public bool HasWords { get; private set; }

    public void Text(string text)
    {
        _text.Append(text);
        HasWords |= !string.IsNullOrWhiteSpace(text);
    }

    /// <summary>Markup that stands for a word.</summary>
    public void Placeholder(string spelling) => Add($"[X{NextNumber()}X]", spelling);

    /// <summary>Markup without which the sentence reads well.</summary>
    public void Anchor(string spelling) => Add($"<g{NextNumber()}/>", spelling);

    public void Open(string spelling)
    {
        _open.Push(NextNumber());
        Add($"<g{_open.Peek()}>", spelling);
    }

    public void Close(string spelling) => Add($"</g{(_open.TryPop(out int number) ? number : NextNumber())}>", spelling);

    /// <summary>The translation, in which all but the protocol's markup has gone through <paramref name="escape"/>.</summary>
    public string Translate(Translator translator, Func<string, string> escape, CancellationToken cancellation)
    {
        string text = _text.ToString(), core = text.Trim();
        if (HasWords)
            text = text[..^text.TrimStart().Length] + translator.Translate(core, cancellation).Text + text[text.TrimEnd().Length..];
        return string.Concat(Mask().Split(text).Select(part => _spellings.GetValueOrDefault(part) ?? escape(part)));
    }

    private void Add(string mask, string spelling)
    {
        _spellings[mask] = spelling;
        _text.Append(mask);
    }

    private int NextNumber()
    {
        do
            _lastNumber++;
        while (_taken.Contains(_lastNumber.ToString(CultureInfo.InvariantCulture)));
        return _lastNumber;
    }

    [GeneratedRegex("(?<=[gX])[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"(\[X[0-9]+X\]|</?g[0-9]+/?>)")]
    private static partial Regex Mask();
}
