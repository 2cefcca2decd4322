import assert from "node:assert/strict";
import { eventually } from "./tab.js";

const draft = sentence => `.segment:nth-child(${sentence}) .target > .text`;
const editor = ".editor textarea";
const wine = "¿Dónde está el vino blanco?";

export function translating(step, tab, server) {
  const enter = async text => {
    await tab.fill("#source-text", text);
    await eventually(async () => assert.equal((await tab.texts(".segment .source > .text:has(.word)")).join(" "), text));
  };

  step("A word shows its evidence, and each translation that is picked replaces the last", async () => {
    await tab.fill("#model", "es>en");
    await tab.goTo("Translate");
    await enter(`${wine} Añade el ajo y cocina la sopa.`);
    await tab.click(".source .word", "cocina");
    await tab.sees("#evidence h2", "cocina → cook");
    await tab.sees("#evidence .examples mark", /cocina/i);
    await tab.isAccessible("translate");
    await tab.click("#evidence .choices button", "kitchen");
    await tab.sees(editor, "Add the garlic and kitchen the soup.");
    await tab.press("Home");
    await tab.type("Then ");
    await tab.click("#evidence .choices button", "cook");
    await tab.sees(editor, "Then Add the garlic and cook the soup.");
  });

  step("An edit outlasts a change to its source, another pair and a reload", async () => {
    const edit = "Then Add the garlic and cook the soup.";
    await enter(`${wine} Añade el ajo y cocina las sopas.`);
    await tab.sees(editor, edit);
    await tab.fill("#model", "en>ar");
    await tab.sees(editor, []);
    await tab.page.reload();
    await tab.sees("#model", "en>ar");
    await tab.fill("#model", "es>en");
    await tab.sees(editor, edit);
    await tab.click(editor);
    await tab.press("Escape");
  });

  step("A correction by keyboard changes the next draft, where the chosen word stays chosen", async () => {
    await enter("Corta el membrillo en trozos. Pela el membrillo.");
    await tab.press("Control+Enter");
    await tab.sees(".word:focus", "Cut");
    await tab.press("Enter", "Control+a");
    const suggest = await tab.delay("complete");
    await tab.type("Cut the");
    await tab.press("Tab");
    await tab.type(" quince into ");
    await suggest();
    await tab.sees(".ghost", "pieces.");

    const redraft = await tab.delay("explain");
    await tab.press("Tab", "Enter");
    await tab.sees(".word:focus", "Peel");
    await tab.click(".segment:nth-child(2) .target .word", "membrillo");
    await redraft();
    await tab.sees("#toast", /It changed 1 other draft/);
    await tab.sees(".word.chosen:focus", "quince");
    await tab.sees("#evidence h2", "membrillo → quince");
  });

  step("A suggestion in mid-sentence leaves the rest, and so does a slow save", async () => {
    await enter(wine);
    await tab.click(".target .word", "wine");
    await tab.press("Enter");
    await tab.type("port");
    await tab.press("Home", ...Array(5).fill("Delete"));
    await tab.type("Wh");
    await tab.sees(".editor .ending bdi", "…ere");
    await tab.press("Tab", "End");
    await tab.sees(editor, "Where is the white port?");

    const save = await tab.delay("learn");
    await tab.press("Enter");
    await tab.type("!");
    await save();
    await tab.sees("#toast", "Correction learned.Undo");
    await tab.sees(editor, "Where is the white port?!");
    await tab.click("#toast button", "Undo");
    await tab.click(editor);
    await tab.press("Escape");
    await tab.sees(draft(1), "Where is the white wine?");
  });

  step("A correction that breaks a placeholder is warned of, and markup stays text", async () => {
    await enter("<img src=x> Añade %d huevos, {name}");
    await tab.click(".actions button");
    await tab.fill(editor, "<img src=x> Add eggs, {nombre}");
    await tab.press("Enter");
    await tab.sees(".editor [role=alert]", /Missing: %d, \{name\}\. Not in the source: \{nombre\}/);
    assert.equal((await server.post("v1/corrections/list", { q: "huevos" })).total, 0);
    assert.equal(await tab.all("main img", found => found.length), 0);
    await tab.press("Escape");
  });

  step("Copying waits for every draft, and is not offered for a text over the limit", async () => {
    await tab.page.evaluate(() => (navigator.clipboard.writeText = async text => (window.copied = text), 0));
    const translate = await tab.delay("explain");
    await tab.fill("#source-text", `Pela el membrillo.\n${wine}`);
    await tab.click("#copy-drafts");
    await tab.sees("#toast", /Finishing/);
    await translate();
    await tab.sees("#toast", "Copied.");
    assert.equal(await tab.page.evaluate(() => window.copied), "Peel the quince.\nWhere is the white wine?");

    await tab.fill("#source-text", "vino ".repeat(5000));
    await tab.sees("#translate-notice", /the limit is 20,000/);
    await tab.sees("#copy-drafts", []);
  });

  step("Align follows the chosen sentence, doubts nonsense, and keeps its words in view", async () => {
    await enter(`${wine} Pela el membrillo.`);
    await tab.goTo("Align");
    await tab.sees("#align-source", wine);
    await tab.fill("#align-source", "qwe rty");
    await tab.fill("#align-target", "asd fgh");
    await tab.sees(".grid thead th", ["asd", "fgh"]);
    assert.ok(await tab.all(".joined", cells => cells.every(cell => cell.style.getPropertyValue("--confidence") < 0.2)));

    await tab.fill("#align-source", "el vino blanco y ".repeat(13));
    await tab.fill("#align-target", "the white wine and ".repeat(13));
    await tab.sees(".grid thead th:nth-of-type(52)", "and");
    assert.ok(await tab.all(".scroller, .grid thead th:last-child, .grid tr:last-child th[scope=row]", ([scroller, ...heads]) => {
      scroller.scrollTo(9999, 9999);
      const [frame, column, row] = [scroller, ...heads].map(one => one.getBoundingClientRect());
      return scroller.scrollTop > 0 && scroller.scrollLeft > 0 && column.top >= frame.top - 1 && row.left >= frame.left - 1;
    }));

    await tab.goTo("Translate");
    await tab.click(".source .word", "Pela");
    await tab.goTo("Align");
    await tab.sees("#align-source", "Pela el membrillo.");
    await tab.page.reload();
    await tab.sees("#align-target", "Peel the quince.");
    await tab.sees(".grid thead th", "Peel");
    await tab.isAccessible("align");
  });
}
