using System.Text;
using Firth.Formats;
using Firth.Input;
using Firth.Server.Http;
using Firth.Server.Service;
using Firth.Text;

namespace Firth.Server.Protocols.DeepL;

/// <summary>DeepL's glossaries: those of /v2, which have one direction, and those of /v3, which have several and can be edited.</summary>
internal sealed class DeepLGlossaries(GlossaryStore store)
{
    private enum EntriesFormat
    {
        Tsv,
        Csv,
    }

    public void Map(Api api)
    {
        api.Post("/v2/glossaries", (CreateSimple request, Call _) => Created(DescribeSimple(store.Add(
            request.Name, [Read(new(request.SourceLang, request.TargetLang, request.Entries, request.EntriesFormat))]))), Lane.Changes);
        api.Get("/v2/glossaries", (NoFields _, Call _) => new { Glossaries = store.All.Where(IsSimple).Select(DescribeSimple) });
        api.Get("/v2/glossaries/{id}", (Named request, Call _) => DescribeSimple(Simple(request.Id)));
        api.Get("/v2/glossaries/{id}/entries", (Named request, Call _) =>
            Results.Text(Write(Simple(request.Id).Lists[0]), "text/tab-separated-values", Encoding.UTF8));
        api.Queue<Named, IResult>(HttpMethods.Delete, "/v2/glossaries/{id}", Delete, Lane.Changes);

        api.Post("/v3/glossaries", (Create request, Call _) =>
            Created(Describe(store.Add(request.Name, request.Dictionaries.Select(Read)))), Lane.Changes);
        api.Get("/v3/glossaries", (NoFields _, Call _) => new { Glossaries = store.All.Select(Describe) });
        api.Get("/v3/glossaries/{id}", (Named request, Call _) => Describe(store[request.Id]));
        api.Get("/v3/glossaries/{id}/entries", (NamedList request, Call _) =>
            new { Dictionaries = new[] { Export(request.In(store[request.Id])) } });
        api.Queue<Named, IResult>(HttpMethods.Delete, "/v3/glossaries/{id}", Delete, Lane.Changes);
        api.Queue<Edit, object>(HttpMethods.Patch, "/v3/glossaries/{id}", Merge, Lane.Changes);
        api.Queue<PutList, object>(HttpMethods.Put, "/v3/glossaries/{id}/dictionaries", Replace, Lane.Changes);
        api.Queue<NamedList, IResult>(HttpMethods.Delete, "/v3/glossaries/{id}/dictionaries", DeleteList, Lane.Changes);
    }

    private static IResult Created(object body) => Results.Json(body, ApiJson.SnakeCase, statusCode: StatusCodes.Status201Created);

    private static bool IsSimple(StoredGlossary glossary) => glossary.Lists is [_];

    private static object DescribeSimple(StoredGlossary glossary) => new
    {
        GlossaryId = glossary.Id,
        glossary.Name,
        Ready = true,
        SourceLang = glossary.Lists[0].Source,
        TargetLang = glossary.Lists[0].Target,
        CreationTime = glossary.Created,
        EntryCount = glossary.Lists[0].Terms.Length,
    };

    private static object Describe(StoredGlossary glossary) =>
        new { GlossaryId = glossary.Id, glossary.Name, Dictionaries = glossary.Lists.Select(Describe), CreationTime = glossary.Created };

    private static object Describe(TermList list) =>
        new { SourceLang = list.Source, TargetLang = list.Target, EntryCount = list.Terms.Length };

    private static Entered Export(TermList list) => new(list.Source, list.Target, Write(list));

    private static string Write(TermList list) => string.Join('\n', list.Terms.Select(term => $"{term.Source}\t{term.Target}"));

    private static TermList Read(Entered entered)
    {
        DelimitedText format = entered.EntriesFormat == EntriesFormat.Csv ? new(",", IsQuoted: true) : new("\t", IsQuoted: false);
        string[] lines = entered.Entries.TrimStart('\uFEFF').ReplaceLineEndings("\n").Split('\n');
        Term[] terms = [.. format.Parse(lines).Where(row => row.Width > 0).Select(ToTerm)];
        return terms is []
            ? throw ApiException.Bad("The field 'entries' has no terms.")
            : new(Language.Parse(entered.SourceLang).Code, Language.Parse(entered.TargetLang).Code, terms);
    }

    private static Term ToTerm(TableRow row) => row.Fault is null && IsTerm(row[0]) && IsTerm(row[1])
        ? new(Nfc.Of(row[0].Trim()), Nfc.Of(row[1].Trim()))
        : throw ApiException.Bad(FormattableString.Invariant($"Line {row.Line} of 'entries' is not a term and its translation."));

    private static bool IsTerm(string text) => !text.Any(char.IsControl) && Tokenizer.Standard.Tokenize(text).Length > 0;

    private StoredGlossary Simple(string id) => store[id] is var glossary && IsSimple(glossary)
        ? glossary
        : throw ApiException.Bad("This glossary does not have exactly one direction. Ask for it under /v3.");

    private IResult Delete(Named request, Call call)
    {
        store.Remove(request.Id);
        return Results.NoContent();
    }

    private IResult DeleteList(NamedList request, Call call)
    {
        store.Change(request.Id, glossary => glossary with { Lists = [.. glossary.Lists.Except([request.In(glossary)])] });
        return Results.NoContent();
    }

    private object Replace(PutList request, Call call)
    {
        TermList list = Read(new(request.SourceLang, request.TargetLang, request.Entries, request.EntriesFormat));
        store.Change(request.Id, glossary => glossary.With(list));
        return Describe(list);
    }

    private object Merge(Edit request, Call call) => Describe(store.Change(request.Id, glossary =>
    {
        foreach (TermList list in (request.Dictionaries ?? []).Select(Read))
        {
            IEnumerable<Term> earlier = glossary.Lists.Where(old => old.IsFor(list.Source, list.Target)).SelectMany(old => old.Terms);
            glossary = glossary.With(list with { Terms = [.. list.Terms.UnionBy(earlier, term => term.Source)] });
        }

        return glossary with { Name = request.Name ?? glossary.Name };
    }));

    private sealed record Entered(string SourceLang, string TargetLang, string Entries, EntriesFormat EntriesFormat = EntriesFormat.Tsv);

    private sealed record CreateSimple(
        string Name, string SourceLang, string TargetLang, [property: Bulk] string Entries,
        EntriesFormat EntriesFormat = EntriesFormat.Tsv);

    private sealed record Create(string Name, [property: Bulk] Entered[] Dictionaries);

    private sealed record Edit(string Id, string? Name = null, [property: Bulk] Entered[]? Dictionaries = null);

    private sealed record PutList(
        string Id, string SourceLang, string TargetLang, [property: Bulk] string Entries, EntriesFormat EntriesFormat = EntriesFormat.Tsv);

    private sealed record Named(string Id);

    private sealed record NamedList(string Id, string SourceLang, string TargetLang)
    {
        public TermList In(StoredGlossary glossary) => Array.Find(glossary.Lists, list => list.IsFor(SourceLang, TargetLang))
            ?? throw ApiException.NotFound("The glossary has no terms for these languages.");
    }
}
