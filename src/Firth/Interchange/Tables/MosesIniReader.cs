using System.Globalization;
using Firth.Formats;
using Firth.Input;
using Firth.Rules;

namespace Firth.Interchange.Tables;

/// <summary>Reads a moses.ini in the format of Moses 2 and later, with [feature] and [weight] sections.</summary>
internal sealed class MosesIniReader
{
    private const string Supported = "Firth imports one text phrase table or grammar, one reordering table, ARPA language models, "
        + "and the distortion, word, phrase and unknown-word penalties";

    // Sections that are read, then those that only steer Moses's own search and output.
    private static readonly string[] KnownSections =
    [
        "feature", "weight", "distortion-limit", "input-factors", "search-algorithm", "max-chart-span", "inputtype", "mapping",
        "non-terminals", "threads", "verbose", "v", "stack", "s", "beam-threshold", "b", "cube-pruning-pop-limit",
        "cube-pruning-diversity", "cube-pruning-lazy-scoring", "n-best-list", "n-best-factor", "output-factors",
        "max-phrase-length", "description",
    ];

    private readonly string _path;
    private readonly Dictionary<string, List<Line>> _sections = [];
    private readonly List<Feature> _features = [];

    public MosesIniReader(string path, InputOptions? options)
    {
        _path = path;
        List<Line>? section = null;
        foreach ((int index, string text) in TextFile.ReadLines(path, options).Index())
        {
            var line = new Line(index + 1, text.Split('#')[0].Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
            if (line.Words is [['[', .. string name, ']']])
                section = OpenSection(line, name);
            else if (line.Words.Length > 0 && section is null)
                throw Problem(line, "this comes before any [section], so the file is not a moses.ini. Give the decoder's own.");
            else if (line.Words.Length > 0)
                section!.Add(line);
        }
    }

    public MosesConfiguration Read()
    {
        IEnumerable<Line> inputs = Section("input-factors").Concat(Section("inputtype").Where(IsNotTrees));
        if (inputs.FirstOrDefault(line => line.Words is not ["0"]) is { } input)
            throw Problem(input, "Firth translates plain words, without factors or lattices. Import a system without them.");
        foreach (Line line in Section("feature"))
            _features.Add(ReadFeature(line));

        bool isHierarchical = Section("search-algorithm") is [{ Words: ["3"] }];
        Feature[] tables = AtMost(isHierarchical ? 2 : 1, Kind.Table);
        if (tables.Length < (isHierarchical ? 2 : 1))
        {
            throw InputException.In(_path, $"no {(tables.Length == 0 ? "phrase table" : "glue grammar")} is named. "
                + "Add a PhraseDictionaryMemory line for it under [feature].");
        }

        return new(ReadTable(tables[0]), [.. AtMost(int.MaxValue, Kind.LanguageModel).Select(ReadLanguageModel)])
        {
            Glue = isHierarchical ? ReadGlue(tables[1]) : null,
            Reordering = AtMost(isHierarchical ? 0 : 1, Kind.Reordering).Select(ReadReordering).FirstOrDefault(),
            DistortionLimit = Section("distortion-limit") is [Line limit, ..] ? Math.Max(-1, Whole(limit, limit.Words[0])) : -1,
            MaxChartSpan = Section("max-chart-span") is [Line span, ..] ? Whole(span, span.Words[0]) : 10,
            DistortionWeight = SingleWeight(Kind.Distortion),
            WordPenaltyWeight = SingleWeight(Kind.WordPenalty),
            PhrasePenaltyWeight = SingleWeight(Kind.PhrasePenalty),
            UnknownWordWeight = SingleWeight(Kind.UnknownWordPenalty),
        };
    }

    // Hierarchical systems declare their input as trees, of which plain text is a case.
    private static bool IsNotTrees(Line inputType) => inputType.Words is not ["3"];

    private List<Line> OpenSection(Line line, string name)
    {
        if (name is "ttable-file" or "lmodel-file" or "distortion-file" or "ttable-limit")
            throw Problem(
                line, $"[{name}] belongs to the format of Moses 1. Convert the file to one with [feature] and [weight] sections.");
        if (!KnownSections.Contains(name))
            throw Problem(line, $"Firth does not support the section [{name}]. Remove it to import the system without it.");
        _sections.TryAdd(name, []);
        return _sections[name];
    }

    private List<Line> Section(string name) => _sections.GetValueOrDefault(name) ?? [];

    private Feature ReadFeature(Line line)
    {
        string type = line.Words[0];
        Kind kind = type switch
        {
            "PhraseDictionaryMemory" => Kind.Table,
            "LexicalReordering" => Kind.Reordering,
            "KENLM" or "SRILM" or "IRSTLM" => Kind.LanguageModel,
            "Distortion" => Kind.Distortion,
            "WordPenalty" => Kind.WordPenalty,
            "PhrasePenalty" => Kind.PhrasePenalty,
            "UnknownWordPenalty" => Kind.UnknownWordPenalty,
            "PhraseDictionaryCompact" or "PhraseDictionaryBinary" or "PhraseDictionaryOnDisk" or "ProbingPT" =>
                throw Problem(line, $"{type} is a binary table. Name the text table that it was made from, as PhraseDictionaryMemory."),
            _ => throw Problem(line, $"the feature {type} is not supported. {Supported}. Remove the line to import the rest."),
        };

        Dictionary<string, string> arguments = [];
        foreach (string word in line.Words[1..])
        {
            if (word.Split('=', 2) is not [string key, string value])
                throw Problem(line, $"'{word}' is not of the form name=value. A path cannot hold spaces.");
            if (key is "factor" or "input-factor" or "output-factor" && value != "0")
                throw Problem(line, $"{word} makes this a factored system. Firth imports systems of surface forms only.");
            if (key is "default-scores" or "oov-feature" && value != "0" || key.StartsWith("sparse-", StringComparison.Ordinal))
                throw Problem(line, $"Firth does not support {key}. Remove it, and any weights that belong to it.");
            arguments[key] = value;
        }

        string numbered = FormattableString.Invariant($"{type}{_features.Count(earlier => earlier.Line.Words[0] == type)}");
        return new(line, kind, arguments.GetValueOrDefault("name", numbered), arguments);
    }

    private Feature[] AtMost(int count, Kind kind)
    {
        Feature[] found = [.. _features.Where(feature => feature.Kind == kind)];
        return found.Length <= count
            ? found
            : throw Problem(found[count].Line, $"this {found[count].Line.Words[0]} is one too many. {Supported}.");
    }

    private MosesTable ReadTable(Feature table) =>
        new(Locate(table), Weights(table, Whole(table, "num-features")), Whole(table, "table-limit") ?? 20);

    // Firth's search has the usual glue built in, so any other must be refused.
    private MosesTable ReadGlue(Feature glue)
    {
        string file = Locate(glue);
        string[] expected = ["<s> [X]", "[X][S] </s> [X]", "[X][S] [X][X] [X]"];
        IEnumerable<string> sources = TextFile.ReadLines(file).Select(rule => rule.Split("|||")[0].Trim())
            .Where(source => source.Length > 0);
        return expected.ToHashSet().SetEquals(sources.Take(expected.Length + 1))
            ? new(file, Weights(glue, 1))
            : throw Problem(glue.Line, $"the second table is not the three usual glue rules. {Supported}.");
    }

    private MosesLanguageModel ReadLanguageModel(Feature model) => new(Locate(model), Whole(model, "order"), Weights(model, 1)[0]);

    private MosesReordering ReadReordering(Feature feature)
    {
        string type = feature.Arguments.GetValueOrDefault("type", "");
        return type.Split('-').Except(["allff", "wbe", "phrase"]).ToArray() switch
        {
            ["msd", "bidirectional", "fe"] => new(Locate(feature), Reordering.WordMsd, Weights(feature, 6)),
            ["hier", "mslr", "bidirectional", "fe"] => new(Locate(feature), Reordering.HierarchicalMslr, Weights(feature, 8)),
            _ => throw Problem(feature.Line, $"the reordering type '{type}' is not supported. "
                + "Use msd-bidirectional-fe or hier-mslr-bidirectional-fe, or remove the line."),
        };
    }

    private float SingleWeight(Kind kind) => AtMost(1, kind) is [Feature feature] ? Weights(feature, 1)[0] : 0;

    private float[] Weights(Feature feature, int? count)
    {
        if (Section("weight").Find(line => line.Words[0] == $"{feature.Name}=") is not { } line)
        {
            return feature.Kind == Kind.UnknownWordPenalty
                ? [1]
                : throw Problem(feature.Line, $"this feature has no weights. Add a line '{feature.Name}= ...' under [weight].");
        }

        if (line.Words.Length - 1 != (count ?? Math.Max(1, line.Words.Length - 1)))
            throw Problem(line, $"{feature.Name} has {line.Words.Length - 1} weight(s), but needs {count ?? 1}. Give one for each score.");
        return Array.ConvertAll(line.Words[1..], word =>
            float.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out float weight) && float.IsFinite(weight)
                ? weight
                : throw Problem(line, $"the weight '{word}' is not a number. Write it as in 0.25."));
    }

