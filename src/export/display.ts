import { figure } from '../common/numbers.js';

/** A share as "5 %". */
export function percent(share: number): string {
  return `${figure(share * 100, 2)} %`;
}

/** A key such as `extra_top`, as words. */
export function spoken(key: string): string {
  return key.replaceAll('_', ' ');
}
