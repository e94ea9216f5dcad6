// Edits of a building's grid and levels, whose keys are the user's own names.
import { isAlias, isMap, isScalar, isSeq, Pair, Scalar, visit, YAMLMap, type Document } from 'yaml';
import { highestFirst } from '../../common/ranking.js';
import { plainText } from '../../input/spelling.js';
import { normalKey } from '../../input/yaml.js';
import type { Named } from '../plan/types.js';
import { drop, inPlaceOf } from './comments.js';
import { indexOfKey } from './nodes.js';
import { split } from './split.js';
import { finalLineEnds, parsed, printed } from './text.js';

/** The mapping at a key, which is made if it is not there. */
function mappingAt(outer: YAMLMap, key: string, isOneLine: boolean): YAMLMap {
  const pair = outer.items[indexOfKey(outer, key)];
  if (isMap(pair?.value)) return pair.value;
  const made = inPlaceOf(pair?.value, new YAMLMap());
  made.flow = isOneLine;
  if (pair) pair.value = made;
  else outer.items.push(new Pair(new Scalar(key), made));
  return made;
}

function nameOf({ key }: Pair): string {
  return plainText(String(key));
}

function setNamed(mapping: YAMLMap, rows: readonly Named[]): void {
  const isKept = (pair: Pair): boolean => rows.some(({ was }) => was === nameOf(pair));
  for (const pair of mapping.items.filter((each) => !isKept(each)))
    drop(mapping, mapping.items.indexOf(pair));
  const pairs = new Map(mapping.items.map((pair) => [nameOf(pair), pair]));

  let next = 0;
  for (const { name, figure, was = '' } of rows) {
    const pair = pairs.get(was) ?? new Pair<unknown, unknown>(undefined);
    if (!pairs.has(was)) mapping.items.splice(next, 0, pair);
    pair.key = inPlaceOf(pair.key, new Scalar(name));
    pair.value = inPlaceOf(pair.value, new Scalar(figure));
    next = mapping.items.indexOf(pair) + 1;
  }
}

/** Sets the levels, or the lines of an axis. Each that was there keeps its place and comments. */
export function withNamed(text: string, path: readonly string[], rows: readonly Named[]): string {
  const head = split(text)?.head ?? text;
  const document = parsed(head);
  const root = isMap(document.contents) ? document.contents : new YAMLMap();
  document.contents = root;
  const before = printed(document, head);
  const isOneLine = (i: number): boolean => i === path.length - 1;
  setNamed(
    path.reduce<YAMLMap>((outer, key, i) => mappingAt(outer, key, isOneLine(i)), root),
    rows,
  );
  const after = printed(document, head);
  if (after === before) return text;
  return after.trimEnd() + (finalLineEnds(head) || '\n') + text.slice(head.length);
}

function scalarsIn(node: unknown, document: Document): Scalar[] {
  if (isAlias(node)) return scalarsIn(node.resolve(document), document);
  if (isSeq(node)) return node.items.flatMap((item) => scalarsIn(item, document));
  return isScalar(node) ? [node] : [];
}

/** Rewords the values of some keys, wherever those stand. Nothing else in the file changes. */
export function withWordsChanged(
  text: string,
  keys: readonly string[],
  reworded: (words: string) => string,
): string {
  const document = parsed(text);
  const scalars = new Set<Scalar>();
  visit(document, {
    Pair(_, { key, value }) {
      if (!keys.includes(normalKey(String(key)))) return;
      for (const scalar of scalarsIn(value, document)) scalars.add(scalar);
    },
  });

  let edited = text;
  const lastFirst = highestFirst<Scalar>(({ range }) => range?.[0] ?? 0);
  for (const { value, range, type } of [...scalars].sort(lastFirst)) {
    const words = reworded(String(value));
    if (!range || words === String(value)) continue;
    const written = type === 'PLAIN' ? words : JSON.stringify(words);
    edited = edited.slice(0, range[0]) + written + edited.slice(range[1]);
  }
  return edited;
}
