// Tells pieces that are alike, so that what is found for one typical floor serves them all.
import { remembered } from '../common/memory.js';
import type { Prism } from './frame.js';

/** Gives a small number for each different thing that it is shown. */
export function numberer<T>(): (thing: T) => number {
  const numbers = new Map<T, number>();
  return (thing) => remembered(numbers, thing, () => numbers.size);
}

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** A number that no other object ever has, for a key that outlives one build. */
export function serialOf(thing: object): number {
  return remembered(serials, thing, () => ++lastSerial);
}

/** Gives words that are the same for prisms with one plan, and the same height over a `datum`. */
export function prismDescriber(): (prism: Prism, datum: number) => string {
  const plans = new Map<Prism['plan'], string>();
  const describe = ({ plan, bottom, top, voids = [] }: Prism, datum: number): string => {
    const shape = remembered(plans, plan, () => JSON.stringify(plan));
    const holes = voids.map((hole) => ` less ${describe(hole, datum)}`).join('');
    return `${shape} ${bottom - datum} ${top - datum}${holes}`;
  };
  return describe;
}
