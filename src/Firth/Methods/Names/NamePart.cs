using Firth.Decoding;
using Firth.Methods.Common;
using Firth.Methods.StandIns;
using Firth.Methods.StandIns.Derivation;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Methods.Names;

/// <summary>
/// Writes a name that training never saw as the corpus writes names: in its own letters (Boazi, Вооз), and with its prefixes (uBowasi,
/// kuBowasi). A corpus that mostly copies its names has no such part, and they are copied.
/// </summary>
/// <param name="names">Tells names from other words by their letters.</param>
/// <param name="spellings">Respells a name.</param>
/// <param name="prefixes">What stands before a name's capital. One may be empty.</param>
/// <param name="shares">For each prefix, the share of names that have it.</param>
internal sealed class NamePart(CopyModel names, Cognates spellings, Jagged<char> prefixes, FlatArray<float> shares) : ModelPart
{
    public const string Name = "names";

    private const int FewestNames = 20, LongestName = 32, MostSpellings = 2;
    private const float LeastPrefixShare = 0.03f;

    // A new name must not be drawn towards a known word, so the respelling is shown none.
    private static readonly Vocabulary NoWords = new Vocabulary.Builder().Build();

    public static ModelPart? Train(TrainingData data)
    {
        LinkedName[] linked = LinkedName.FindAll(data.Corpus, data.Text);
        if (linked.Length < FewestNames)
            return null;
        var aligner = new LetterAligner([.. linked.Select(name => (name.Source, name.Stem))]);
        LinkedName[] alike = Array.FindAll(linked, name => aligner.Align(name.Source, name.Stem) is not null);
        LinkedName[] usual = [.. alike.DistinctBy(name => name.Source)];
        if (usual.Length < FewestNames || 2 * usual.Count(name => name.Prefix + name.Stem == name.Source) >= usual.Length)
            return null;

        KeyValuePair<string, int>[] common =
            [.. alike.CountBy(name => name.Prefix).Where(prefix => prefix.Value >= LeastPrefixShare * alike.Length)];
        HashSet<string> known = [.. usual.Select(name => name.Source)];
        IEnumerable<string> words = data.Corpus.Source.CountWords().Index().Where(word => word.Item > 0)
            .Select(word => data.Corpus.Source.Vocabulary[word.Index]).OrderBy(word => Infrastructure.Hash.Of<char>(word));
        data.Job.Note($"New names will be spelled like the {usual.Length:N0} in the pairs.");
        return new NamePart(
            CopyModel.Train([.. words.Select(word => (word, known.Contains(word) ? word : ""))]),
            Cognates.Train(usual.Select(name => (name.Source, name.Stem)), NoWords),
            Jagged.OfStrings(common.Select(prefix => prefix.Key)),
            Array.ConvertAll(common, prefix => (float)prefix.Value / alike.Length));
    }

    public static ModelPart Read(Container file, string name, ModelContents _) => new NamePart(
        CopyModel.Read(file, $"{name}/names"),
        Cognates.Read(file, $"{name}/spellings", NoWords),
        Jagged<char>.Read(file, $"{name}/prefixes"),
        file.Get<float>($"{name}/shares"));

    public override void Write(ContainerWriter file, string name)
    {
        names.Write(file, $"{name}/names");
        spellings.Write(file, $"{name}/spellings");
        prefixes.Write(file, $"{name}/prefixes");
        file.Add($"{name}/shares", shares);
    }

    public override void Prepare(Draft draft)
    {
        Sentence sentence = draft.Sentence;
        for (int position = 0; position < sentence.Length; position++)
        {
            if (!IsNewName(draft, position))
                continue;
            UnseenNames.Of(sentence).Add(position);
            foreach (Guess stem in Respell(sentence.Spellings[position]))
            {
                for (int index = 0; index < prefixes.Count; index++)
                {
                    int word = sentence.TargetId($"{prefixes[index]}{stem.Text}");
                    draft.WrittenForms[word] = $"{prefixes[index]}{Casing.Capitalise(stem.Text, draft.Model.Text.TargetHabits)}";
                    sentence.Supply(new(position, position + 1, [word], PhraseOrigin.Lexicon)
                    {
                        LogConfidence = MathF.Log(stem.Confidence * shares[index]),
                    });
                }
            }
        }
    }

    // Acronyms and brands such as iPhone are copied in any language.
    private bool IsNewName(Draft draft, int position) =>
        draft.Sentence.Spellings[position] is { Length: > 1 and <= LongestName } word && word.All(char.IsLetter)
        && Casing.ShapeOf(draft.Source.Typed(draft.Offset + position)) == CaseShape.Capitalised && draft.IsUnknown(position)
        && !draft.Sentence.Supplied.Any(phrase => phrase.Start == position && phrase.End == position + 1)
        && names.IsCopied(word, Capitals.MarkName(draft, position));

    /// <summary>The likeliest spellings, whose confidences are relative to the first's.</summary>
    private IEnumerable<Guess> Respell(string word) => spellings.Translate(word).Pooled() is [var best, ..] found
        ? found.Take(MostSpellings).Scaled(1 / best.Confidence)
        : [new(word, 1)];
}
