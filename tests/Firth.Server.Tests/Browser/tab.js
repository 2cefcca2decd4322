// What a person does with the page, and ways to wait for what they should then see.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import axe from "axe-core";
import puppeteer from "puppeteer-core";
import { inputMethodOf } from "./input-method.js";

const patience = Number(process.env.PATIENCE ?? 60_000);

/** Tries until nothing is thrown. */
export async function eventually(check, limit = patience) {
  for (const end = Date.now() + limit; ; await pause(40)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export class Tab {
  /** Uncaught errors, breaches of the content policy, and requests to other servers. */
  faults = [];

  static async open(program, folder, address) {
    const [isFirefox, downloads] = [program.includes("firefox"), join(folder, "downloads")];
    mkdirSync(downloads);
    const browser = await puppeteer.launch({
      executablePath: program,
      defaultViewport: { width: 1360, height: 820 },
      timeout: 120_000,
      ...(isFirefox
        ? { browser: "firefox", args: ["--remote-allow-system-access"], extraPrefsFirefox: { "browser.download.folderList": 2,
          "browser.download.dir": downloads, "browser.download.alwaysOpenPanel": false, "focusmanager.testmode": true } }
        : { args: ["--no-sandbox", "--disable-gpu"], downloadBehavior: { policy: "allow", downloadPath: downloads } }),
    });
    const page = await browser.newPage();
    const tab = Object.assign(new Tab(), { browser, page, isFirefox, folder, downloads, address });
    page.on("dialog", dialog => dialog.accept().catch(() => {}));
    page.on("pageerror", error => tab.faults.push(error.message));
    page.on("console", line => /Content.Security.Policy/.test(line.text()) && tab.faults.push(line.text()));
    page.on("request", request => /^https?:/.test(request.url()) && !request.url().startsWith(address) && tab.faults.push(request.url()));
    await page.goto(address);
    return tab;
  }

  /** Calls a function in the page with all that a selector finds. */
  all(selector, read, ...values) {
    return this.page.evaluate(`(${read})([...document.querySelectorAll(${JSON.stringify(selector)})], ...${JSON.stringify(values)})`);
  }

  texts(selector) {
    return this.all(selector, found => found.filter(one => one.checkVisibility())
      .map(one => (one.matches("input, textarea, select") ? one.value : one.textContent)));
  }

  /** Waits until the first that is visible has this text or matches this pattern, or until all have these texts. */
  sees(selector, expected, limit) {
    return eventually(async () => {
      const texts = await this.texts(selector);
      if (expected instanceof RegExp) assert.match(texts[0] ?? "", expected, `${selector}: ${texts[0]} is not ${expected}`);
      else assert.deepEqual(Array.isArray(expected) ? texts : texts[0], expected);
    }, limit);
  }

  async click(selector, text, options) {
    const { x, y } = await eventually(() => this.all(selector, (found, text) => {
      const element = found.find(one => one.checkVisibility() && (!text || one.textContent.startsWith(text)));
      if (!element) throw new Error(`There is no ${text} to click`);
      element.scrollIntoView({ block: "center" });
      const box = element.getClientRects()[0];
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }, text));
    await this.page.mouse.click(x, y, options);
  }

  /** Each is a key, or a chord such as Control+a. */
  async press(...chords) {
    for (const keys of chords.map(chord => chord.split("+"))) {
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.toReversed()) await this.page.keyboard.up(key);
    }
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Gives a field its value at once, as pasting or choosing does. */
  async fill(selector, value) {
    await this.sees(`${selector}`, /^/);
    await eventually(() => this.all(selector, ([field], value) => {
      if (!field.checkVisibility()) throw new Error("The field is hidden");
      field.focus();
      field.value = value;
      for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
    }, value));
  }

  async goTo(view) {
    await this.click("nav a", view);
    await this.sees("nav [aria-current]", view);
  }

  /** Chooses files, given as { name: content }. */
  async choose(selector, files) {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(this.folder, name), content);
    await (await this.page.$(selector)).uploadFile(...Object.keys(files).map(name => join(this.folder, name)));
  }

  drop(name, content, type = "") {
    return this.all("body", ([body], name, content, type) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], name, { type }));
      body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, name, content, type);
  }

  /** The text of the file of this name that a button saves. */
  async download(button, name) {
    const path = join(this.downloads, name);
    await this.click("button", button);
    await eventually(() => assert.ok(existsSync(path) && readFileSync(path).length > 0, `${name} did not arrive`));
    const text = readFileSync(path, "utf8");
    rmSync(path);
    return text;
  }

  /** Holds back the page's requests to a route, as a slow server would, until the function that this gives is called. */
  async delay(route) {
    await this.page.evaluate(route => {
      const [fetch, { promise, resolve }] = [window.fetch, Promise.withResolvers()];
      window.fetch = async (...request) => (request[0].includes(route) && (await promise), fetch(...request));
      window.release = () => resolve((window.fetch = fetch));
    }, route);
    return () => this.page.evaluate(() => window.release());
  }

  inputMethod() {
    return inputMethodOf(this.browser, this.page, this.isFirefox);
  }

  /** Saves a picture of the window, if SCREENSHOTS names a folder. */
  async photograph(name) {
    if (process.env.SCREENSHOTS) await this.page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  }

  /** Asserts that axe finds no serious fault in what is shown. */
  async isAccessible(name) {
    await this.photograph(name);
    if (!(await this.page.evaluate(() => "axe" in window))) await this.page.evaluate(`${axe.source};0`);
    const faults = await this.page.evaluate(async () => (await window.axe.run({ resultTypes: ["violations"] })).violations
      .filter(({ impact }) => ["serious", "critical"].includes(impact)).map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
    assert.deepEqual(faults, []);
  }
}
