using Firth.Text.Conventions;
using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>
/// Gives a draft's words their case in three layers: each word's usual form in the target language, then the capitals that the
/// source's writer chose and that translators repeat, then those that start sentences. Literal text takes only the last, and
/// placeholders none.
/// </summary>
internal sealed class CaseRestorer(Rendition rendition, SourceCase source, CaseModel model, CaseTransfer transfer)
{
    private const int LongestAcronym = 4;

    private readonly List<RenditionWord> _words = rendition.Words;
    private readonly Token[] _sourceWords = rendition.Source.Words;

    public void Restore()
    {
        for (int index = 0; index < _words.Count; index++)
        {
            if (IsTranslated(_words[index]))
                _words[index].Text = FormOf(index);
        }

        if (source.Style == CaseStyle.AllCapitals || (source.Style != CaseStyle.Sentence && transfer.Repeats(ChosenCapitals.Title)))
            ApplyStyle();
        CarryEmphasis();
        CapitaliseSentences();
        CarryNamesInCompounds();
    }

    private static bool IsTranslated(RenditionWord word) => !word.IsCopy && !word.IsLiteral;

    private string WordAt(int index) => (uint)index < (uint)_words.Count ? _words[index].Word : "";

    private string FormOf(int index)
    {
        RenditionWord word = _words[index];
        if (KeepsSourceSpelling(word))
            return rendition.Source.Typed(word.Echoes).ToString();
        string form = word.IsUnseen ? model.Guess(word.Word) : model.Form(WordAt(index - 1), word.Word, WordAt(index + 1));

        // Usage messages write FILE for a file, which is no reason to answer "file" in capitals. A short word is taken for
        // an acronym, unless it is mostly a noun or a name, or its source is also written so.
        if (word.Origin >= 0 && source.Shapes[word.Origin] is CaseShape.Lower or CaseShape.Capitalised
            && Casing.ShapeOf(form) == CaseShape.Upper)
        {
            if (word.Echoes >= 0 || form.Length > LongestAcronym)
                form = model.QuietForm(word.Word) ?? (source.Shapes[word.Origin] == CaseShape.Lower ? word.Word : form);
            else if (model.IsUsuallyCapitalised(word.Word) || source.IsKnownInCapitals(word.Origin))
                form = model.QuietForm(word.Word) ?? form;
        }

        return form.Length > 1 && model.Habits.HasFlag(WritingHabits.CurlyApostrophe) ? form.Replace('\'', '’') : form;
    }

    // A compound that was translated by its parts still holds the source's names: anti-NATO. A first capital may be the sentence's.
    private void CarryNamesInCompounds()
    {
        foreach (RenditionWord word in _words.Where(word => IsTranslated(word) && word.Origin >= 0 && word.Text.Contains('-')))
        {
            string[] typed = rendition.Source.Typed(word.Origin).ToString().Split('-');
            string[] names = [.. typed.Where((part, place) => part.Skip(place == 0 ? 1 : 0).Any(char.IsUpper))];
            word.Text = string.Join('-', word.Text.Split('-').Select(
                part => Array.Find(names, name => name.Equals(part, StringComparison.OrdinalIgnoreCase)) ?? part));
        }
    }

    // Only the source can tell 5 nM from 5 nm and Alt+P from Alt+p, or know how a new product spells its name.
    private bool KeepsSourceSpelling(RenditionWord word)
    {
        int echoed = word.Echoes;
        if (echoed < 0 || echoed == rendition.Source.Shortcut?.Word)
            return false;
        return source.Shapes[echoed] is CaseShape.Mixed or CaseShape.Upper
            || _sourceWords[echoed].Kind == TokenKind.Number
            || (word.Word.Length == 1 && source.Emphasis[echoed] == CaseShape.Capitalised)
            || (echoed > 0 && _sourceWords[echoed - 1].Kind == TokenKind.Number && word.Word.Length <= 3);
    }

    private void ApplyStyle()
    {
        for (int index = 0; index < _words.Count; index++)
        {
            RenditionWord word = _words[index];
            if (!IsTranslated(word) || KeepsSourceSpelling(word))
                continue;
            if (source.Style == CaseStyle.AllCapitals)
                word.Text = Casing.ToUpper(word.Text, model.Habits);
            else if (source.Style == CaseStyle.EveryWord || Characters.CountLetters(word.Word) > SourceCase.MinorWordLength)
                word.Text = Casing.Capitalise(word.Text, model.Habits);
        }
    }

