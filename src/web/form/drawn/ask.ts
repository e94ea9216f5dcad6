// What a form asks of someone with a drawing, and in which words.
import type { RawMapping } from '../../../input/structure.js';

/** One box. */
export interface Ask {
  /** Dotted, from the member; or for a box beside some bars, from those bars. */
  readonly key: string;
  readonly label: string;
  /** In place of the schema's own. */
  readonly help?: string | undefined;
  readonly isNeeded?: boolean;
  /** For a key that takes any text: the usual ones. */
  readonly choices?: readonly string[];
  /** Of a list of choices: what holds while none is made. */
  readonly ifBlank?: string;
}

/** One role of bars: its call-out, and what is typed beside it. */
export interface BarAsk extends Ask {
  readonly beside: readonly Ask[];
  /** Of links that may be closer at the ends: 3 zones, or 2 if there is one such end. */
  readonly zones?: 2 | 3;
}

/** A member's form, in the order of a drawing. */
export interface Asks {
  readonly shape: readonly Ask[];
  /** A list in the member, with the keys that each item shows at first. */
  readonly list?: { readonly key: string; readonly usual: readonly string[] };
  readonly bars: readonly BarAsk[];
  /** What holds for all its bars, or for a part of its own. */
  readonly after?: readonly Ask[];
}

/** What is asked may turn on what has been given. */
export type Asker = (member: RawMapping) => Asks;

export function ask(key: string, label: string, help?: string): Ask {
  return { key, label, help };
}

export function choose(key: string, label: string, ifBlank: string, help?: string): Ask {
  return { key, label, ifBlank, help };
}

export function needed<T extends Ask>(box: T): T {
  return { ...box, isNeeded: true };
}

export function need(key: string, label: string, help?: string): Ask {
  return needed(ask(key, label, help));
}

export function bars(key: string, label: string, help: string, ...beside: Ask[]): BarAsk {
  return { key, label, help, beside };
}

export function links(key: string, label: string, zones: 2 | 3 = 3): BarAsk {
  const help = 'Size and spacing, as 8@150 or 4L-8@150. If the spacing changes, the closer';
  return { ...bars(key, label, help, ask('extent', 'Zone length')), zones };
}

export function onlyIf<T>(isAsked: boolean, ...asks: T[]): T[] {
  return isAsked ? asks : [];
}

export const LEG = ask('leg', 'End legs', 'The outside length of the bend at each end: mm or 15d');
export const ANCHORAGE = ask(
  'anchorage',
  'Anchorage',
  'For bars with no leg: how far they run past the face of a support, as Ld, 50d or mm',
);
export const HOOKS = choose(
  'hooks',
  'Or end hooks',
  'If needed',
  'For bars with no leg; none leaves them straight',
);
