using Firth.Decoding;
using Firth.Engine;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Messages;
using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Pipeline.Recalling;

/// <summary>An approved translation with the codes of the text that asked for it, and where it comes from.</summary>
internal sealed record ExactMatch(Segment Target, PhraseOrigin Origin);

/// <summary>Finds the approved translation of a whole text: a correction's, or else the training text's.</summary>
internal sealed class ExactMatches(LiveModel model, MemorySnapshot corrections)
{
    /// <summary>Each guess doubles the ways in which a memory may have the sentence.</summary>
    private const int MostGuessesTried = 4;

    /// <summary>Fitting a translation to other codes takes time with the square of their number.</summary>
    private const int MostCodesFitted = 100;

    private readonly TextPipeline _text = model.Contents.Text;
    private readonly OriginalTextPart? _originals = model.Contents.Part<OriginalTextPart>();
    private readonly ApprovedFitter _fitter = new(model);

    public bool IsEmpty => corrections.IsEmpty && _originals is null;

    /// <summary>The approved translation of the text between its leading and trailing white space.</summary>
    public ExactMatch? Find(Message message)
    {
        if (IsEmpty)
            return null;
        if (_text.Tokenizer.IsPrepared)
        {
            return message.Segment.Codes is [] && corrections.BySource.TryGetValue(model.Reader.KeyOf(message.Text), out LearnedPair? pair)
                ? new(new(string.Join(' ', _text.Target.Words(pair.Correction.Target))), PhraseOrigin.Correction)
                : null;
        }

        (int start, int end) = message.Segment.Core();
        return Readings(message.Segment[start..end])
            .SelectMany(wanted => Candidates(wanted).Select(candidate => Fit(candidate.Pair, wanted, message.Dialect) is { } target
                ? new ExactMatch(target, candidate.Origin)
                : null))
            .FirstOrDefault(match => match is not null);
    }

    /// <summary>
    /// The translations of training pairs that follow one another with these sources, as a catalogue's plural forms do, unless one
    /// of them was corrected since.
    /// </summary>
    public string[]? FindSeries(string[] sources, string? context)
    {
        string[] keys = Array.ConvertAll(sources, model.Reader.KeyOf);
        if (_originals is not { } originals || keys.Any(corrections.BySource.ContainsKey))
            return null;

        IEnumerable<SentencePair[]> series = originals.Find(Skeleton.HashOf(keys[^1])).Where(last => last + 1 >= keys.Length)
            .Select(last => Enumerable.Range(last + 1 - keys.Length, keys.Length).Select(pair => originals[pair]).ToArray())
            .Where(pairs => pairs.Select(pair => pair.Source).SequenceEqual(keys));
        return series.GroupBy(pairs => (pairs[0].Context == context, string.Join('\0', pairs.Select(pair => pair.Target))))
            .MaxBy(alike => (alike.Key.Item1, alike.Count()))?.First().Select(pair => pair.Target).ToArray();
    }

    /// <summary>The approved translation, unless there is none or it lacks one of the <paramref name="terms"/>.</summary>
    public Outcome? Translate(Message message, PreparedText source, TermMatch[] terms, bool explain)
    {
        if (Find(message) is not var (approved, origin) || !terms.All(term => term.IsIn(approved.Text, _text)))
            return null;

        // The white space around the text is the user's, not the memory's.
        (int start, int end) = _text.Tokenizer.IsPrepared ? (0, message.Text.Length) : message.Segment.Core();
        Segment target =
            new SegmentBuilder().Append(message.Text.AsSpan(..start)).Append(approved).Append(message.Text.AsSpan(end..)).Build();
        var translation = new Translation
        {
            Source = source.Text,
            Text = target.Text,
            IsExactMatch = true,
            Origin = origin == PhraseOrigin.Correction ? TranslationOrigin.Correction : TranslationOrigin.Approved,
            MatchPercent = 100,
            Confidence = 1,
        };
        if (!explain)
            return new(target, translation);

        Token[] words = _text.Target.TokenizeSegment(target);
        return new(target, translation with
        {
            SourceTokens = Array.ConvertAll(source.Words, token => new SourceToken(source.Text[token.Start..token.End], token.Start)),
            TargetTokens = Array.ConvertAll(words, Certain),
            Links = _fitter.Link(source, target, words),
            Phrases = [new(0, source.Words.Length, 0, words.Length, origin)],
        });

        TargetToken Certain(Token token) => new(target.Text[token.Start..token.End], token.Start) { Confidence = 1 };
    }

