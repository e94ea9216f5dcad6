import { first, itemAt } from './lists.js';

/** Slack for floating-point error: far below anything that can be measured on site. */
export const EPSILON = 1e-6;

export const KN = 1e3;
export const KNM = 1e6;

/** kN/m² in one N/mm². */
export const KPA = 1e3;

/** The next multiple of `step`, unless the value is on one but for floating-point error. */
export function roundUp(value: number, step = 1): number {
  return Math.ceil(value / step - EPSILON) * step + 0;
}

export function roundDown(value: number, step = 1): number {
  return Math.floor(value / step + EPSILON) * step;
}

export function roundTo(value: number, step = 1): number {
  return Math.round(value / step + EPSILON) * step + 0;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function degrees(angle: number): number {
  return (angle * 180) / Math.PI;
}

/** Straight-line interpolation in a table, held constant beyond its ends. `xs` ascends. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (x <= first(xs)) return first(ys);
  let above = 1;
  while (above < xs.length && !(x <= itemAt(xs, above))) above++;
  if (above === xs.length) return itemAt(ys, above - 1);
  const x0 = itemAt(xs, above - 1);
  const y0 = itemAt(ys, above - 1);
  return y0 + ((itemAt(ys, above) - y0) * (x - x0)) / (itemAt(xs, above) - x0);
}

/**
 * Where a rising function crosses zero between `low` and `high`, or the nearer bound if it does
 * not. It is the Illinois method: false position, halving the value at a bound that does not move.
 */
export function solve(rising: (x: number) => number, low: number, high: number): number {
  let below = rising(low);
  let above = rising(high);
  if (below >= 0) return low;
  if (above <= 0) return high;
  const close = (high - low) * 1e-10;
  let x = low;
  let side = 0;
  for (let i = 0; i < 100; i++) {
    const previous = x;
    x = (low * above - high * below) / (above - below);
    const value = rising(x);
    if (value === 0 || Math.abs(x - previous) < close) break;
    if (value < 0) {
      low = x;
      below = value;
      if (side < 0) above /= 2;
    } else {
      high = x;
      above = value;
      if (side > 0) below /= 2;
    }
    side = Math.sign(value);
  }
  return x;
}

/** A number as an engineer writes it: at most `places` decimals, and no trailing zeros. */
export function figure(value: number, places = 1): string {
  return String((Number.isInteger(value) ? value : Number(value.toFixed(places))) + 0);
}

/** To so many decimals, so that figures that differ only by floating-point error are equal. */
export function toPlaces(value: number, places: number): number {
  const scale = 10 ** places;
  return Math.round(value * scale) / scale + 0;
}

/** A length to a hundredth of a mm, so that like places and surroundings compare as equal. */
export function tidy(length: number): number {
  return toPlaces(length, 2);
}

/** For `JSON.stringify`: lengths that agree to a tenth of a mm are then written alike. */
export function withoutDust(_key: string, value: unknown): unknown {
  return typeof value === 'number' ? Math.round(value * 10) : value;
}
