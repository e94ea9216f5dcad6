import { capitalised } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import { utilisation, type Check } from '../../model/calculation.js';

/** Two decimals; but a check that fails is never shown as 1.00. */
export function utilisationText(check: Check): string {
  const ratio = utilisation(check);
  if (!Number.isFinite(ratio)) return '∞';
  const least = check.ok ? 0 : 1.01;
  return Math.max(ratio, least).toFixed(2);
}

function decimalsFor(value: number): number {
  if (Math.abs(value) < 10) return 3;
  return Math.abs(value) < 100 ? 2 : 1;
}

/** A demand or a capacity, to about four figures. */
export function amount(value: number, unit: string): string {
  if (!Number.isFinite(value)) return '∞';
  return `${figure(value, decimalsFor(value))} ${unit}`.trim();
}

const OPENS_WITH_PREPOSITION = /^(at|in|of|for|from|between|over|on) /;

/** "Shear at support 2", or "Shear, span 2". */
export function checkTitle({ name, where }: Check): string {
  if (!where) return capitalised(name);
  const separator = OPENS_WITH_PREPOSITION.test(where) ? ' ' : ', ';
  return capitalised(name + separator + where);
}

export function verdict({ ok }: Check): string {
  return ok ? 'OK' : 'FAILS';
}
