// How each locale writes quotations, numbers and units.
import { coverage, localeData, locales, writeLocaleTable } from './cldr.js';

// Units whose symbols are seldom anything else after a number. "A", "d", "em", "ha", "t" and their like are too often words.
const measures = `length-kilometer length-meter length-centimeter length-millimeter length-micrometer length-nanometer length-mile
  length-yard length-foot length-inch area-square-kilometer area-square-meter area-square-centimeter volume-cubic-meter
  volume-cubic-centimeter volume-liter volume-deciliter volume-centiliter volume-milliliter mass-kilogram mass-gram mass-milligram
  mass-microgram mass-pound mass-ounce duration-hour duration-minute duration-second duration-millisecond duration-microsecond
  duration-nanosecond speed-kilometer-per-hour speed-meter-per-second speed-mile-per-hour temperature-celsius temperature-fahrenheit
  angle-degree digital-terabyte digital-gigabyte digital-megabyte digital-kilobyte digital-gigabit digital-megabit digital-kilobit
  frequency-gigahertz frequency-megahertz frequency-kilohertz frequency-hertz power-gigawatt power-megawatt power-kilowatt power-watt
  energy-kilowatt-hour energy-kilocalorie energy-kilojoule electric-volt electric-milliampere electric-ohm pressure-hectopascal
  pressure-kilopascal pressure-megapascal pressure-millibar pressure-pound-force-per-square-inch graphics-pixel`.split(/\s+/);

export function writeConventions() {
  const write = (name, describe) => writeLocaleTable(name, locales.map(locale => [locale, describe(locale)]));
  write('quotes', quotes);
  write('numbers', numbers);
  const withUnits = locales.filter(locale => locale === 'und' || coverage[locale] === 'modern');
  writeLocaleTable('units', withUnits.map(locale => [locale, units(locale)]));
}

function quotes(locale) {
  const marks = localeData('misc', locale, 'delimiters').delimiters;
  return marks.quotationStart + marks.quotationEnd + marks.alternateQuotationStart + marks.alternateQuotationEnd;
}

/**
 * For the digits 0 to 9: the two separators, the size of the groups before the last, the fewest digits before a separator, the
 * pattern of an amount of money, and the words for thousands, millions and more.
 */
function numbers(locale) {
  const data = localeData('numbers', locale, 'numbers').numbers;
  const { decimal, group } = data['symbols-numberSystem-latn'];
  const { standard, long } = data['decimalFormats-numberSystem-latn'];
  const groups = standard.split('.')[0].split(',');
  const money = data['currencyFormats-numberSystem-latn'].standard.split(';')[0].replace(/[#0,.]+/, '#').replace(/\p{Cf}/gu, '');
  const magnitudes = Object.values(long.decimalFormat).flatMap(pattern => pattern.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []);
  const groupSize = groups.length > 2 ? groups[1].length : 3;
  return [decimal, group, groupSize, data.minimumGroupingDigits, money, [...new Set(magnitudes)].join(' ')].join('\t');
}

/** A field for each measure. It is empty where the locale has the international symbol, or writes more than a symbol. */
function units(locale) {
  return measures.map(measure => {
    const symbol = symbolOf(locale, measure);
    return locale !== 'und' && symbol === symbolOf('und', measure) ? '' : symbol;
  }).join('\t');
}

// A symbol follows its number, and has no plural and no dot.
function symbolOf(locale, measure) {
  const patterns = Object.entries(localeData('units', locale, 'units').units.short[measure] ?? {})
    .filter(([key]) => /^unitPattern-count-(one|other)$/.test(key));
  const symbols = new Set(patterns.map(([, pattern]) => pattern.match(/^\{0\}\s?([^\s.\p{Cf}]+)$/u)?.[1] ?? ''));
  return symbols.size === 1 ? [...symbols][0] : '';
}
