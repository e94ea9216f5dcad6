import type { KeyPath } from '../input/problems.js';
import { isMapping, type Raw, type RawMapping } from '../input/structure.js';
import type { MemberType } from '../members/member-type.js';
import type { BarTable } from '../rebar/tables.js';

/** A type of member, as far as defaults need to know it. */
interface Taker extends Pick<MemberType, 'type' | 'alternatives'> {
  /** Has each of its keys. */
  readonly shape: object;
}

/**
 * Mappings whose keys are filled in one by one, so that a member's own live load does not drop a
 * default dead load.
 */
export const MERGED_KEYS = new Set(['loads', 'cover', 'bars']);

/** `cover: 30` is short for `cover: { all: 30 }`. */
function inFull(key: string, value: Raw): Raw {
  return key === 'cover' && typeof value === 'string' ? { all: value } : value;
}

/** The keys that a member can no longer take, as it has one of their alternatives. */
function alternativesSettled({ alternatives }: Taker, values: RawMapping): string[] {
  return alternatives
    .filter(({ keys }) => keys.some((key) => values[key] !== undefined))
    .flatMap(({ keys }) => keys);
}

/** A diameter in the defaults is that of columns or of loose bars, and makes no slab round. */
function ownOnly({ type }: Taker): string[] {
  return type === 'slab' ? ['diameter'] : [];
}

interface Defaulted<Layer> {
  readonly values: RawMapping;
  /** Which layer of defaults, if any, gave the value at a path. */
  origin(path: KeyPath): Layer | undefined;
}

/** A member's keys with the defaults that its type knows. Earlier layers win. */
export function withDefaults<Layer extends { readonly values: RawMapping }>(
  member: RawMapping,
  layers: readonly Layer[],
  type: MemberType,
  table: BarTable,
): Defaulted<Layer> {
  return withDefaultsTaken(member, layers, { ...type, shape: type.schema(table).shape });
}

/** The same, for the page's table, which knows a type only by its JSON Schema. */
export function withDefaultsTaken<Layer extends { readonly values: RawMapping }>(
  member: RawMapping,
  layers: readonly Layer[],
  type: Taker,
): Defaulted<Layer> {
  const values: Record<string, Raw | undefined> = Object.assign(
    Object.create(null) as RawMapping,
    member,
  );
  const origins = new Map<string, Layer>();
  const { shape } = type;
  for (const layer of layers) {
    const stated = [...alternativesSettled(type, values), ...ownOnly(type)];
    for (const [key, value] of Object.entries(layer.values)) {
      if (value === undefined || !Object.hasOwn(shape, key) || stated.includes(key)) continue;
      const own = values[key];
      const inherited = inFull(key, value);
      if (own === undefined) {
        values[key] = value;
        origins.set(key, layer);
      } else if (MERGED_KEYS.has(key) && isMapping(own) && isMapping(inherited)) {
        values[key] = { ...inherited, ...own };
        const taken = Object.keys(inherited).filter((inner) => own[inner] === undefined);
        for (const inner of taken) origins.set(`${key}.${inner}`, layer);
      }
    }
  }
  return {
    values,
    origin: ([key, inner]) => origins.get(`${key}.${inner}`) ?? origins.get(String(key)),
  };
}
