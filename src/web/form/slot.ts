import { createContext } from 'preact';
import type { KeyPath, Problem } from '../../input/problems.js';
import type { Raw } from '../../input/structure.js';
import type { JsonSchema } from '../../project/json-schema.js';
import type { Assignment } from '../document/edit.js';
import { asList, asMapping, ownValue } from '../document/values.js';

/** A place for a value in a form, whether or not the file has one there. */
export interface Slot {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly value: Raw | undefined;
  /** What holds if it is left blank. */
  readonly fallback: Raw | undefined;
  readonly required: boolean;
  /** In full, as the schema has it. */
  readonly path: KeyPath;
  /** As the file has it, where a list or mapping may be written in short. */
  readonly written: KeyPath;
  /** What a list of choices says while none is made, if there is no `fallback`. */
  readonly ifBlank?: string | undefined;
  /** For a box that fills in more than its own key. */
  readonly proxy?: Proxy;
}

/** How one box stands for several places in the file. */
export interface Proxy {
  /** The other places whose faults it shows, as they are written. */
  readonly covers?: readonly KeyPath[];
  /** What a sketch calls it. */
  readonly part?: string;
  /** The value that something typed in short stands for. */
  inFull?(typed: string): string;
  assignments?(value: Raw | undefined): Assignment[];
}

export interface Fault extends Problem {
  readonly path: KeyPath;
}

export interface Editing {
  readonly faults: readonly Fault[];
  /** By `dottedName`: the keys that have a box elsewhere on the form. */
  readonly taken: ReadonlySet<string>;
  /** Likewise, those that follow from others, and are shown only if the file has them. */
  readonly settled: ReadonlySet<string>;
  readonly figures: Figures;
  set(path: KeyPath, value: Raw | undefined): void;
  /** As one step, which is undone together with others of its `kind`. */
  setAll(assignments: readonly Assignment[], kind: string): void;
  /** Told of each box that the user comes to. */
  entered?(slot: Slot, help: string, control: EventTarget | null): void;
}

/** What a box for a figure must be able to take. */
export interface Figures {
  readonly inFeet: boolean;
  readonly forEachSpan: boolean;
}

export const EditingContext = createContext<Editing>({
  faults: [],
  taken: new Set(),
  settled: new Set(),
  figures: { inFeet: false, forEachSpan: false },
  set: () => {},
  setAll: () => {},
});

const LABELS: Readonly<Record<string, string>> = {
  id: 'Name',
  count: 'Number',
  90: '90°',
  180: '180°',
};

/** Such as the sign in "230 x 450". */
const TIMES_SIGN = /[x×*]/;

export function labelOf(key: string): string {
  const words = key.charAt(0).toUpperCase() + key.slice(1).replace(/[_-]/g, ' ');
  return ownValue(LABELS, key) ?? words;
}

/** The slot of a member, or of a top-level key. */
export function rootSlot(
  path: KeyPath,
  schema: JsonSchema,
  value: Raw | undefined,
  fallback?: Raw,
): Slot {
  return { name: String(path[0]), schema, value, fallback, required: false, path, written: path };
}

export function childOf({ schema, value, fallback, path, written }: Slot, name: string): Slot {
  const isShortKey = name === schema['x-short'];
  const within = (outer: Raw | undefined): Raw | undefined => {
    const mapping = asMapping(outer);
    if (mapping) return mapping[name];
    return isShortKey ? outer : undefined;
  };
  const isWrittenShort = isShortKey && typeof value === 'string';
  return {
    name,
    schema: ownValue(schema.properties ?? {}, name) ?? (schema.additionalProperties || {}),
    value: within(value),
    fallback: within(fallback),
    required: !!schema['x-required']?.includes(name),
    path: [...path, name],
    written: isWrittenShort ? written : [...written, name],
  };
}

export function itemOf({ name, schema, value, path, written }: Slot, index: number): Slot {
  const isWrittenShort = index === 0 && !Array.isArray(value);
  return {
    name,
    schema: schema.items ?? {},
    value: asList(value)[index],
    fallback: undefined,
    required: false,
    path: [...path, index],
    written: isWrittenShort ? written : [...written, index],
  };
}

/** The keys that a mapping may have, and then any others that it has. */
export function keysOf({ schema: { properties = {} }, value }: Slot): string[] {
  const own = Object.keys(asMapping(value) ?? {});
  const known = Object.entries(properties)
    .filter(([key, schema]) => !schema['x-stands-for'] || own.includes(key))
    .map(([key]) => key);
  return [...known, ...own.filter((key) => !known.includes(key))];
}

const PLACES = ['at', 'levels'];

function isFigureOrChoice(schema: JsonSchema): boolean {
  return !schema.items && !schema.properties && !!(schema['x-unit'] ?? schema['x-choices']);
}

/**
 * Whether a slot is typed in one box: a single value, a list of figures or places, or a mapping that
 * has only its short form.
 */
export function isOneBox({ name, schema: { items, properties }, value }: Slot): boolean {
  if (items) return isFigureOrChoice(items) || (PLACES.includes(name) && !items.properties);
  if (!properties) return true;
  const isSize = 'width' in properties && !('bars' in properties);
  return isSize && typeof value === 'string' && TIMES_SIGN.test(value);
}

/** The slot at a dotted name, such as "piles.count". */
export function slotAt(root: Slot, dotted: string): Slot {
  return dotted.split('.').reduce(childOf, root);
}

/** Such as "bars.top.leg", from a member or from the top of the file, whatever item it is in. */
export function dottedName({ path }: Slot): string {
  const steps = path[0] === 'members' ? path.slice(2) : path;
  return steps.filter((step) => typeof step === 'string').join('.');
}

/** The faults at a slot, and in anything that it holds or stands for. */
export function faultsWithin({ written, proxy }: Slot, faults: readonly Fault[]): Fault[] {
  const places = [written, ...(proxy?.covers ?? [])];
  return faults.filter(({ path }) =>
    places.some((place) => place.every((at, i) => path[i] === at)),
  );
}

/** An element's id, by which a fault finds its field. */
export function idOf(written: KeyPath): string {
  return `at-${written.map((step) => encodeURIComponent(step)).join('.')}`;
}

/** A slot with other words for its help. */
export function described(slot: Slot, description: string | undefined): Slot {
  return description === undefined ? slot : { ...slot, schema: { ...slot.schema, description } };
}
