namespace Firth.Tests.Support;

/// <summary>Finds files in and beside the checkout.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>A path under ../shared/data. The test is skipped on a machine without that folder.</summary>
    public static string SharedData(string relative)
    {
        string data = Path.GetFullPath(PathOf("../shared/data"));
        Assert.SkipUnless(Directory.Exists(data), "needs the public data sets in ../shared/data");
        return Path.Combine(data, relative);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Firth.slnx")))
            folder = folder.Parent;
        return folder.FullName;
    }
}
