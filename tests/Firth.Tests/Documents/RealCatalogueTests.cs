using System.Diagnostics;
using Firth.Documents;
using Firth.Engine;
using Firth.Formats;

namespace Firth.Tests.Documents;

public class RealCatalogueTests
{
    [Theory]
    [InlineData("de")]
    [InlineData("ru")]
    public void Msgfmt_accepts_the_drafts_of_real_programs(string language)
    {
        string data = Repository.SharedData($"catalogues/{language}");
        string? msgfmt = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "msgfmt")).FirstOrDefault(File.Exists);
        Assert.SkipWhen(msgfmt is null, "needs gettext's msgfmt");

        using var folder = new TempFolder();
        using Model model =
            Trainer.Train(CorpusReader.Read([$"{data}/memory/gedit.mo"], "en", language), new("en", language) { Tune = false });
        foreach (string template in Directory.GetFiles(data, "*.empty.po"))
        {
            DocumentReport report = new Translator(model).TranslateDocument(template, folder["draft.po"]);

            using Process check = Process.Start(msgfmt, ["--check-format", "--use-fuzzy", "-o", folder["draft.mo"], folder["draft.po"]]);
            check.WaitForExit();
            Assert.Equal((0, 0), (check.ExitCode, report.Failed));
        }
    }
}
