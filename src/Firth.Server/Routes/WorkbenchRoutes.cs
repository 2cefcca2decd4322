using System.Reflection;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;

namespace Firth.Server.Routes;

/// <summary>Serves the files of Workbench/, which are this assembly's resources.</summary>
internal static class WorkbenchRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        Assembly assembly = typeof(WorkbenchRoutes).Assembly;
        var types = new FileExtensionContentTypeProvider();
        foreach (string name in assembly.GetManifestResourceNames())
        {
            string type = $"{types.Mappings[Path.GetExtension(name)]}; charset=utf-8";
            routes.MapGet(name == "index.html" ? "/" : $"/workbench/{name}",
                http => Results.Stream(assembly.GetManifestResourceStream(name)!, type).ExecuteAsync(http));
        }
    }
}
