// The reader of tables spells everything out. In a project, values are as a person would type them.
import type { Outline } from '../../../input/outline.js';
import { isMapping, type Raw } from '../../../input/structure.js';

function withoutUsualUnit(text: string, unit: string | undefined): string {
  const [, figure = text, stated] = /^(-?[\d.]+) (\S+)$/.exec(text) ?? [];
  return stated === unit ? figure : text;
}

function plainMapping(value: Raw, outline: Outline & { kind: 'mapping' }): Raw {
  if (!isMapping(value)) return value;
  const entries = Object.entries(value).map(([key, inner]) => {
    const own = Object.hasOwn(outline.keys, key) ? outline.keys[key] : undefined;
    return [key, own && inner !== undefined ? plain(inner, own) : inner] as const;
  });
  const [[key, only] = [], another] = entries;
  const isShort = !another && key === outline.short && typeof only === 'string';
  return isShort ? only : Object.fromEntries(entries);
}

/** "230 mm" is 230, and a list of one `{ bars: 2-12 }` is 2-12. */
export function plain(value: Raw, outline: Outline): Raw {
  if (outline.kind === 'mapping') return plainMapping(value, outline);
  if (outline.kind === 'value')
    return typeof value === 'string' ? withoutUsualUnit(value, outline.unit) : value;
  const items = [value].flat().map((item) => plain(item, outline.item));
  const [only, another] = items;
  const isCallOut = outline.item.kind === 'mapping' && outline.item.short === 'bars';
  const staysAlone = isCallOut || !Array.isArray(value);
  return only !== undefined && another === undefined && staysAlone ? only : items;
}
