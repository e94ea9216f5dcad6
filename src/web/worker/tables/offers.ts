// What a column may be said to be. Each meaning is one that the command's --column takes.
import { projectSchema } from '../../../project/json-schema.js';
import { allColumns, type TableColumn } from '../../table/columns.js';
import type { Offer } from '../../table/reading.js';
import { usualColumns } from '../../table/usual-columns.js';

type Meaning = Offer['meanings'][number];

function named(...headings: readonly string[]): Meaning[] {
  return headings.map((words) => ({ meaning: words, words }));
}

const OF_BAR_LISTS: Offer = {
  title: 'In a list of bars',
  meanings: named(
    ...['Bar mark', 'Member', 'Floor', 'Description', 'Diameter', 'Steel grade'],
    ...['No. of bars', 'No. of members', 'Spacing', 'Over'],
    ...['Cut length', 'Cut length (m)', 'Add to length', 'Deduct from length'],
    ...['Shape code', 'A', 'B', 'C', 'D', 'E', 'F', 'R', 'Hooks', 'Lap'],
    ...['Pour', 'Pour date', 'Total bars', 'Total length', 'Weight'],
  ),
};

/** Lengths that are as often given in metres. */
const LONG_KEYS = /^(spans?|centres|length|height|opening)$/;
const LINKS = /^bars\.(stirrups|ties)$/;

/** Bars at a place have no key of their own, and go by their heading. */
function meaningsOf({ name, heading, path, place, shortKey }: TableColumn): Meaning[] {
  if (place) return named(heading);
  const key = (shortKey === path.at(-1) ? path.slice(0, -1) : path).join('.');
  const own = { meaning: key, words: heading };
  if (LONG_KEYS.test(name)) return [own, { meaning: `${key} (m)`, words: `${heading}, in metres` }];
  if (!LINKS.test(name)) return [own];
  return [own, ...named(`${heading} at the ends`, `${heading} in the middle`)];
}

/** For a schedule that has the number or the spacing of some bars apart from their size. */
function piecesOf({ heading, path }: TableColumn, type: string): Meaning[] {
  const key = path.join('.');
  const isCounted = /^(beam|lintel|column|pile)$/.test(type) && !LINKS.test(key);
  const pieces = isCounted ? ['number', 'diameter'] : ['diameter', 'spacing'];
  return [...pieces, ...(key === 'bars.stirrups' ? ['legs'] : [])].map((piece) => ({
    meaning: `${key} ${piece}`,
    words: `${heading}: ${piece}`,
  }));
}

let definitions: ReturnType<typeof projectSchema>['definitions'] | undefined;

export function offersFor(type: string | undefined): Offer[] {
  definitions ??= projectSchema().definitions;
  const schema = definitions[type ?? ''];
  if (!type || type === 'bars' || !schema) return [OF_BAR_LISTS];
  const all = allColumns(type, schema).filter(({ holds }) => holds !== 'form');
  const names = usualColumns(type, { placed: false, lone: true, designed: true });
  const usual = names
    .toSpliced(names.indexOf('count') + 1, 0, 'size')
    .flatMap((name) => all.filter((column) => column.name === name));
  const bars = usual.filter(({ holds, place }) => holds === 'bars' && !place);
  const others = all.filter((column) => !usual.includes(column)).flatMap(meaningsOf);
  return [
    { title: `Of a ${type.replace('-', ' ')}`, meanings: usual.flatMap(meaningsOf) },
    { title: 'Bars in several columns', meanings: bars.flatMap((each) => piecesOf(each, type)) },
    {
      title: 'Anything else',
      meanings: [...others, ...named('Type')].sort((a, b) => a.words.localeCompare(b.words)),
    },
  ];
}
