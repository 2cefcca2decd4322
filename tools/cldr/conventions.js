// How each locale writes quotations and numbers.
import { localeData, locales, writeLocaleTable } from './cldr.js';

export function writeConventions() {
  const write = (name, describe) => writeLocaleTable(name, locales.map(locale => [locale, describe(locale)]));
  write('quotes', quotes);
  write('numbers', numbers);
}

function quotes(locale) {
  const marks = localeData('misc', locale, 'delimiters').delimiters;
  return marks.quotationStart + marks.quotationEnd + marks.alternateQuotationStart + marks.alternateQuotationEnd;
}

/** For the digits 0 to 9: the two separators, the size of the groups before the last, and the fewest digits before a separator. */
function numbers(locale) {
  const data = localeData('numbers', locale, 'numbers').numbers;
  const { decimal, group } = data['symbols-numberSystem-latn'];
  const groups = data['decimalFormats-numberSystem-latn'].standard.split('.')[0].split(',');
  return [decimal, group, groups.length > 2 ? groups[1].length : 3, data.minimumGroupingDigits].join('\t');
}