    /// <summary>The text as we read it, and then as a memory may, which can know better where we only guess.</summary>
    private static IEnumerable<Segment> Readings(Segment text)
    {
        List<Code> guesses = [.. text.Codes.Where(code => code.IsGuess).Take(MostGuessesTried)];
        return Enumerable.Range(0, 1 << guesses.Count).Select(turned => turned == 0 ? text : text.WithCodes(code =>
            guesses.IndexOf(code) is >= 0 and int place && (turned >> place & 1) == 1
                ? code with { Role = code.IsWord ? CodeRole.Markup : CodeRole.Variable, Order = code.IsWord ? CodeOrder.Free : code.Order }
                : code));
    }

    private static bool IsVerbatim(string source, Segment wanted) =>
        !wanted.Codes.Any(code => code.IsNative) && source == PairReader.KeyOfText(wanted.Text);

    /// <summary>
    /// Best first: corrections, and then training pairs by the same context, the very same text, the commonest and the last.
    /// </summary>
    private IEnumerable<(SentencePair Pair, PhraseOrigin Origin)> Candidates(Segment wanted)
    {
        // A file's flags may show codes that the memory, which has no flags, was not indexed by.
        ulong[] skeletons = [.. new[] { Skeleton.HashOf(wanted), Skeleton.HashOf(wanted.Text) }.Distinct()];
        IEnumerable<LearnedPair?> learned = skeletons.Select(skeleton => corrections.BySkeleton.GetValueOrDefault(skeleton))
            .Prepend(corrections.BySource.GetValueOrDefault(PairReader.KeyOfText(wanted.Text)));
        foreach (LearnedPair pair in learned.OfType<LearnedPair>())
            yield return (new(pair.Correction.Source, pair.Correction.Target), PhraseOrigin.Correction);

        if (_originals is not { } originals)
            yield break;
        IEnumerable<SentencePair> trained = skeletons.SelectMany(originals.Find).Select(pair => originals[pair])
            .GroupBy(pair => (Pair: pair, HasContext: pair.Context == wanted.Context))
            .OrderByDescending(alike => (alike.Key.HasContext && wanted.Context is not null, IsVerbatim(alike.Key.Pair.Source, wanted),
                alike.Key.HasContext, alike.Count()))
            .Select(alike => alike.Key.Pair);
        foreach (SentencePair pair in trained)
            yield return (pair, PhraseOrigin.Model);
    }

    private Segment? Fit(SentencePair approved, Segment wanted, Dialect dialect)
    {
        // Its choices are translated already.
        Segment target = dialect.Read(new(approved.Target)).WithCodes(code => code.Choice is null ? code : code with { Choice = null });
        if (IsVerbatim(approved.Source, wanted))
            return target;

        // A pattern without words, such as a date's, says nothing about another with other directives.
        Segment source = dialect.Read(new(approved.Source));
        if (!wanted.HasWords() || wanted.Codes.Length > MostCodesFitted)
            return null;
        if (Skeleton.Of(source) != Skeleton.Of(wanted))
        {
            (source, target) = (Dialect.Plain.Read(source), Dialect.Plain.Read(target));
            if (Skeleton.Of(source) != Skeleton.Of(wanted))
                return null;
        }
        return _fitter.Fit(source, target, wanted) is { } fitted && fitted.KeepsNativeCodesOf(wanted) ? fitted : null;
    }
}
