using Firth.Text.Conventions;
using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>
/// Decides the white space between a draft's words. Prose follows the target language's conventions. Whatever is more like
/// code (<c>%s:%d</c>, <c>a &lt; b</c>, <c>file(s)</c>) keeps the spacing that it had in the source.
/// </summary>
internal static class Spacer
{
    public static void SetGaps(Rendition rendition, SpacingModel model)
    {
        SpacingKey[] keys = [.. rendition.Words.Select(word => KeyOf(word, atEnd: false))];
        SpacingKey.PairQuotes(keys);
        model.TurnQuotes(keys);
        for (int index = 1; index < keys.Length; index++)
        {
            RenditionWord left = rendition.Words[index - 1], right = rendition.Words[index];
            SpacingKey leftKey = left.IsLiteral ? KeyOf(left, atEnd: true) : keys[index - 1], rightKey = keys[index];
            if (MirrorsSource(rendition.Source, left, leftKey, right, rightKey))
                right.GapBefore = rendition.Source.Gaps[right.Origin];
            else if (NeedsSpace(rendition.Source, left, leftKey, right, rightKey))
                right.GapBefore = " ";
            else
                right.GapBefore = model.Between(leftKey, rightKey);
        }

        PartSentences(rendition);
    }

    // Literal text is spaced like a word even if it ends in a symbol, as C++ does.
    private static SpacingKey KeyOf(RenditionWord word, bool atEnd)
    {
        if (!word.IsLiteral)
            return SpacingKey.Of(word.Word);
        int edge = atEnd ? word.Text.Length - 1 : 0;
        while (edge > 0 && Characters.ClassAt(word.Text, edge) == CharacterClass.Mark)
            edge--;
        return new(Characters.IsUnspaced([word.Text[edge]]) ? SpacingClass.Unspaced : SpacingClass.Word);
    }

    private static bool IsSpacedWord(SpacingKey key) => key.Class is SpacingClass.Word or SpacingClass.Number;

    private static bool MirrorsSource(PreparedText source, RenditionWord left, SpacingKey leftKey, RenditionWord right, SpacingKey rightKey)
    {
        if (left.Origin < 0 || right.Origin != left.Origin + 1)
            return false;
        if (!CanMirror(source, left, leftKey) || !CanMirror(source, right, rightKey))
            return false;
        bool areEchoes = left.Echoes >= 0 && right.Echoes >= 0;
        return areEchoes || left.IsPlaceholder || right.IsPlaceholder || leftKey.IsSymbol || rightKey.IsSymbol;
    }

    // A percent sign that touched a word would make a new placeholder.
    private static bool NeedsSpace(PreparedText source, RenditionWord left, SpacingKey leftKey, RenditionWord right, SpacingKey rightKey) =>
        (leftKey.Symbol == '%' && rightKey.Class is SpacingClass.Word or SpacingClass.Elided)
        || (StoodAlone(source, left) && IsSpacedWord(rightKey))
        || (StoodAlone(source, right) && IsSpacedWord(leftKey));

    private static bool CanMirror(PreparedText source, RenditionWord word, SpacingKey key)
    {
        if (key.IsSymbol)
            return word.Echoes >= 0 && (!FollowsConvention(key.Symbol) || IsInfix(source, word.Echoes));
        return IsSpacedWord(key)
            && (word.IsCopy || (IsSpacedWord(SpacingKey.Of(source.Words[word.Origin].Word)) && !IsParticle(source, word.Origin)));
    }

    // Korean and Arabic attach their particles even to a placeholder, which is grammar and not code.
    private static bool IsParticle(PreparedText source, int index) =>
        source.Words[index] is { Kind: TokenKind.Word } word && Casing.ShapeOf(word.Word) == CaseShape.None
        && ((index > 0 && source.Words[index - 1] is { IsProtected: true } before && before.End == word.Start)
            || (index + 1 < source.Words.Length && source.Words[index + 1] is { IsProtected: true } after && after.Start == word.End));

    // In Thai and its neighbours a space may be all that ends a sentence.
    private static void PartSentences(Rendition rendition)
    {
        Token[] source = rendition.Source.Words;
        int[]? boundaries = null;
        for (int next = 1; next < source.Length; next++)
        {
            if (!Characters.IsStop(source[next - 1].Word[0]) || rendition.Source.Gaps[next] == ""
                || char.IsLower(rendition.Source.Typed(next)[0]))
                continue;
            int start = (boundaries ??= rendition.MapBoundaries())[next];
            if (start > 0 && rendition.Words.ElementAtOrDefault(start) is { GapBefore: "" } first && Characters.IsThaiLike(first.Text))
                first.GapBefore = " ";
        }
    }

    private static bool FollowsConvention(char symbol) =>
        Characters.IsStop(symbol) || Characters.IsPause(symbol) || Characters.IsWide(symbol) || "\"'“”‘’„«»‹›¿¡–—%".Contains(symbol);

    private static bool IsInfix(PreparedText source, int index) =>
        index > 0 && index + 1 < source.Words.Length && source.Words[index].Word is "." or ".." or "," or ":" or ";"
        && source.Words[index - 1].End == source.Words[index].Start && source.Words[index].End == source.Words[index + 1].Start
        && IsSpacedWord(SpacingKey.Of(source.Words[index - 1].Word)) && IsSpacedWord(SpacingKey.Of(source.Words[index + 1].Word));

    private static bool StoodAlone(PreparedText source, RenditionWord word) =>
        word.IsPunctuation && word.Echoes >= 0 && !FollowsConvention(word.Word[0])
        && (word.Echoes == 0 || source.Gaps[word.Echoes].Length > 0) && source.Gaps[word.Echoes + 1].Length > 0;
}