    // Upper case goes to all of a word's translation, and a capital to its longest word, which is rarely the article.
    private void CarryEmphasis()
    {
        var heads = new RenditionWord?[_sourceWords.Length];
        foreach (RenditionWord word in _words.Where(word => IsTranslated(word) && !KeepsSourceSpelling(word)))
        {
            foreach (int linked in word.Sources)
            {
                if (source.Emphasis[linked] == CaseShape.Upper)
                    word.Text = Casing.ToUpper(word.Text, model.Habits);
                else if (TakesCapital(word, linked) && word.Word.Length > (heads[linked]?.Word.Length ?? 0))
                    heads[linked] = word;
            }
        }

        foreach (RenditionWord head in heads.OfType<RenditionWord>())
            head.Text = Casing.Capitalise(head.Text, model.Habits);
    }

    // A word that is the same in both languages, or that starts a quotation, is likely a name.
    private bool TakesCapital(RenditionWord word, int linked) => source.Emphasis[linked] == CaseShape.Capitalised
        && (source.OpensQuotation(linked) || (source.Style == CaseStyle.Sentence
            ? word.Echoes == linked || transfer.Repeats(ChosenCapitals.InSentence)
            : transfer.Repeats(ChosenCapitals.Title)));

    private void CapitaliseSentences()
    {
        int[] nextWords = NextSourceWords();
        bool capital = StartsWithCapital(nextWords[0]);
        for (int index = 0; index < _words.Count; index++)
        {
            RenditionWord word = _words[index];
            if (!word.IsPunctuation)
            {
                if (capital && TakesFirstCapital(word))
                    word.Text = WithFirstCapital(word.Text);
                capital = false;
            }
            else if (Characters.IsStop(word.Word[0]) && !capital)
            {
                capital = !IsAbbreviation(index - 1) && CapitalFollows(word, nextWords);
            }
            else if (word.Word == ":" && !(word.Origin >= 0 && _sourceWords[word.Origin].Word == ":"))
            {
                capital |= model.Habits.HasFlag(WritingHabits.CapitalAfterColon);
            }
            else if (word.Origin >= 0 && word.Origin + 1 < _sourceWords.Length && source.OpensQuotation(word.Origin + 1))
            {
                capital |= WordAt(index - 1) is ":" or "," && source.Shapes[word.Origin + 1] == CaseShape.Capitalised;
            }
            else if (word is { Word: ":", Origin: >= 0 } && word.Origin + 1 < _sourceWords.Length)
            {
                capital |= source.StartsClause[word.Origin + 1] && transfer.Repeats(ChosenCapitals.AfterColon);
            }
        }
    }

    // A term that is not to be translated stays as it was typed, and so does a copy that is more like code than a word.
    private bool TakesFirstCapital(RenditionWord word) => word switch
    {
        { IsLiteral: true } => word.Origin < 0 || !rendition.Source.Text.AsSpan(_sourceWords[word.Origin].Start).StartsWith(word.Text),
        { IsCopy: true } => !word.IsPlaceholder && word.Text.All(char.IsLetter),
        _ => true,
    };

    // The later parts of a compound or a term may have capitals of their own.
    private string WithFirstCapital(string text) => text.AsSpan().IndexOfAny('-', ' ') is > 0 and int end
        ? Casing.Capitalise(text[..end], model.Habits) + text[end..]
        : Casing.Capitalise(text, model.Habits);

    private bool CapitalFollows(RenditionWord stop, int[] nextWords) =>
        stop.Origin >= 0 && Characters.IsStop(_sourceWords[stop.Origin].Word[0]) && nextWords[stop.Origin] < _sourceWords.Length
            ? StartsWithCapital(nextWords[stop.Origin])
            : model.Habits.HasFlag(WritingHabits.CapitalStartsSentence) && stop.Word is not ("..." or "…");

    private bool IsAbbreviation(int index) =>
        WordAt(index + 1) == "." && model.Abbreviations.Find(WordAt(index)) != Vocabulary.Unknown;

    /// <summary>For each source position, the first word from there on that is not punctuation.</summary>
    private int[] NextSourceWords()
    {
        int[] next = new int[_sourceWords.Length];
        for (int index = next.Length - 1, found = next.Length; index >= 0; index--)
            next[index] = found = _sourceWords[index].Kind == TokenKind.Punctuation ? found : index;
        return next;
    }

    // Where the source's first word does not tell, the target's habit does; but "%s: no such file" is no sentence.
    private bool StartsWithCapital(int first) => first < _sourceWords.Length && source.Shapes[first] switch
    {
        CaseShape.Lower => false,
        CaseShape.Capitalised => true,
        _ => model.Habits.HasFlag(WritingHabits.CapitalStartsSentence)
            && (_sourceWords[first].Kind == TokenKind.Word || Characters.IsStop(_sourceWords[^1].Word[0])),
    };
}
