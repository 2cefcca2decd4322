using System.Runtime.CompilerServices;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Methods.Common;

/// <summary>What one reading of all the pairs gives. See <see cref="TrainingData"/> for the members.</summary>
internal sealed record TrainingPairs(
    TrainingText Text, OriginalTextPart? Originals, PairRole[] Roles, List<List<(decimal Count, string Target)>> PluralMessages)
{
    /// <summary>Longer pairs are rarely true translations of each other, and cost the aligner dearly.</summary>
    public const int LongestSentence = 150;

    // A method of its own, so that the builder's slack is garbage on return.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TrainingPairs Read(IEnumerable<SentencePair> pairs, TrainingOptions options, Job job)
    {
        OriginalTextPart.Builder? originals = options.KeepEvidence && !options.Tokenized ? new() : null;
        List<PairRole> roles = [];
        List<List<(decimal, string)>> plurals = [];
        int lastForm = int.MaxValue;
        pairs = pairs.Concat(As(PairRole.Rewording, options.SecondSourcePairs)).Concat(As(PairRole.Background, options.BackgroundPairs));

        // The originals must split into the corpus's words again, so the corpus is made from the form in which they are kept.
        if (!options.Tokenized)
            pairs = pairs.Select(pair =>
                pair with { Source = PairReader.KeyOfText(pair.Source), Target = PairReader.KeyOfText(pair.Target) });
        TrainingText text = TextPipeline.Train(
            pairs, options.Tokenized ? Tokenizer.Prepared : Tokenizer.Standard, LongestSentence, job, Keep, options.TargetLanguage);
        Account(text, roles, job);
        return new(text, originals?.Build(), roles[^1] == PairRole.Own ? [] : [.. roles], plurals);

        void Keep(SentencePair pair)
        {
            roles.Add(pair.Role);
            if (pair.Role == PairRole.Own)
                originals?.Add(pair);
            if (pair.Plural is var (form, count))
            {
                if (form <= lastForm)
                    plurals.Add([]);
                plurals[^1].Add((count, pair.Target));
            }
            lastForm = pair.Plural?.Form ?? int.MaxValue;
        }
    }

    private static IEnumerable<SentencePair> As(PairRole role, IEnumerable<SentencePair>? pairs) =>
        pairs?.Select(pair => pair with { Role = role }) ?? [];

    private static void Account(TrainingText text, List<PairRole> roles, Job job)
    {
        if (roles is not [PairRole.Own, ..])
        {
            throw new InputException($"There is nothing to train on: {text.Empty:N0} pairs have an empty side, and {text.TooLong:N0} have "
                + $"more than {LongestSentence} words. Give text with one sentence to a line or segment.");
        }

        job.Note($"Training on {text.Corpus.Count:N0} pairs, with {text.Corpus.Source.TokenCount:N0} source words "
            + $"and {text.Corpus.Target.TokenCount:N0} target words.");
        if (roles[^1] != PairRole.Own)
        {
            job.Note($"Of those pairs, {roles.Count(role => role == PairRole.Rewording):N0} have a second source "
                + $"and {roles.Count(role => role == PairRole.Background):N0} are background.");
        }
        if (text.Empty > 0)
            job.Note($"Pairs left out for an empty side: {text.Empty:N0}.");
        if (text.TooLong > 0)
            job.Note($"Pairs left out for a side of more than {LongestSentence} words: {text.TooLong:N0}.");
    }
}
