import { capitalised } from '../../common/lists.js';
import { spoken } from '../../export/display.js';
import type { Problem } from '../../input/problems.js';
import type { RawMapping } from '../../input/structure.js';
import { asText } from '../document/values.js';

/** What the reader says of the command line, and what is said on the page instead. */
const REWORDINGS: readonly (readonly [said: RegExp, instead: string])[] = [
  [/ ?"barbend init [^"]*" \w+ an example\./g, ''],
  [/^List them under "members:"\./, 'Add one.'],
  [/^Add a line ".*/, 'Fill it in.'],
  [/\bproject\.yaml:(\d+):\d+/g, 'line $1'],
];

const LEADING_KEY = /^\w+: /;
const MISSING_KEY = /^\w+(?= is missing)/;

/** The ways in which the reader says that something has not been given. */
const NOT_GIVEN = [
  MISSING_KEY,
  /^The project has no members/,
  /no loads, forces or (main )?bars/,
  /no load to (size|find) it from/,
  /no soil( to design|, the wall)/,
];

/** Whether a problem is only a box that is still to be filled in. That is asked for, calmly. */
export function isBlank({ message }: Problem): boolean {
  return NOT_GIVEN.some((words) => words.test(message));
}

export function pageWords(text: string): string {
  return REWORDINGS.reduce((words, [said, instead]) => words.replace(said, instead), text);
}

/** A problem, for a place that already shows which key it is about. */
export function faultWords({ message, fix }: Problem): string {
  const words = message
    .replace(LEADING_KEY, '')
    .replace(MISSING_KEY, (key) => capitalised(spoken(key)));
  return `${pageWords(words)} ${pageWords(fix)}`;
}

export function nameOf(member: RawMapping | undefined, index: number): string {
  return asText(member?.id) || `Member ${index + 1}`;
}
