using System.CommandLine;
using Firth.Documents;
using Firth.Engine;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Languages;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class UpdateCommand : FirthCommand
{
    private readonly Option<string?> _project = File("--config", $"The project file (default: {ProjectFile.UsualName}).");
    private readonly Option<string?> _languages = Word("--to", "LANG,...", "Only these of the project's languages.");
    private readonly Option<bool> _redraft = Redraft();
    private readonly Option<bool> _check = Flag("--check", "Write nothing, and exit with 1 if anything needs drafting. Needs no model.");

    public UpdateCommand()
        : base("update", "Bring all of a project's translations up to date.") =>
        Runs(Run, _project, _languages, _redraft, _check, Encoding(), Threads());

    /// <summary>Fails if any file could not be read, once the others are done.</summary>
    public static void Conclude(IEnumerable<FolderReport> reports)
    {
        if (reports.SelectMany(report => report.Files).Select(file => file.Fault).OfType<string>().ToArray() is [var first, .. var others])
            throw new InputException($"{(others is [] ? "One file was" : $"{others.Length + 1} files were")} not translated. {first}");
    }

    private static FolderReport Update(ProjectLanguage language, TreeUpdater updater, Job job)
    {
        foreach ((string source, string? target) in language.Files)
        {
            if (Directory.Exists(source))
                updater.UpdateFolder(source, target ?? source);
            else
                updater.UpdateFile(source, target);
        }

        job.Note($"{language.Language}: {TreeUpdater.Describe(updater.Report)}");
        return updater.Report;
    }

    private void Run(Invocation run)
    {
        string path = run.Get(_project) ?? ProjectFile.UsualName;
        var project = ProjectFile.Read(path);
        ProjectLanguage[] languages = run.Get(_languages) is not { } list ? project.Languages : [.. list.Split(',').Select(Find)];
        bool onlyChecks = run.Get(_check);

        // A missing model should not show only after nine languages are done.
        if (!onlyChecks && Array.Find(languages, language => !System.IO.File.Exists(language.Model)) is { } lacking)
            throw InputException.In(lacking.Model, $"there is no such model, and {path} names it for {lacking.Language}. Train it first.");

        FolderReport[] reports = Array.ConvertAll(
            languages, language => onlyChecks ? Check(run, project, language) : Draft(run, project, language));
        Conclude(reports);
        if (onlyChecks && reports.SelectMany(report => report.Files).Any(file => file.Units!.Drafted + file.Units.Failed > 0))
            run.ExitCode = ExitCode.Failure;

        ProjectLanguage Find(string name) =>
            Array.Find(project.Languages, each => LanguageTag.Parse(each.Language) == LanguageTag.Parse(name))
            ?? throw InputException.In(
                path, $"it has no language {name}. Choose from {string.Join(", ", project.Languages.Select(each => each.Language))}.");
    }

    private FolderReport Check(Invocation run, ProjectFile project, ProjectLanguage language)
    {
        var copier = new SentenceTranslator(
            (sentences, _) => [.. sentences.Select(each => new DraftedText(each.Segment))], project.From, language.Language);
        return Update(language, new(new(copier) { Input = run.InputOptions, Redrafts = run.Get(_redraft) }, isDryRun: true), run.Job);
    }

    private FolderReport Draft(Invocation run, ProjectFile project, ProjectLanguage language)
    {
        using Model model = run.OpenModel(language.Model);
        if (!LanguageTag.AreOneLanguage(model.SourceLanguage, project.From)
            || !LanguageTag.AreOneLanguage(model.TargetLanguage, language.Language))
        {
            throw InputException.In(language.Model, $"this model translates from {model.SourceLanguage} to {model.TargetLanguage}, "
                + $"but the project needs one from {project.From} to {language.Language}.");
        }

        var options = new TranslationOptions
        {
            Glossary = language.Glossary is { } terms
                ? [.. DictionaryReader.ReadGlossary(terms, project.From, language.Language, run.InputOptions)]
                : null,
            Project = project.Name,
            Threads = run.Job.Threads,
        };
        DocumentTranslator translator = new Translator(model, options)
            .ForDocuments(new() { Encoding = run.InputOptions.Encoding, Redraft = run.Get(_redraft) }, run.Job.Progress,
            run.Job.Cancellation);

        // Files are named and marked as the project spells its languages.
        return Update(language, new(
            translator with { Sentences = translator.Sentences with { From = project.From, To = language.Language } }), run.Job);
    }
}
