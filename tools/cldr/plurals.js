// Plural categories with their rules and samples, and the same rules as gettext writes them.
import { supplemental, writeLocaleTable } from './cldr.js';

const samplesKept = 4;

// Where catalogues keep to a rule of their own, or CLDR has none. To gettext "pt" is the language of Portugal, to CLDR that of Brazil.
const gettextCustoms = {
  fil: 'nplurals=2; plural=(n > 1);',
  he: 'nplurals=2; plural=(n != 1);',
  lv: 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2);',
  pt: 'nplurals=2; plural=(n != 1);',
  'pt-BR': 'nplurals=2; plural=(n > 1);',
  rw: 'nplurals=2; plural=(n != 1);',
};

export function writePlurals() {
  const cardinals = categoriesByLocale(supplemental('plurals')['plurals-type-cardinal']);
  const ordinals = categoriesByLocale(supplemental('ordinals')['plurals-type-ordinal']);
  const describe = ([locale, categories]) =>
    [locale, categories.map(({ name, rule, samples }) => `${name}:${rule}:${samples.join(' ')}`).join('\t')];
  writeLocaleTable('cardinals', cardinals.map(describe));
  writeLocaleTable('ordinals', ordinals.map(describe));
  const derived = cardinals.map(([locale, categories]) => [locale, pluralForms(categories)]);
  writeLocaleTable('plural-forms', [...derived, ...Object.entries(gettextCustoms)]);
}

const categoriesByLocale = rules => Object.entries(rules).filter(([locale]) => locale !== 'und')
  .map(([locale, categories]) => [locale, Object.entries(categories).map(parseCategory)]);

function parseCategory([key, text]) {
  const [rule, ...lists] = text.split('@');
  const samples = lists.flatMap(list => list.split(/[ ,~]+/)).filter(sample => /^[\d.]+$/.test(sample));
  return { name: key.split('-').at(-1), rule: rule.trim(), samples: samples.slice(0, samplesKept) };
}

/** gettext counts in whole numbers, and catalogues have no form for round millions alone. */
function pluralForms(categories) {
  const forms = categories.filter(({ samples }) => samples.some(sample => !sample.includes('.') && sample < 1e6));
  if (forms.length === 1)
    return 'nplurals=1; plural=0;';

  const counts = Array.from({ length: 1000 }, (_, n) => n);
  const conditions = forms.slice(0, -1).map(({ rule }) => {
    const condition = inC(rule);
    const met = counts.filter(new Function('n', `return ${condition}`));
    return met.length === 1 ? `n==${met[0]}` : met.join() === '0,1' ? 'n<=1' : condition;
  });
  const expression = conditions.map((condition, form) => `${condition} ? ${form} : `).join('') + conditions.length;
  return `nplurals=${forms.length}; plural=(${{ 'n==1 ? 0 : 1': 'n != 1', 'n<=1 ? 0 : 1': 'n > 1' }[expression] ?? expression});`;
}

function inC(rule) {
  return rule.split(' or ').map(all => all.split(' and ').map(relationInC))
    .filter(relations => !relations.includes(false))
    .map(relations => relations.filter(relation => relation !== true).join(' && '))
    .join(' || ');
}

/** A relation on the fraction or the exponent is simply true or false, since both are 0. */
function relationInC(relation) {
  const [, operand, modulus, sign, list] = relation.match(/^(\w)(?: % (\d+))? (!?=) (.+)$/);
  const ranges = list.split(',').map(range => range.split('..'));
  if (!'ni'.includes(operand))
    return ranges.some(([low]) => low === '0') === (sign === '=');

  const n = modulus ? `n%${modulus}` : 'n';
  if (sign === '!=')
    return ranges.map(([low, high]) => high ? `(${n}<${low} || ${n}>${high})` : `${n}!=${low}`).join(' && ');
  const tests = ranges.map(([low, high]) => high ? `${n}>=${low} && ${n}<=${high}` : `${n}==${low}`);
  return tests.length > 1 ? `(${tests.join(' || ')})` : tests[0];
}
