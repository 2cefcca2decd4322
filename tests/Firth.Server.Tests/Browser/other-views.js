import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

export function otherViews(step, tab, server) {
  step("A double click withdraws one correction, and undoing it leaves a newer one in use", async () => {
    for (const s of ["Strain it", "Sieve it"]) await server.post("v1/corrections/learn", { q: "Cuélalo", s });
    await tab.goTo("Corrections");
    await tab.sees("#correction-list .replaced td:nth-child(2)", ["Strain it"]);
    await tab.click("#correction-list .replaced button", "Withdraw", { count: 2 });
    await tab.sees("#correction-list .withdrawn td:nth-child(2)", ["Strain it"]);
    await tab.isAccessible("corrections");
    await tab.click("#correction-list button", "Undo");
    await tab.sees("#correction-list .replaced td:nth-child(2)", ["Strain it"]);
    assert.equal((await server.post("translate", { q: "Cuélalo" })).translatedText, "Sieve it");

    const memory = await tab.download("Export as TMX", "corrections.es-en.tmx");
    assert.match(memory, /changedate[^]*Sieve it/);
    assert.doesNotMatch(memory, /Strain it/);
  });

  step("The glossary keeps its place after Show more, and is searched and exported", async () => {
    await tab.goTo("Glossary");
    await tab.click("#terms button", "Show more");
    await tab.sees("#terms tr:nth-child(101) button:focus", /./);
    await tab.fill("#glossary-query", "sarten");
    await tab.click("#terms tr:first-child button", "sartén");
    await tab.sees("#term-evidence mark", "sartén");
    await tab.isAccessible("glossary");
    assert.match(await tab.download("CSV", "glossary.es-en.csv"), /^\uFEFF[^]*sartén/);
  });

  step("A server that comes back with a key gets it asked for, and the request goes on", async () => {
    const keys = join(tab.folder, "keys");
    writeFileSync(keys, "secret");
    await tab.goTo("Translate");
    await server.kill();
    await server.start("--api-key-file", keys);
    await tab.fill("#source-text", "Pela el níspero.");
    await tab.fill("#key", "wrong");
    await tab.press("Enter");
    await tab.sees("#key-refused", /did not accept/);
    await tab.fill("#key", "secret");
    await tab.press("Enter");
    await tab.sees(".segment .target > .text", ["Peel the medlar."]);
  });
}