    // A system is often moved after training, so its files are also looked for beside the moses.ini.
    private string Locate(Feature feature)
    {
        if (feature.Arguments.GetValueOrDefault("path") is not { Length: > 0 } named)
            throw Problem(feature.Line, "this feature names no file. Add path=FILE.");
        string folder = Path.GetDirectoryName(Path.GetFullPath(_path))!;
        string[] places = [Path.Combine(folder, named), named, Path.Combine(folder, Path.GetFileName(named))];
        return places.SelectMany(place => new[] { place, $"{place}.gz" }).FirstOrDefault(File.Exists)
            ?? throw Problem(feature.Line, $"there is no file '{named}'. Mend the path, or put the file beside the moses.ini.");
    }

    private int? Whole(Feature feature, string argument) =>
        feature.Arguments.TryGetValue(argument, out string? text) ? Whole(feature.Line, text) : null;

    private int Whole(Line line, string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw Problem(line, $"'{text}' is not a whole number. Mend it.");

    private InputException Problem(Line line, string problem) => InputException.At(_path, line.Number, problem);

    private enum Kind
    {
        Table,
        Reordering,
        LanguageModel,
        Distortion,
        WordPenalty,
        PhrasePenalty,
        UnknownWordPenalty,
    }

    private sealed record Line(int Number, string[] Words);

    private sealed record Feature(Line Line, Kind Kind, string Name, Dictionary<string, string> Arguments);
}
