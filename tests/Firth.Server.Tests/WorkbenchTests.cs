using Microsoft.Playwright;
using static Firth.Tests.Support.Sample;
using static Microsoft.Playwright.Assertions;

namespace Firth.Server.Tests;

public class WorkbenchTests(Browser browser) : IClassFixture<Browser>
{
    [Fact]
    public async Task A_text_is_drafted_and_a_word_shows_its_links_and_evidence()
    {
        await using Workbench page = await browser.OpenAsync(new() { Example = $"{Wine} Añade el ajo y cocina la sopa." });
        await page.Button("Try an example").ClickAsync();
        await Expect(page.Draft(1)).ToHaveTextAsync(WineInEnglish);
        await page.Word("source", "blanco").HoverAsync();
        await Expect(page[".target .pointed"]).ToHaveTextAsync("white");

        await page.Word("source", "cocina").ClickAsync();
        await Expect(page["#evidence h2"]).ToHaveTextAsync("cocina → cook");
        await Expect(page["#evidence .examples mark"].Nth(1)).ToHaveTextAsync("cook", new() { IgnoreCase = true });
        await Expect(page["#evidence section:has(h3:text-is('In this context')) .used"]).ToHaveTextAsync("cook");
        ILocator other = page["#evidence .choices li:has(:text-is('kitchen'))"].Last;
        await Expect(other).ToContainTextAsync("%");
        await other.Locator("button").ClickAsync();
        await Expect(page[".editor textarea"]).ToHaveValueAsync("Add the garlic and kitchen the soup.");
    }

    [Fact]
    public async Task A_near_match_shows_what_differs_and_can_be_edited()
    {
        await using Workbench page = await browser.OpenAsync();
        page.Server.Models[0].Corrections.Learn("Guarda el <b>membrillo</b> verde en la despensa.", "Store the green <b>quince</b> away.");
        await page.EnterAsync("Guarda el membrillo rojo en la despensa.");
        await Expect(page[".matches summary"]).ToContainTextAsync("87% match");
        await page[".matches summary"].ClickAsync();
        await Expect(page[".matches mark"].First).ToHaveTextAsync("verde");
        await page.Button("Store the green <b>quince</b> away.").ClickAsync();
        await Expect(page[".editor textarea"]).ToHaveValueAsync("Store the green <b>quince</b> away.");
    }

    [Fact]
    public async Task A_correction_made_with_the_keyboard_alone_changes_the_next_draft_and_can_be_withdrawn()
    {
        await using Workbench page = await browser.OpenAsync();
        await page.EnterAsync("Corta el membrillo en trozos. Pela el membrillo.");
        await Expect(page[".source .unknown"]).ToHaveTextAsync(["membrillo", "membrillo"]);

        await page.PressAsync("Control+Enter");
        await Expect(page.Word("target", "Cut")).ToBeFocusedAsync();
        await page.PressAsync("Enter", "Control+a");
        await page.Page.Keyboard.TypeAsync("Cut the quince in");
        await Expect(page[".ghost"]).ToContainTextAsync("pieces.");
        await page.Page.Keyboard.TypeAsync("to ");
        await Expect(page[".ghost"]).ToHaveTextAsync("pieces.");
        await page.PressAsync("Tab", "Enter");

        await Expect(page["#toast"]).ToContainTextAsync("It changed 1 other draft.");
        await Expect(page.Draft(2)).ToHaveTextAsync("Peel the quince.");
        await Expect(page.Word("target", "Peel")).ToBeFocusedAsync();
        Assert.Equal("Cut the quince into pieces.", Assert.Single(page.Server.Models[0].Corrections.All).Target);

        await page.GoToAsync("Corrections");
        Assert.Contains("quince", (await page.DownloadAsync("Export as TMX")).Text, StringComparison.Ordinal);
        await Expect(page["#correction-list th"]).ToHaveTextAsync(["Spanish", "English", "Learned", "Actions"]);
        await page.Button("Withdraw").ClickAsync();
        await Expect(page["#correction-list"]).ToContainTextAsync("No corrections yet");
        await Expect(page.Draft(2)).Not.ToContainTextAsync("quince");
    }

