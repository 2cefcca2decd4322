// The codes and names of languages, and their usual scripts.
import { coverage, localeData, locales, ownCode, read, supplemental, writeLocaleTable, writeTable } from './cldr.js';

const languageAliases = supplemental('aliases').metadata.alias.languageAlias;

// The languages whose bare code is taken for a language unasked. Most other codes are also words: to, as, or, ts, lat, doi.
const common = new Set(`af am ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fr ga gl gu ha he hi hr hu hy id ig is it ja ka kk km
  ko lt lv mk ml mn mr ms mt my nb ne nl nn pa pl pt ro ru rw sk sl so sq sr sv sw ta te th tl tr uk ur uz vi xh yo zh zu`.split(/\s+/));

// So are their three-letter codes in ISO 639-2, with these exceptions either way.
const tellingAliases = { bur: false, mac: false, may: false, mol: false, cmn: true, iw: true, no: true, swh: true };
const isTellingAlias = alias => tellingAliases[alias] ?? ['overlong', 'bibliographic'].includes(languageAliases[alias]?._reason);

// The common languages are also known by what these call them.
const namers = ['de', 'es', 'fr', 'it', 'ja', 'pt', 'ru', 'zh'];

const namesBeyondCldr = {
  bengali: 'bn', bokmål: 'nb', castellano: 'es', farsi: 'fa', nynorsk: 'nn', slovene: 'sl', 汉语: 'zh', 英文: 'en',
};

/** Each row is a name, its code, and a question mark if the name could as well mean something else. */
export function writeNames() {
  const rows = new Map();
  const add = (name, code, isTelling) => rows.has(name) || rows.set(name, isTelling ? code : `${code}\t?`);
  const aliases = new Map(codeAliases());
  for (const code of common)
    add(code, code, true);
  for (const [alias, code] of aliases)
    add(alias, code, common.has(code) && isTellingAlias(alias));
  for (const [name, code] of Object.entries(namesBeyondCldr))
    add(name, code, true);

  const namesIn = locale => Object.entries(localeData('localenames', locale, 'languages')?.localeDisplayNames.languages ?? {})
    .filter(([code]) => !code.includes('-') && !['mul', 'und', 'zxx'].includes(code));
  const spelledOut = [
    ...namesIn('en'),
    ...locales.filter(locale => !locale.includes('-')).flatMap(locale => namesIn(locale).filter(([code]) => code === locale)),
    ...namers.flatMap(namesIn).filter(([code]) => common.has(ownCode(code))),
  ];
  for (const [cldrCode, name] of spelledOut) {
    // A name as short as a code may be the code of another language.
    const code = aliases.get(cldrCode) ?? cldrCode;
    if (/^[\p{L}\p{M} ]+$/u.test(name) && !/^[a-z]{1,3}$/i.test(name))
      add(name.toLowerCase(), code, common.has(code) || cldrCode in coverage);
  }
  writeTable('names', rows);
}

/** Other codes for a whole language. Two languages that CLDR files under one, as it does Twi and Fanti, stay apart. */
function codeAliases() {
  const all = Object.entries(languageAliases)
    .filter(([alias, { _replacement }]) => /^[a-z]{2,3}$/.test(alias) && /^[a-z]+$/.test(_replacement));
  const members = code => all.filter(([, { _reason, _replacement }]) => _reason === 'macrolanguage' && _replacement === code).length;
  const kept = all.filter(([, { _reason, _replacement }]) => _reason !== 'macrolanguage' || members(_replacement) === 1);
  return [['fil', 'tl'], ['no', 'nb'], ...kept.map(([alias, { _replacement }]) => [alias, ownCode(_replacement)])];
}

/** Latin is left out, except where a region departs from its language's script. */
export function writeScripts() {
  const likely = supplemental('likelySubtags').likelySubtags;
  const scriptOf = tag => likely[tag]?.split('-')[1].toLowerCase();
  const tags = Object.keys(likely).filter(tag => /^(?!und)[a-z]+(-[A-Z]{2})?$/.test(tag))
    .filter(tag => scriptOf(tag) !== 'latn' || scriptOf(tag.split('-')[0]) !== 'latn');
  const aliases = Object.entries(languageAliases)
    .filter(([alias, { _replacement }]) => /^[a-z]+$/.test(alias) && /^[a-z]+-[A-Z]{2}$/.test(_replacement))
    .map(([alias, { _replacement }]) => [alias, scriptOf(_replacement) ?? scriptOf(_replacement.split('-')[0])]);
  writeLocaleTable('scripts', [...aliases.filter(([, script]) => script !== 'latn'), ...tags.map(tag => [tag, scriptOf(tag)])]);

  // Aran is Arabic in the Nastaliq style, which CLDR does not list apart.
  const rightToLeft = Object.entries(read('cldr-core/scriptMetadata.json').scriptMetadata).filter(([, { rtl }]) => rtl === 'YES');
  writeTable('directions', ['Aran', ...rightToLeft.map(([script]) => script)].map(script => [script.toLowerCase(), 'rtl']));
}
