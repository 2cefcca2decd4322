using System.Text;
using System.Text.Json.Nodes;
using Firth.Server.Service;

namespace Firth.Server.Tests;

public class FileTests
{
    [Theory]
    [InlineData("es")]
    [InlineData("auto")]
    public async Task A_file_comes_back_translated_from_an_address_that_needs_no_key(string source)
    {
        await using var server = await TestServer.StartAsync(new() { Keys = ["secret"] });
        string catalog = $"msgid \"{Sample.Wine}\"\nmsgstr \"\"\n\nmsgid \"La sopa\"\nmsgstr \"Mine\"\n";
        JsonNode answer = (await server.PostAsync(
            "/translate_file?api_key=secret", Upload("../menú #1.po", Encoding.UTF8.GetBytes(catalog), source))).Json;

        string url = (string)answer["translatedFileUrl"];
        Assert.StartsWith($"{server.Address}download_file/", url, StringComparison.Ordinal);
        Assert.Equal((1, 1), ((int)answer["report"]["drafted"], (int)answer["report"]["kept"]));
        Answer file = (await server.GetAsync(url)).Succeeded();
        Assert.Contains($"msgstr \"{Sample.WineInEnglish}\"", file.Text, StringComparison.Ordinal);
        Assert.Contains("msgstr \"Mine\"", file.Text, StringComparison.Ordinal);
        Assert.Equal("menú #1.en.po", file.Response.Content.Headers.ContentDisposition.FileNameStar);
        Assert.Equal("application/octet-stream", file.Response.Content.Headers.ContentType.MediaType);
        (await server.GetAsync($"/download_file/{new string('0', 32)}/x.po")).Refused(404, "expired");
    }

    [Fact]
    public async Task A_file_that_cannot_be_used_is_refused_with_the_reason()
    {
        await using var server = await TestServer.StartAsync(new() { Limits = new() { FileBytes = 100 } });
        (await server.PostAsync("/translate_file", Upload("a.pdf", [1]))).Refused(400, "not supported");
        (await server.PostAsync("/translate_file", Upload("a.txt", []))).Refused(400, "missing or empty");
        (await server.PostAsync("/translate_file", Upload("a.txt", [0x1F, 0x8B, 8]))).Refused(400, "gzipped");
        (await server.PostAsync("/translate_file", Upload("a.xlf", "<xliff><file"u8.ToArray()))).Refused(400, "a.xlf");
        (await server.PostAsync("/translate_file", new { source = "es", target = "en" })).Refused(400, "multipart");

        // The server hangs up on a body that is too large, and a client that was still sending it would see only that.
        (await server.PostAsync("/translate_file", Upload("a.txt", new byte[20_000]), ("Expect", "100-continue")))
            .Refused(400, "over the limit");
    }

    [Fact]
    public void Downloads_expire_and_the_oldest_make_room()
    {
        var clock = new SetClock();
        using var downloads = new Downloads(new() { DownloadBytes = 10 }, clock);
        string first = downloads.Add("1", new byte[6]), second = downloads.Add("2", new byte[4]);
        Assert.NotNull(downloads.Find(first));

        clock.Now += TimeSpan.FromMinutes(29);
        string third = downloads.Add("3", new byte[1]);
        Assert.Equal([null, "2", "3"], new[] { first, second, third }.Select(token => downloads.Find(token)?.Name));

        clock.Now += TimeSpan.FromMinutes(1);
        Assert.Equal([null, "3"], new[] { second, third }.Select(token => downloads.Find(token)?.Name));
    }

    private static MultipartFormDataContent Upload(string name, byte[] content, string source = "es") => new()
    {
        { new StringContent(source), "source" },
        { new StringContent("en"), "target" },
        { new ByteArrayContent(content), "file", name },
    };

    private sealed class SetClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; }

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
