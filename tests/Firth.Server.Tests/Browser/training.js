import { readFileSync } from "node:fs";

const sample = name => readFileSync(new URL(`../../../samples/${name}`, import.meta.url));

const arabic = { hot: "ساخن", tea: "شاي", water: "ماء", "cold water": "ماء بارد", "hot tea": "شاي ساخن", cold: "بارد" };
const unit = pair => `<tu>${["en", "ar"].map((lang, side) => `<tuv xml:lang="${lang}"><seg>${pair[side]}</seg></tuv>`).join("")}</tu>`;
const memory = `<tmx version="1.4"><header srclang="en"/><body>${Object.entries(arabic).map(unit).join("")}</body></tmx>`;

export function training(step, tab) {
  step("A server with no model takes two documents, shows what it read, and trains through a reload", async () => {
    await tab.sees("#train-view h2", /Make a translator/);
    await tab.isAccessible("start");
    await tab.choose("#train-input", { "recipes.es": sample("train.es"), "recipes.en": sample("train.en") });
    await tab.sees("#train-report h2", "Found 812 pairs");
    await tab.sees("#train-report th", ["Spanish", "English"]);
    await tab.isAccessible("read");

    await tab.click("button", "Train Spanish → English");
    await tab.sees("#train-report h2:has(~ progress)", "Training on 812 pairs");
    await tab.page.reload();
    await tab.sees("#train-report h2", "Spanish → English is ready", 240_000);
    await tab.sees("#train-quality", /chrF \d+ of 100/);
    await tab.isAccessible("trained");
  });

  step("A dropped memory names its own languages, and becomes a second model", async () => {
    await tab.drop("notes.tmx", "<tmx");
    await tab.fill("#train-from", "English");
    await tab.fill("#train-to", "Arabic");
    await tab.press("Enter");
    await tab.sees("#train-report [role=alert]", /^notes\.tmx/);
    await tab.click("#train-files button");
    await tab.drop("drinks.tmx", memory);
    await tab.click("button", "Train English → Arabic");
    await tab.sees("#model", "en>ar");
  });
}
