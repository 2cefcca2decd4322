using System.Text;
using System.Text.Json.Nodes;

namespace Firth.Server.Tests;

/// <summary>The routes behind the workbench's editor and its training.</summary>
public sealed class EditorTests : IDisposable
{
    private const string Files = "/workbench/files", Training = "/workbench/training";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.html", "<p>Pela el <a href=\"https://example.org/a\">tomate</a>.</p>", "<1> </1>", "tomate</a>. &lt;i&gt;</p>")]
    [InlineData("a.json", """{"k": "{n, plural, one {Un tomate} other {Más tomates}}"}""", "{n, plural, one {", "{Más tomates}} <i>")]
    [InlineData("a.properties", "k=Pela {0} tomates", "{0}", "k=Pela {0} tomates <i>")]
    [InlineData("a.xlf", """
        <xliff version="1.2"><file source-language="es" original="a" datatype="plaintext"><body>
        <trans-unit id="1"><source>Pela <x id="1"/> tomates</source></trans-unit></body></file></xliff>
        """, "<x id=\"1\"/>", "Pela <x id=\"1\"/> tomates &lt;i&gt;</target>")]
    public async Task Codes_are_chips_and_what_is_typed_stays_text(string name, string content, string chips, string written)
    {
        await using var server = await TestServer.StartAsync();
        string id = await AddAsync(server, name, content);
        var pieces = (JsonArray)(await server.PostAsync($"{Files}/open", new { id })).Json["segments"][0]["sources"][0].DeepClone();
        Assert.StartsWith(chips, string.Join(' ', pieces.Where(piece => piece["chip"] is not null).Select(piece => piece["text"])));

        pieces.Add(new JsonObject { ["text"] = " <i>" });
        Assert.Equal("confirmed", (string)(await ConfirmAsync(server, id, pieces)).Json["rows"][0]["state"]);
        Assert.Contains(written, (await server.PostAsync($"{Files}/download", new { id })).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_edit_that_would_break_the_file_is_kept_but_neither_confirmed_nor_written()
    {
        await using var server = await TestServer.StartAsync();
        string id = await AddAsync(server, "a.html", "<p>el <b>vino</b></p>");
        JsonNode row = (await ConfirmAsync(server, id, new[] { new { text = "port" } })).Json["rows"][0];

        Assert.Equal(("edited", "Missing: <b>, </b>"), ((string)row["state"], (string)row["findings"][0]["message"]));
        Assert.Empty(server.Models[0].Corrections.All);
        Assert.Contains("<b>wine</b>", (await server.PostAsync($"{Files}/download", new { id })).Text, StringComparison.Ordinal);
        (await ConfirmAsync(server, id, new[] { new { text = "x", code = 9 } })).Refused(400, "no such code");
        (await ConfirmAsync(server, id, new object[] { null })).Refused(400, "null");
        (await server.PostAsync($"{Files}/draft", new { id, segments = (int[])[1] })).Refused(400, "no such segment");
        (await server.PostAsync($"{Files}/remove", new { id = ".." })).Refused(404, "not in the workbench");
    }

    [Fact]
    public async Task A_stored_workspace_opens_past_a_cut_line_and_finds_an_edit_whose_segment_has_moved()
    {
        const string Id = "0123456789abcdef";
        string copy = Directory.CreateDirectory(_folder[$"files/{Id}"]).FullName;
        foreach (string file in Directory.GetFiles(Repository.PathOf($"tests/Firth.Tests/Compatibility/version-1.workspace/files/{Id}")))
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)));

        await using var server = await TestServer.StartAsync(new() { Workspace = _folder.Root });
        Assert.Equal("<p>Skin the <b>tomato</b>.</p>\n<p>Broth</p>\n", (await server.PostAsync($"{Files}/download", new { id = Id })).Text);
    }

    [Fact]
    public async Task Files_and_training_are_only_for_those_who_may_teach()
    {
        await using var server = await TestServer.StartAsync(new() { Keys = ["teach"], TranslateKeys = ["translate"] });
        string[] routes =
        [
            .. "list add remove open draft inspect check download".Split(' ').Select(name => $"{Files}/{name}"),
            .. "status upload read start clear".Split(' ').Select(name => $"{Training}/{name}"),
        ];
        var fields = new { id = "a", segment = 0, segments = (int[])[0], name = "a", files = "a", from = "a", to = "b" };
        foreach (string route in routes)
        {
            (await server.PostAsync(route, fields)).Refused(400, "needs an API key");
            (await server.PostAsync($"{route}?api_key=translate", fields)).Refused(403, "teach");
        }
    }

    [Fact]
    public async Task Training_takes_files_in_parts_and_refuses_names_that_lead_elsewhere()
    {
        await using var server = await TestServer.StartAsync(new() { Workspace = _folder.Root });
        Task<Answer> UploadAsync(string name, int offset, string part) =>
            server.PostAsync($"{Training}/upload?name={name}&offset={offset}", Form("part", part));
        Task<Answer> ReadAsync(string from, string to) => server.PostAsync($"{Training}/read", new { files = "a.tsv", from, to });

        (await UploadAsync("../a.tsv", 0, "x")).Refused(400, "name cannot be used");
        (await UploadAsync("a.tsv", 0, "l'eau\twa")).Succeeded();
        (await UploadAsync("a.tsv", 99, "x")).Refused(400, "part of a.tsv is missing");
        (await UploadAsync("a.tsv", 8, "ter\n")).Succeeded();
        (await ReadAsync("fr", "a/b")).Refused(400, "two different languages");
        (await ReadAsync("Spanish", "English")).Refused(400, "started with a model");
        (await server.PostAsync($"{Training}/start", new { })).Refused(400, "nothing to train on");

        // The second model takes the first one's place.
        foreach (bool replaces in (bool[])[false, true])
        {
            (await UploadAsync("a.tsv", 0, replaces ? "l'eau\tthe water\n" : "l'eau\twater\n")).Succeeded();
            Assert.Equal(replaces, (bool)(await ReadAsync("French", "en")).Json["replaces"]);
            await ReachesAsync(server, "ready");
            (await server.PostAsync($"{Training}/start", new { })).Succeeded();
            await ReachesAsync(server, "done");
        }

        Assert.Equal("the water", (string)(await server.PostAsync("/v1/explain", new { q = "l'eau", source = "fr" })).Json["text"]);
        Assert.False(Directory.Exists(_folder["uploads"]));
    }

    [Fact]
    public async Task A_search_takes_either_apostrophe()
    {
        await using var server = await TestServer.StartAsync();
        server.Models[0].Corrections.LearnAll([new("el agua", "l'eau"), new("el ajo", "l’ail")]);
        foreach (string q in (string[])["l’eau", "l'ail"])
            Assert.Equal(1, (int)(await server.PostAsync("/v1/corrections/list", new { q })).Json["total"]);
    }

    private static MultipartFormDataContent Form(string name, string content) =>
        new() { { new ByteArrayContent(Encoding.UTF8.GetBytes(content)), "file", name } };

    private static async Task<string> AddAsync(TestServer server, string name, string content) =>
        (string)(await server.PostAsync($"{Files}/add", Form(name, content))).Json["id"];

    private static Task<Answer> ConfirmAsync(TestServer server, string id, object pieces) =>
        server.PostAsync($"{Files}/save", new { id, edits = new[] { new { segment = 0, forms = new[] { pieces }, isConfirmed = true } } });

    private static async Task ReachesAsync(TestServer server, string phase)
    {
        JsonNode status;
        while ((string)(status = (await server.PostAsync($"{Training}/status", new { })).Json)["phase"] is "reading" or "training")
            await Task.Delay(20);
        Assert.True(phase == (string)status["phase"], status.ToString());
    }
}
