namespace Firth.Server.Tests;

/// <summary>Runs the steps in Browser/ against the tool itself. They are scripts, since only those can drive Debian's Firefox.</summary>
public class WorkbenchTests
{
    private static readonly string Project = Repository.PathOf("tests/Firth.Server.Tests");

    [Theory]
    [InlineData("chromium", "chromium-browser", "google-chrome")]
    [InlineData("firefox-esr", "firefox")]
    public async Task A_whole_job_is_done_in_a_browser(params string[] names)
    {
        (string node, string browser) = (Programs.Find("node"), Programs.Find(names));
        Assert.SkipWhen(node is null || browser is null || !Directory.Exists(Path.Combine(Project, "node_modules/puppeteer-core")),
            $"needs {names[0]}, node, and 'npm ci' in tests/Firth.Server.Tests");

        using Child steps =
            Programs.Start(node, "--test-reporter=tap", Path.Combine(Project, "Browser/workbench.js"), Programs.Firth, browser);
        string report = await steps.Process.StandardOutput.ReadToEndAsync().WaitAsync(TimeSpan.FromMinutes(10));
        await steps.Process.WaitForExitAsync();
        Assert.True(steps.Process.ExitCode == 0, report + await steps.Error);
        Assert.Matches(@"# pass [1-9]\d\n# fail 0\n# cancelled 0\n# skipped 0", report);
    }
}
