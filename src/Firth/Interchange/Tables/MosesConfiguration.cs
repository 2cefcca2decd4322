using System.Globalization;
using Firth.Formats;
using Firth.Rules;
using Firth.Storage;

namespace Firth.Interchange.Tables;

/// <summary>
/// A text table with a weight for each score. <paramref name="Limit"/> rules are tried for a source side; 0 means all.
/// </summary>
internal sealed record MosesTable(string Path, IReadOnlyList<float> Weights, int Limit = 20);

/// <summary>A reordering table with the weights of its six or eight scores, in the file's order.</summary>
internal sealed record MosesReordering(string Path, Reordering Kind, IReadOnlyList<float> Weights)
{
    public string TypeName => Kind == Reordering.WordMsd ? "wbe-msd-bidirectional-fe-allff" : "hier-mslr-bidirectional-fe-allff";
}

/// <summary>An ARPA file, whose natural logarithms have this weight.</summary>
internal sealed record MosesLanguageModel(string Path, int? Order, float Weight);

/// <summary>
/// What a moses.ini says, in Moses's own signs: a word counts -1, a phrase or rule +1, a jump minus its length, and an
/// unknown word -100. A feature that the file lacks has the weight 0.
/// </summary>
internal sealed record MosesConfiguration(MosesTable Table, IReadOnlyList<MosesLanguageModel> LanguageModels)
{
    private const string Factors = "input-factor=0 output-factor=0";

    public MosesReordering? Reordering { get; init; }

    /// <summary>The glue rules of a hierarchical system, whose one feature counts joins.</summary>
    public MosesTable? Glue { get; init; }

    public bool IsHierarchical => Glue is not null;

    /// <summary>The most source words under a hierarchical rule.</summary>
    public int MaxChartSpan { get; init; } = 10;

    /// <summary>The longest jump, or -1 for no limit.</summary>
    public int DistortionLimit { get; init; } = -1;

    public float DistortionWeight { get; init; }

    public float WordPenaltyWeight { get; init; }

    public float PhrasePenaltyWeight { get; init; }

    public float UnknownWordWeight { get; init; }

    /// <summary>Reads a moses.ini and finds the files that it names. Whatever Firth would decode differently is refused.</summary>
    public static MosesConfiguration Read(string path, InputOptions? options = null) => new MosesIniReader(path, options).Read();

    /// <summary>Writes a moses.ini. Moses looks for relative paths in the folder where it is started.</summary>
    public void Write(string path) => AtomicFile.WriteText(path, writer =>
    {
        (string Name, FormattableString Line, IReadOnlyList<float> Weights)[] features = [.. Features()];
        writer.WriteLine("[input-factors]\n0\n\n[mapping]\n0 T 0");
        if (IsHierarchical)
            writer.WriteLine("1 T 1\n\n[search-algorithm]\n3\n\n[non-terminals]\nX");
        writer.WriteLine(IsHierarchical
            ? string.Create(CultureInfo.InvariantCulture, $"\n[max-chart-span]\n{MaxChartSpan}\n1000")
            : string.Create(CultureInfo.InvariantCulture, $"\n[distortion-limit]\n{DistortionLimit}"));
        writer.WriteLine("\n[feature]");
        foreach ((string name, FormattableString line, _) in features)
            writer.WriteLine($"{FormattableString.Invariant(line)} name={name}");
        writer.WriteLine("\n[weight]");
        foreach ((string name, _, IReadOnlyList<float> weights) in features)
            writer.WriteLine($"{name}= {string.Join(' ', weights.Select(weight => weight.ToString(CultureInfo.InvariantCulture)))}");
    });

    private static FormattableString TableLine(MosesTable table) =>
        $"PhraseDictionaryMemory num-features={table.Weights.Count} {Factors} table-limit={table.Limit} path={table.Path}";

    private IEnumerable<(string, FormattableString, IReadOnlyList<float>)> Features()
    {
        yield return ("UnknownWordPenalty0", $"UnknownWordPenalty", [UnknownWordWeight]);
        yield return ("WordPenalty0", $"WordPenalty", [WordPenaltyWeight]);
        yield return ("PhrasePenalty0", $"PhrasePenalty", [PhrasePenaltyWeight]);
        yield return ("TranslationModel0", TableLine(Table), Table.Weights);
        yield return Glue is null
            ? ("Distortion0", $"Distortion", [DistortionWeight])
            : ("TranslationModel1", TableLine(Glue), Glue.Weights);
        if (Reordering is { } moves)
        {
            yield return ("LexicalReordering0",
                $"LexicalReordering num-features={moves.Weights.Count} type={moves.TypeName} {Factors} path={moves.Path}",
                moves.Weights);
        }

        foreach ((int index, MosesLanguageModel model) in LanguageModels.Index())
        {
            string order = model.Order is null ? "" : FormattableString.Invariant($" order={model.Order}");
            yield return (FormattableString.Invariant($"LM{index}"), $"KENLM factor=0{order} path={model.Path}", [model.Weight]);
        }
    }
}
