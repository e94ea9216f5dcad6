import { groupBy, maxBy } from '../../common/lists.js';
import { figure } from '../../common/numbers.js';
import { utilisation, type Check } from '../../model/calculation.js';
import type { Status } from '../../model/member.js';

/** What a verifier finds in placed bars. */
export interface Verdict {
  readonly checks: readonly Check[];
  /**
   * What the code lets pass but the user should know. A designer looks for bars that raise none.
   */
  readonly reservations: readonly string[];
}

export function passes({ checks }: Pick<Verdict, 'checks'>): boolean {
  return checks.every((each) => each.ok);
}

/** The one nearest to failing, of several checks of the same rule. */
export function governing(checks: readonly Check[]): Check[] {
  const worst = maxBy(checks, utilisation);
  return worst ? [worst] : [];
}

/** "Fails the flexure check at mid-span: 111.9 kNm against 55.2 kNm (IS 456 G-1.1). It needs …" */
function describeFailure({ name, where, demand, capacity, unit, clause, remedy }: Check): string {
  const places = Math.abs(demand) < 10 ? 2 : 1;
  const amount = (value: number): string => `${figure(value, places)} ${unit}`.trim();
  const subject = where ? `${name} check ${where}` : `${name} check`;
  const failure = `Fails the ${subject}: ${amount(demand)} against ${amount(capacity)} (${clause}).`;
  return remedy ? `${failure} ${remedy}` : failure;
}

/** The worst failure of each rule, so that one cause does not fill a page. */
export function describeFailures(checks: readonly Check[]): string[] {
  const failed = checks.filter((each) => !each.ok);
  const byRule = groupBy(failed, (each) => each.name);
  return [...byRule.values()].flatMap(governing).map(describeFailure);
}

export function statusOf(failures: readonly string[], hasLoads: boolean): Status {
  if (failures.length > 0) return 'failed';
  return hasLoads ? 'ok' : 'unchecked';
}

/** A sentence, if it applies. */
export function when(applies: unknown, sentence: string): string[] {
  return applies ? [sentence] : [];
}

export function together(verdicts: readonly Verdict[]): Verdict {
  return {
    checks: verdicts.flatMap(({ checks }) => checks),
    reservations: verdicts.flatMap(({ reservations }) => reservations),
  };
}
