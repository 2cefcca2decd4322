// One person's day with the workbench, from an empty server on. Usage: node workbench.js FIRTH BROWSER
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { editingFiles } from "./editing-files.js";
import { otherViews } from "./other-views.js";
import { Server } from "./server.js";
import { Tab } from "./tab.js";
import { training } from "./training.js";
import { translating } from "./translating.js";

const [firth, program] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "firth-browser-"));
const server = new Server(firth, folder);
process.on("exit", () => server.kill());
await server.start();
const tab = await Tab.open(program, folder, server.address);

// Each step starts where the last one ended, so a failure ends them all.
let hasFailed = false;
const step = (name, run) => test(name, async context => {
  if (hasFailed) return context.skip();
  hasFailed = true;
  await run().catch(async error => {
    await tab.photograph("failure");
    throw error;
  });
  assert.deepEqual(tab.faults, []);
  hasFailed = false;
});
for (const steps of [training, translating, editingFiles, otherViews]) steps(step, tab, server);

after(async () => {
  await Promise.all([tab.browser.close(), server.kill()]);
  rmSync(folder, { recursive: true });
});
