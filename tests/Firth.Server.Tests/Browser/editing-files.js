import assert from "node:assert/strict";

const row = segment => `.file-row[data-segment="${segment}"]`;
const field = segment => `${row(segment)} [role=textbox]`;
const state = segment => `${row(segment)} .state`;

const catalogue = String.raw`msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=2; plural=n != 1;\n"

msgid "Lava el tomate."
msgstr "Wash the tomato."

#. A step of the recipe
msgid "Corta el níspero en trozos."
msgstr ""

#, c-format
msgid "Añade %s a la sopa."
msgstr ""

msgid "Pela el níspero."
msgstr ""

#, c-format
msgid "Añade %d huevo."
msgid_plural "Añade %d huevos."
msgstr[0] ""
msgstr[1] ""

#, fuzzy
msgid "Corta la cebolla y el ajo en trozos."
msgstr "Chop the onion."
`;

export function editingFiles(step, tab, server) {
  const open = async (name, content) => {
    await tab.drop(name, content);
    await tab.sees("#file-name", name);
  };
  const rests = () => tab.sees("#file-status", /(confirmed|listed) · Saved$/);

  step("A file opens as segments, and a confirmation redrafts the untouched ones", async () => {
    await open("menú.po", catalogue);
    await rests();
    await tab.sees("#file-panel .note", "A step of the recipe");
    await tab.sees("#file-panel .matches mark", /\w/);
    await tab.sees(field(4), /níspero/);
    await tab.press("Control+a");
    await tab.type("Cut the medlar into pieces.");
    await tab.press("Enter");
    await tab.sees(field(4), "Peel the medlar.");
    await tab.sees(`${row(3)}:focus-within .target .chip`, "%s");
    await tab.sees("#file-status", /^2 of 6 confirmed · Saved/);
    await tab.isAccessible("file");
  });

  step("A chip goes whole, comes back by key or undo, and cannot be confirmed without", async () => {
    await tab.press("Control+a");
    await tab.type("Stir in ");
    await tab.press("Enter");
    await tab.sees(`${row(3)} .findings`, /Missing: %s/);
    await tab.sees(state(3), "Edited");
    await tab.press("F8");
    await tab.type(".");
    await tab.sees(field(3), "Stir in %s.");
    await tab.press("ArrowLeft", "ArrowLeft");
    await tab.type("the ");
    await tab.press("Delete");
    await tab.sees(field(3), "Stir in the .");
    await tab.press("Control+z");
    await tab.sees(field(3), "Stir in the %s.");
    await tab.press("ArrowRight", "Backspace");
    await tab.sees(field(3), "Stir in the .");
    await tab.click(`${row(3)} .source .chip`);
    await tab.sees(field(3), "Stir in the %s.");
  });

  step("An input method composes undisturbed while the file is saved and redrafted", async () => {
    await tab.click(field(4));
    await tab.press("End");
    const method = await tab.inputMethod();
    await method.compose("び");
    await tab.sees(field(4), "Peel the medlar.び");
    await rests();
    await method.compose("びわ");
    await method.commit("枇杷");
    await tab.sees(field(4), "Peel the medlar.枇杷");
    await tab.sees(state(4), "Edited");
  });

  step("Segments are filtered, and text is replaced outside the codes", async () => {
    await tab.fill("#file-filter", "unreviewed");
    await tab.sees(".file-row [role=textbox]", ["Chop the onion."]);
    await tab.fill("#file-filter", "edited");
    await tab.fill("#file-query", "s");
    await tab.fill("#file-replacement", "Z");
    await tab.sees(".file-row [role=textbox]", ["Stir in the %s.", "Peel the medlar.枇杷"]);
    await tab.click("#file-replace-all");
    await tab.sees(field(3), "Ztir in the %s.");
    await tab.click("#toast button", "Undo");
    await tab.sees(field(3), "Stir in the %s.");
    await tab.fill("#file-query", "");
    await tab.fill("#file-filter", "all");
    await tab.sees(state(1), "✓ Confirmed");
  });

  step("Work outlasts a dead server and a reload, and downloads in the file's format", async () => {
    await rests();
    await server.kill();
    await tab.click(field(6));
    await tab.press("End");
    await tab.type(" Now.");
    await tab.sees("#file-trouble", /This tab keeps your edits/);
    await server.start();
    await tab.page.reload();
    await tab.sees(`${row(6)}:focus-within [role=textbox]`, "Chop the onion. Now.");
    await tab.sees(state(2), "✓ Confirmed");
    await tab.sees("#file-panel .terms", /ajo → garlic/);

    const text = await tab.download("Download", "menú.en.po");
    assert.match(text, /recipe\nmsgid "Corta el níspero en trozos."\nmsgstr "Cut the medlar into pieces."/);
    assert.match(text, /fuzzy.*\nmsgid "Añade %s a la sopa."\nmsgstr "Stir in the %s."/);
    assert.match(text, /medlar.枇杷[^]*msgstr\[1\] "Add %d eggs."[^]*"Chop the onion. Now."/);
  });

  step("The checker finds a translation that says something else, until it is mended", async () => {
    await tab.click(field(6));
    await tab.press("Control+a");
    await tab.type("My father bakes the bread in the oven.");
    await tab.click("#file-check");
    await tab.sees(`${row(6)} .findings`, /something else/, 120_000);
    await tab.click("#file-panel button", "Revert");
    await tab.sees(field(6), "Chop the onion.");
    await tab.sees(`${row(6)} .findings p`, []);
  });

  step("A file of 10,000 segments has elements only for those in view", async () => {
    const done = Array.from({ length: 9_999 }, (_, at) => `msgid "Corta ${at} tomates."\nmsgstr "Cut ${at} tomatoes."\n\n`).join("");
    await open("long.po", `${done}msgid "Pela el níspero."\nmsgstr ""\n`);
    await tab.sees(`${row(10_000)}:focus-within [role=textbox]`, "Peel the medlar.");
    await tab.page.evaluate(() => scrollTo(0, document.body.scrollHeight / 2));
    await tab.sees(`${row(5000)} .source`, "Corta 4999 tomates.");
    assert.ok(await tab.all(".file-row", rows => rows.length < 200));
    await tab.type(" Now.");
    await tab.sees(field(10_000), "Peel the medlar. Now.");
  });

  step("A file that cannot be opened says why, in a person's words", async () => {
    const cases = [
      ["empty.txt", "", /is empty/], ["film.mp4", "x", /recording/, "video/mp4"], ["tool.exe", "x", /kind of file/],
      ["binary.txt", "\0\x01\x02\0\0\x03".repeat(50), /^(?!.*--)binary\.txt/],
    ];
    for (const [name, content, message, type] of cases) {
      await tab.drop(name, content, type);
      await tab.sees("#file-arrivals li:first-child [role=alert]", message);
    }
    await tab.sees("#file-list a", ["long.po", "menú.po"]);
    await tab.isAccessible("files");
    await tab.click("#file-list button", "Remove");
    await tab.sees("#file-list a", ["menú.po"]);
  });

  step("A right-to-left translation keeps its tags, and fits a narrow window", async () => {
    await tab.fill("#model", "en>ar");
    await open("drinks.html", "<p>cold <b>tea</b></p><p>hot water</p>");
    await rests();
    await tab.sees(`${field(1)}:dir(rtl) .chip`, ["<b>", "</b>"]);
    await tab.press("Control+a", "F8", "Control+a", "Backspace", "F8");
    await tab.type("شاي");
    await tab.press("F8");
    await tab.type(" بارد");
    await tab.press("Enter");
    await tab.sees("#file-status", /^1 of 2 confirmed · Saved/);
    await tab.isAccessible("right-to-left");
    assert.match(await tab.download("Download", "drinks.ar.html"), /<b>شاي<\/b> بارد<\/p>/);

    const wide = tab.page.viewport();
    await tab.page.setViewport({ width: 380, height: 700 });
    assert.ok(await tab.all("html", ([html]) => html.scrollWidth <= 380));
    await tab.goTo("Translate");
    await tab.fill("#source-text", "Nescafé hot");
    await tab.click(".target .word", "Nescafé");
    await tab.press("ArrowLeft");
    await tab.sees(".word:focus", "ساخن");
    await tab.page.setViewport(wide);
    await tab.fill("#model", "es>en");
  });
}
