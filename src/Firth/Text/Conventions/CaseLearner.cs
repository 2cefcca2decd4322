using System.Runtime.InteropServices;
using Firth.Infrastructure;
using Firth.Languages;
using Firth.Storage;
using Firth.Text.Scanning;

namespace Firth.Text.Conventions;

/// <summary>
/// Learns a <see cref="CaseModel"/>. While text streams by, it notes only the tokens that were not typed as their word, by
/// their position in the corpus; the finished corpus then supplies the words and their neighbours.
/// </summary>
internal sealed class CaseLearner
{
    // Form ids that no spelling has: typed as the word itself, with capitals only because of where it stands, and by a guess.
    private const int Plain = Vocabulary.Unknown;
    private const int Uninformative = Vocabulary.SentenceStart;
    private const int Guessed = Vocabulary.SentenceEnd;
    private const int Shouted = -1;

    // A context's counts are smoothed with this many tokens' worth of the word's own odds.
    private const double Smoothing = 1;

    // Names and nouns have capitals anywhere, so a small letter says more.
    private const int VotesOfSmallLetter = 3;

    private readonly Vocabulary.Builder _forms = new();
    private readonly Arena<(int Position, int Form)> _notes = new();
    private readonly Arena<char> _form = new();
    private int _position;

    // Votes for each habit, less the votes against it.
    private long _capitalStarts;
    private long _curlyApostrophes;
    private long _dottedCapitals;
    private long _caselessShortcuts;
    private long _capitalDigraphs;
    private long _capitalsAfterColons;

    public void Add(ScannedText text)
    {
        bool isHeading = IsHeading(text), startsSentence = true;
        _caselessShortcuts -= text.Holds("(_") || text.Holds("(&") ? 1 : 0;
        for (int token = 0; token < text.Count; token++, _position++)
        {
            ReadOnlySpan<char> typed = text.Typed(token);
            if (text[token].Kind == TokenKind.Word)
            {
                if (token == 0)
                    _capitalStarts += char.IsUpper(typed[0]) ? 1 : char.IsLower(typed[0]) ? -1 : 0;
                if (token > 0 && text.Typed(token - 1) is ":")
                    _capitalsAfterColons += char.IsUpper(typed[0]) ? 1 : Casing.ShapeOf(typed) == CaseShape.Lower ? -VotesOfSmallLetter : 0;
                CountHabits(typed);
                _caselessShortcuts += text[token].HasAccelerator && Casing.ShapeOf(typed) == CaseShape.None ? 1 : 0;
                if (!typed.SequenceEqual(text.Word(token)))
                    Note(text, token, startsSentence || IsLayout(text.GapBefore(token)), isHeading);
            }

            startsSentence = text[token].Kind == TokenKind.Punctuation && (startsSentence || Characters.IsStop(typed[0]) || typed is ":");
        }
    }

    /// <param name="corpus">The texts that were added, in the same order.</param>
    /// <param name="language">Their language, which decides where they do not.</param>
    public CaseModel Build(Corpus corpus, string language)
    {
        bool joinsIJ = _capitalDigraphs > 0 || (_capitalDigraphs == 0 && LanguageTag.Parse(language).CapitalisesIJ);
        WritingHabits habits = (_capitalStarts >= 0 ? WritingHabits.CapitalStartsSentence : 0)
            | (_curlyApostrophes > 0 ? WritingHabits.CurlyApostrophe : 0)
            | (_dottedCapitals > 0 ? WritingHabits.DottedCapitalI : 0)
            | (_caselessShortcuts > 0 ? WritingHabits.CaselessShortcuts : 0)
            | (_capitalsAfterColons > 0 ? WritingHabits.CapitalAfterColon : 0)
            | (joinsIJ ? WritingHabits.CapitalIJ : 0);
        Vocabulary spellings = _forms.Build();
        int[] counts = corpus.CountWords();
        Contest[] contests = RankForms(corpus, counts, spellings);
        GuessUndecided(contests, corpus.Vocabulary, spellings);

        var words = new Vocabulary.Builder();
        var forms = new Jagged<char>.Builder();
        List<float> odds = [.. new float[Vocabulary.FirstWord]];
        while (forms.Count < 2 * Vocabulary.FirstWord)
            forms.Add([]);
        for (int word = Vocabulary.FirstWord; word < contests.Length; word++)
        {
            Contest contest = contests[word];
            bool isSmallCompound = contest.UsualCount > 0 && corpus.Vocabulary.Spelling(word).Contains('-');
            if (contest.Usual == Plain && !contest.HasRival && !isSmallCompound)
                continue;
            words.Add(corpus.Vocabulary.Spelling(word));
            forms.Add(Spelling(contest.Usual, word));
            forms.Add(contest.HasRival ? Spelling(contest.Rival, word) : []);
            odds.Add(contest.HasRival ? (float)contest.LogOdds : 0);
        }

        (ulong[] contexts, float[] votes) = WeighContexts(corpus, contests);
        return new(words.Build(), forms.Build(), odds.ToArray(), contexts, votes)
        {
            Abbreviations = FindAbbreviations(corpus, counts),
            Habits = habits,
        };

        ReadOnlySpan<char> Spelling(int form, int word) => form switch
        {
            Plain => corpus.Vocabulary.Spelling(word),
            Guessed => Casing.Capitalise(corpus.Vocabulary[word], habits),
            _ => spellings.Spelling(form),
        };
    }

