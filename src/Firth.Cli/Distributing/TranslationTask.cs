using System.Text.Json;
using System.Text.Json.Serialization;
using Firth.Distribution;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Cli.Distributing;

/// <summary>Translates lines on a cluster, each task a run of them.</summary>
internal static partial class TranslationTask
{
    public const string Kind = "translate";

    /// <summary>Every node must see the model at this path.</summary>
    public static IEnumerable<Translation> Submit(
        string modelPath, TranslationOptions options, IEnumerable<string> lines, Cluster cluster, Job job)
    {
        Jagged<char> texts = Jagged.OfStrings(lines);
        job.Report("Translating");
        Container[] outputs = cluster.Run(Kind, file =>
        {
            file.Add<char>("model", Path.GetFullPath(modelPath));
            file.AddJson("options", options, TaskJson.Default.TranslationOptions);
            texts.Write(file, "lines");
        }, job);
        return
            from output in outputs
            let rows = Jagged<byte>.Read(output, "translations")
            from row in Enumerable.Range(0, rows.Count)
            select JsonSerializer.Deserialize(rows[row], TaskJson.Default.Translation)!;
    }

    public static void Run(ClusterTask task)
    {
        using var model = Model.Open(new(task.Input.Get<char>("model").Span));
        TranslationOptions options = task.Input.GetJson("options", TaskJson.Default.TranslationOptions) with { Threads = task.Job.Threads };
        var lines = Jagged<char>.Read(task.Input, "lines");
        IEnumerable<string> share = task.ShareOf(lines.Count).Select(line => new string(lines[line]));
        var results = new Jagged<byte>.Builder();
        foreach (Translation translation in new Translator(model, options).TranslateAll(share, task.Job.Cancellation))
            results.Add(JsonSerializer.SerializeToUtf8Bytes(translation, TaskJson.Default.Translation));
        results.Build().Write(task.Output, "translations");
    }

    [JsonSerializable(typeof(TranslationOptions))]
    [JsonSerializable(typeof(Translation))]
    private sealed partial class TaskJson : JsonSerializerContext;
}
