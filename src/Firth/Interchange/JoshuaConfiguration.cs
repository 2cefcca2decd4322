using System.Globalization;
using Firth.Formats;
using Firth.Input;
using Firth.Interchange.Tables;
using Firth.Storage;

namespace Firth.Interchange;

/// <summary>
/// Reads and writes a joshua.config for one grammar, the usual glue and one language model, in terms of
/// <see cref="MosesConfiguration"/>. Joshua's logarithms have base 10, and so has its word penalty: a word counts -log10(e).
/// </summary>
internal sealed class JoshuaConfiguration
{
    private static readonly float LogOfTen = MathF.Log(10);

    private readonly string _path;
    private readonly Dictionary<string, float> _weights = [];
    private readonly List<(string Owner, string File, int Span)> _grammars = [];
    private readonly List<string> _languageModels = [];
    private readonly HashSet<string> _features = [];

    private JoshuaConfiguration(string path) => _path = path;

    /// <summary>A moses.ini may name a weight "tm" too, but only under a [section].</summary>
    public static bool Recognises(string path, InputOptions? input) => TextFile.ReadLines(path, input)
        .TakeWhile(line => !line.TrimStart().StartsWith('['))
        .Any(line => line.Split('=', 2, StringSplitOptions.TrimEntries) is ["tm", _]);

    public static MosesConfiguration Read(string path, InputOptions? input)
    {
        var configuration = new JoshuaConfiguration(path);
        foreach ((int index, string line) in TextFile.ReadLines(path, input).Index())
            configuration.Parse(line.Trim(), index + 1);
        return configuration.Convert();
    }

    public static void Write(MosesConfiguration system, string path) => AtomicFile.WriteText(path, writer =>
    {
        MosesLanguageModel model = system.LanguageModels[0];
        Line($"tm = thrax -owner pt -maxspan {system.MaxChartSpan} -path {system.Table.Path}");
        Line($"tm = thrax -owner glue -maxspan -1 -path {system.Glue!.Path}");
        Line($"feature-function = LanguageModel -lm_type kenlm -lm_order {model.Order} -lm_file {model.Path}");
        Line($"feature-function = WordPenalty\nfeature-function = PhrasePenalty -owner pt\nfeature-function = OOVPenalty\n");
        foreach ((int column, float weight) in system.Table.Weights.Index())
            Line($"tm_pt_{column} {weight}");
        Line($"tm_glue_0 {system.Glue.Weights[0]}\nlm_0 {model.Weight * LogOfTen}\nWordPenalty {system.WordPenaltyWeight * LogOfTen}");
        Line($"PhrasePenalty {system.PhrasePenaltyWeight}\nOOVPenalty {system.UnknownWordWeight}");

        void Line(FormattableString line) => writer.WriteLine(FormattableString.Invariant(line));
    });

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsLanguageModel(string feature) => Words(feature) is ["LanguageModel" or "StateMinimizingLanguageModel", ..];

    private void Parse(string line, int number)
    {
        if (line is "" or ['#', ..])
            return;

        switch (line.Split('=', 2, StringSplitOptions.TrimEntries))
        {
            case ["tm", var value]:
                _grammars.Add((Flag(value, "-owner"), Locate(Flag(value, "-path"), number), (int)Number(Flag(value, "-maxspan"))));
                break;
            case ["feature-function" or "feature_function", var value] when IsLanguageModel(value):
                _languageModels.Add(Locate(Flag(value, "-lm_file"), number));
                break;
            case ["feature-function" or "feature_function", var value]:
                _features.Add(Words(value) is [("WordPenalty" or "PhrasePenalty" or "OOVPenalty") and var name, ..]
                    ? name
                    : throw InputException.At(_path, number, $"Firth has no feature like '{value}'. Remove it, and tune again."));
                break;
            case [_]:
                _weights[Words(line)[0]] = Number(Words(line) is [_, var weight] ? weight : line);
                break;
        }

        string Flag(string value, string flag) => Words(value).SkipWhile(word => word != flag).ElementAtOrDefault(1)
            ?? throw InputException.At(_path, number, $"the line lacks {flag}. Add it, as Joshua 6 writes it.");

        float Number(string text) => float.TryParse(text, CultureInfo.InvariantCulture, out float value) && float.IsFinite(value)
            ? value
            : throw InputException.At(_path, number, $"'{text}' is not a number. Mend the line.");
    }

    // Paths are relative to wherever Joshua was started, so a file beside the configuration is accepted too.
    private string Locate(string file, int line)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(_path))!;
        return Array.Find([Path.Combine(folder, file), file, Path.Combine(folder, Path.GetFileName(file))], File.Exists)
            ?? throw InputException.At(_path, line, $"there is no file {file}. Put it beside the configuration, or mend the path.");
    }

    private MosesConfiguration Convert()
    {
        if (_grammars.OrderBy(grammar => grammar.Span < 0).ToArray() is not [{ Span: > 0 } rules, { Span: < 0 } glue])
        {
            throw InputException.In(
                _path, "Firth imports one grammar with a span limit and one glue grammar with -maxspan -1. List just those.");
        }

        float[] weights = [.. Enumerable.Range(0, int.MaxValue).Select(column => $"tm_{rules.Owner}_{column}")
            .TakeWhile(_weights.ContainsKey).Select(name => _weights[name])];
        MosesLanguageModel[] languageModels =
            [.. _languageModels.Select((file, index) => new MosesLanguageModel(file, null, Weight($"lm_{index}") / LogOfTen))];
        return new(new(rules.File, weights), languageModels)
        {
            Glue = new(glue.File, [Weight($"tm_{glue.Owner}_0")]),
            MaxChartSpan = rules.Span,
            WordPenaltyWeight = WeightOf("WordPenalty") / LogOfTen,
            PhrasePenaltyWeight = WeightOf("PhrasePenalty"),
            UnknownWordWeight = WeightOf("OOVPenalty"),
        };

        float Weight(string name) => _weights.GetValueOrDefault(name);

        float WeightOf(string feature) => _features.Contains(feature) ? Weight(feature) : 0;
    }
}