    private static void GuessUndecided(Contest[] contests, Vocabulary words, Vocabulary spellings)
    {
        var endings = new CapitalsByEnding();
        for (int word = Vocabulary.FirstWord; word < contests.Length; word++)
        {
            if (contests[word] is { UsualCount: > 0, Usual: int form })
                endings.Add(words.Spelling(word), form != Plain && Casing.ShapeOf(spellings.Spelling(form)) == CaseShape.Capitalised);
        }

        for (int word = Vocabulary.FirstWord; word < contests.Length; word++)
        {
            if (contests[word].UsualCount == 0 && endings.HasCapital(words.Spelling(word)))
                contests[word] = contests[word] with { Usual = Guessed };
        }
    }

    /// <summary>Whether a word after this white space starts a line or a column.</summary>
    private static bool IsLayout(ReadOnlySpan<char> gap) => gap is { Length: > 1 } or "\n" or "\t";

    /// <summary>Whether the text has several words, and not one of them in lower case.</summary>
    private static bool IsHeading(ScannedText text)
    {
        int words = 0;
        for (int token = 0; token < text.Count; token++)
        {
            if (text[token].Kind != TokenKind.Word)
                continue;
            if (Casing.ShapeOf(text.Typed(token)) is CaseShape.Lower or CaseShape.None)
                return false;
            words++;
        }

        return words > 1;
    }

    // Training texts are mostly single sentences, so a word that nearly always has a dot and more words after it is abbreviated.
    private static Vocabulary FindAbbreviations(Corpus corpus, int[] counts)
    {
        int dot = corpus.Vocabulary.Find(".");
        int[] innerDots = new int[counts.Length];
        for (int sentence = 0; sentence < corpus.Count; sentence++)
        {
            ReadOnlySpan<int> words = corpus[sentence];
            for (int index = 0; index + 2 < words.Length; index++)
            {
                if (words[index + 1] == dot && char.IsLetterOrDigit(corpus.Vocabulary.Spelling(words[index + 2])[0]))
                    innerDots[words[index]]++;
            }
        }

        var abbreviations = new Vocabulary.Builder();
        for (int word = Vocabulary.FirstWord; word < counts.Length; word++)
        {
            if (innerDots[word] >= 2 && 3L * innerDots[word] >= 2L * counts[word])
                abbreviations.Add(corpus.Vocabulary.Spelling(word));
        }

        return abbreviations.Build();
    }

    private static bool HasInnerCapital(ReadOnlySpan<char> word) =>
        word.IndexOf('-') is > 0 and int hyphen && Casing.ShapeOf(word[hyphen..]) == CaseShape.Capitalised;

    private void CountHabits(ReadOnlySpan<char> typed)
    {
        _curlyApostrophes += typed.Count('’') - typed.Count('\'');
        _capitalDigraphs += typed is ['I', char second, char third, ..] && char.IsLower(third) ? Vote(second, 'J', 'j') : 0;
        _dottedCapitals += Vote(typed[0], 'İ', 'I');

        static int Vote(char found, char favours, char opposes) => found == favours ? 1 : found == opposes ? -1 : 0;
    }

    private void Note(ScannedText text, int token, bool startsSentence, bool isHeading)
    {
        _form.Clear();
        WordForm.AppendNormalised(text.Typed(token), text[token].HasAccelerator, _form);
        CaseShape shape = Casing.ShapeOf(_form.Span);

        // The start of a sentence explains one capital, and not the second of Debug-Meldungen.
        bool isExplained = isHeading || (startsSentence && !HasInnerCapital(_form.Span));
        if (shape == CaseShape.Capitalised && isExplained)
            _notes.Add((_position, Uninformative));
        else if (shape == CaseShape.Upper && isHeading)
            _notes.Add((_position, Shouted));
        else if (!_form.Span.SequenceEqual(text.Word(token)))
            _notes.Add((_position, _forms.Add(_form.Span)));
    }

