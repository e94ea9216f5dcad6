import { figure, KN, KNM, KPA } from '../../common/numbers.js';
import { designBondStress, developmentLength, type Action } from '../../is456/anchorage.js';
import type { Concrete, Steel } from '../../is456/materials.js';
import type { Method } from '../../is456/method.js';
import type { Step } from '../../model/calculation.js';

// Figures as the calculations print them, from N and mm.
export const mm = (value: number): string => `${figure(value)} mm`;
export const mm2 = (value: number): string => `${figure(value, 0)} mm²`;
export const kN = (value: number): string => `${figure(value / KN, 2)} kN`;
export const kNm = (value: number): string => `${figure(value / KNM, 2)} kNm`;
export const kNPerM = (value: number): string => `${figure(value, 2)} kN/m`;
export const kPa = (value: number): string => `${figure(value * KPA)} kN/m²`;
export const stress = (value: number): string => `${figure(value, value < 10 ? 3 : 1)} N/mm²`;

function readable(value: number | string): string {
  if (typeof value === 'string') return value;
  if (Math.abs(value) < 10) return figure(value, 3);
  return figure(value, Math.abs(value) < 100 ? 2 : 1);
}

/** Fills a template with figures rounded for reading. */
export function n(words: TemplateStringsArray, ...values: readonly (number | string)[]): string {
  return String.raw({ raw: words }, ...values.map(readable));
}

export function developmentStep(
  method: Method,
  diameter: number,
  steel: Steel,
  concrete: Concrete,
  action: Action = 'tension',
): Step {
  const stated = method.stated?.development?.(diameter, action);
  const barStress = method.barStress(steel, diameter, action);
  const bond = designBondStress(method, concrete, steel, action);
  return {
    name: `Ld, ${diameter} mm${action === 'compression' ? ' in compression' : ''}`,
    formula: stated ? 'as the settings state it' : 'φ σs / (4 τbd)',
    numbers: stated ? n`${stated} × ${diameter}` : n`${diameter} × ${barStress} / (4 × ${bond})`,
    result: mm(developmentLength(method, diameter, steel, concrete, action)),
    clause: 'cl. 26.2.1',
  };
}
