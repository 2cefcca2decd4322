// Translates a text through the npm package, as any of its users would: with the language named, and then detected.
import { translate } from "libretranslate";

const [apiurl, query] = process.argv.slice(2);
console.log(await translate({ apiurl, query, source: "es", target: "en" }));
console.log(await translate({ apiurl, query, target: "en" }));