    private Contest[] RankForms(Corpus corpus, int[] counts, Vocabulary spellings)
    {
        int[] plainCounts = [.. counts];
        var forms = new (int Word, int Count)[spellings.Count];
        int[] unshouted = new int[counts.Length];
        foreach ((int position, int form) in _notes.Span)
        {
            int word = corpus.Sentences.Items[position];
            plainCounts[word]--;
            if (form == Uninformative)
                unshouted[word]++;
            else if (form != Shouted)
                forms[form] = (word, forms[form].Count + 1);
        }

        Contest[] contests = Array.ConvertAll(plainCounts, count => new Contest(Plain, count, Plain, 0));
        for (int form = Vocabulary.FirstWord; form < forms.Length; form++)
            contests[forms[form].Word] = contests[forms[form].Word].With(form, forms[form].Count);

        // "Ort" at the start of a text does not show whether it is "ort" elsewhere, but it does show that it is not "ORT".
        for (int word = Vocabulary.FirstWord; word < contests.Length; word++)
        {
            Contest contest = contests[word];
            if (contest.RivalCount == 0 && Casing.ShapeOf(spellings.Spelling(contest.Usual)) == CaseShape.Upper)
                contests[word] = contest.With(Guessed, unshouted[word]);
        }

        return contests;
    }

    private (ulong[] Contexts, float[] Votes) WeighContexts(Corpus corpus, Contest[] contests)
    {
        List<(ulong Context, float Vote)> weighed = [];
        foreach (((int word, int neighbour, bool follows), (int usual, int rival)) in CountContexts(corpus, contests))
        {
            Contest contest = contests[word];
            double share = (double)contest.RivalCount / (contest.RivalCount + contest.UsualCount);
            double vote = Math.Log((rival + (Smoothing * share)) / (usual + (Smoothing * (1 - share)))) - contest.LogOdds;

            // Most contexts only confirm a form that would have won anyway.
            if (rival > 0 || (contest.LogOdds + vote < -1 && usual > 1))
            {
                ReadOnlySpan<char> spelling = neighbour == Vocabulary.Unknown ? [] : corpus.Vocabulary.Spelling(neighbour);
                weighed.Add((CaseModel.ContextKey(corpus.Vocabulary.Spelling(word), spelling, follows), (float)vote));
            }
        }

        weighed.Sort();
        return ([.. weighed.Select(entry => entry.Context)], [.. weighed.Select(entry => entry.Vote)]);
    }

    private Dictionary<(int Word, int Neighbour, bool Follows), (int Usual, int Rival)> CountContexts(
        Corpus corpus, Contest[] contests)
    {
        Dictionary<(int, int, bool), (int Usual, int Rival)> counts = [];
        for (int sentence = 0, position = 0, note = 0; sentence < corpus.Count; sentence++)
        {
            ReadOnlySpan<int> words = corpus[sentence];
            for (int index = 0; index < words.Length; index++, position++)
            {
                int form = note < _notes.Count && _notes[note].Position == position ? _notes[note++].Form : Plain;
                ref Contest contest = ref contests[words[index]];
                if (!contest.HasRival || (form != contest.Usual && form != contest.Rival))
                    continue;
                Count((words[index], index > 0 ? words[index - 1] : Vocabulary.Unknown, false), form == contest.Rival);
                Count((words[index], index + 1 < words.Length ? words[index + 1] : Vocabulary.Unknown, true), form == contest.Rival);
            }
        }

        return counts;

        void Count((int, int, bool) context, bool isRival)
        {
            ref (int Usual, int Rival) count = ref CollectionsMarshal.GetValueRefOrAddDefault(counts, context, out _);
            (isRival ? ref count.Rival : ref count.Usual)++;
        }
    }

    /// <summary>A word's two most frequent forms.</summary>
    private readonly record struct Contest(int Usual, int UsualCount, int Rival, int RivalCount)
    {
        // A form seen in under one use in 200 is a slip or a title, and not worth the contexts of a frequent word.
        public bool HasRival => RivalCount > 0 && 200L * RivalCount >= UsualCount;

        public double LogOdds => Math.Log((double)RivalCount / UsualCount);

        public Contest With(int form, int count) =>
            count > UsualCount ? new(form, count, Usual, UsualCount) : count > RivalCount ? new(Usual, UsualCount, form, count) : this;
    }
}
