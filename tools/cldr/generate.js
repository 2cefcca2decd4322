// Writes src/Firth/Languages/Cldr. To run it: npm install && npm run generate
import { writeNotice } from './cldr.js';
import { writeConventions } from './conventions.js';
import { writeNames, writeScripts } from './languages.js';
import { writePlurals } from './plurals.js';

writeNotice();
writeNames();
writeScripts();
writePlurals();
writeConventions();