    [Fact]
    public async Task A_users_markup_stays_text()
    {
        const string Markup = "<img src=x onerror=alert(1)> vino <script>alert(2)</script>";
        await using Workbench page = await browser.OpenAsync();
        page.Server.Models[0].Corrections.Learn(Markup, Markup.Replace("vino", "wine", StringComparison.Ordinal));
        await page.EnterAsync(Markup);
        await page.Word("source", "vino").ClickAsync();
        await Expect(page["#evidence .examples p"].First).ToHaveTextAsync(Markup);
        await page.GoToAsync("Corrections");
        await Expect(page["#correction-list td"].First).ToHaveTextAsync(Markup);
        await Expect(page["main img, main script"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_pair_is_shown_as_a_grid_and_a_dropped_file_comes_back_translated()
    {
        await using Workbench page = await browser.OpenAsync();
        await page.GoToAsync("Align");
        await page["#align-source"].FillAsync("el vino blanco");
        await page["#align-target"].FillAsync("the white wine");
        await Expect(page[".grid tbody tr:nth-child(2) td:nth-of-type(3)"]).ToHaveClassAsync("joined");
        await Expect(page[".grid .joined"]).ToHaveCountAsync(3);

        IJSHandle dataTransfer = await page.Page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'menú.txt')); return data; }", Wine);
        await page["body"].DispatchEventAsync("drop", new { dataTransfer });
        (string name, string text) = await page.DownloadAsync("Download");
        Assert.Equal(("menú.en.txt", WineInEnglish), (name, text.TrimEnd()));
    }

    [Fact]
    public async Task The_glossary_is_searched_inspected_and_exported()
    {
        await using Workbench page = await browser.OpenAsync();
        await page.GoToAsync("Glossary");
        await page["#glossary-query"].FillAsync("sarten");
        await Expect(page["#terms tbody button"].First).ToHaveTextAsync("sartén");
        await page["#terms tbody button"].First.ClickAsync();
        await Expect(page["#term-evidence mark"].First).ToHaveTextAsync("sartén");

        (string name, string text) = await page.DownloadAsync("TBX");
        Assert.Equal("glossary.es-en.tbx", name);
        Assert.Contains(">sartén<", text, StringComparison.Ordinal);
        await page["#glossary-query"].FillAsync("xyzzy");
        await Expect(page["#terms"]).ToContainTextAsync("Nothing matches");
    }

    [Fact]
    public async Task A_right_to_left_draft_in_a_narrow_window_fits_and_the_arrows_follow_it()
    {
        await using Workbench page = await browser.OpenAsync(
            null, SpanishToEnglish, Train("en", "ar", ["hot", "tea"], ["ساخن", "شاي"]));
        await page.Page.SetViewportSizeAsync(360, 700);
        await page["#model"].SelectOptionAsync("English → Arabic");
        await page.EnterAsync("Nescafé hot");

        await page.Word("target", "Nescafé").ClickAsync();
        await Expect(page[".target .text"]).ToHaveCSSAsync("direction", "rtl");
        await page.PressAsync("ArrowLeft");
        await Expect(page.Word("target", "ساخن")).ToBeFocusedAsync();
        await Expect(page["#evidence h2"]).ToBeInViewportAsync();
        Assert.Equal(360, await page.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public async Task It_asks_for_the_key_and_keeps_an_edit_that_could_not_be_saved()
    {
        await using Workbench page = await browser.OpenAsync(new() { Keys = ["secret"] });
        await page["#key"].FillAsync("wrong");
        await page.PressAsync("Enter");
        await Expect(page["#key-refused"]).ToBeVisibleAsync();
        await page["#key"].FillAsync("secret");
        await page.PressAsync("Enter");

        await page.EnterAsync(Wine);
        await page.Word("target", "wine").ClickAsync();
        await page.PressAsync("Enter");
        await page.Server.StopAsync();
        await page.Page.Keyboard.TypeAsync("port");
        await page.PressAsync("Enter");
        await Expect(page[".editor [role=alert]"]).ToContainTextAsync("Not saved. The server does not answer.");
        await Expect(page[".editor textarea"]).ToHaveValueAsync("Where is the white port?");
    }
}
