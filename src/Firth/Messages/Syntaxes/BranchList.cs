using Firth.Languages;

namespace Firth.Messages.Syntaxes;

/// <summary>One text of a choice, with the code before and after it.</summary>
/// <param name="Lead">What stands before its key.</param>
/// <param name="Key">What selects it, if anything does but its place.</param>
/// <param name="Opening">What stands between its key and its text.</param>
/// <param name="Text">Its text, which has been read.</param>
/// <param name="Closing">What stands after its text.</param>
internal sealed record Branch(string Lead, string Key, string Opening, Segment Text, string Closing = "")
{
    /// <inheritdoc cref="Segment.Count"/>
    public decimal? Count { get; init; }

    public bool IsBlank => string.IsNullOrWhiteSpace(Text.Text);

    public IEnumerable<Argument> Arguments => Text.Codes.SelectMany(code => code.Arguments);

    public int CountVariables() => Text.Codes.Count(code => code.IsWord);
}

/// <summary>A choice as every family writes it: a head, branches and a tail.</summary>
internal sealed class BranchList(string head, Branch[] branches, string tail) : Choice
{
    /// <summary>Makes the branches that a language needs of those of the source.</summary>
    public Func<Branch[], LanguageTag, IEnumerable<Branch>> Adapt { get; init; } = (branches, _) => branches;

    /// <summary>The replacement that a character of a translated branch needs, if any.</summary>
    public Func<string, int, string?>? Escaper { get; init; }

    public override Segment Translate(LanguageTag language, Func<Segment, Segment> translate)
    {
        Dictionary<Segment, Segment> translations = [];
        var whole = new SegmentBuilder();
        string frame = head;
        foreach (Branch branch in Adapt(branches, language))
        {
            Segment text = branch.Text.WithCount(branch.Count);
            if (!translations.TryGetValue(text, out Segment? translation))
                translations[text] = translation = branch.IsBlank ? text : translate(text);
            AppendFrame(whole, frame + branch.Lead + branch.Key + branch.Opening);
            AppendEscaped(whole, translation);
            frame = branch.Closing;
        }
        AppendFrame(whole, frame + tail);
        return whole.Build().AsRead();
    }

    private static void AppendFrame(SegmentBuilder whole, string frame)
    {
        if (frame != "")
            whole.Append(new Code(CodeRole.Markup, frame) { Order = CodeOrder.Fixed });
    }

    /// <summary>Each replacement is a code, so that nothing escapes it again. A text that is escaped already comes out the same.</summary>
    private void AppendEscaped(SegmentBuilder whole, Segment translation)
    {
        if (Escaper is null)
        {
            whole.Append(translation);
            return;
        }
        Segment plain = Unescape(translation);
        for (int index = 0, next = 0; index < plain.Length;)
        {
            Code? code = next < plain.Codes.Length && plain.Codes[next].Start == index ? plain.Codes[next++] : null;
            if (code is not null)
                whole.Append(code);
            else if (Escaper(plain.Text, index) is { } escaped)
                whole.Append(new Code(CodeRole.Escape, escaped) { Meaning = plain.Text[index].ToString() });
            else
                whole.Append(plain.Text.AsSpan(index, 1));
            index += code?.Spelling.Length ?? 1;
        }
    }

    private static Segment Unescape(Segment text)
    {
        var plain = new SegmentBuilder();
        int copied = 0;
        foreach (Code code in text.Codes)
        {
            plain.Append(text.Text[copied..code.Start].Replace("''", "'", StringComparison.Ordinal));
            _ = code.Role == CodeRole.Escape ? plain.Append(code.Meaning) : plain.Append(code);
            copied = code.End;
        }
        return plain.Append(text.Text[copied..].Replace("''", "'", StringComparison.Ordinal)).Build();
    }
}
