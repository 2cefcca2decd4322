using System.CommandLine;
using Firth.Engine;

namespace Firth.Cli;

internal static class ModelOpening
{
    /// <summary>Opens the model that an option names, and tells the user of any damage at the end of its journal.</summary>
    public static Model OpenModel(this Invocation run, string path)
    {
        var model = Model.Open(path);
        if (model.Corrections.Warning is { } warning)
            run.Job.Warn(warning);
        return model;
    }

    public static Model OpenModel(this Invocation run, Option<string> option) => run.OpenModel(run.Require(option));
}
