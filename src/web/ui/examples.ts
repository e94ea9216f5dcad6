import { stemOf } from '../client/files.js';
import type { Example } from '../client/parts.js';
import { labelOf } from '../form/slot.js';

const FIRST_TYPE = /^[^#\n]*\btype: (\w+)/m;
const FOR_EDITORS = /^# yaml-language-server.*\n/;
const FIRST_SENTENCE = /^# (.*?)(?:\.\s|\.$|$)/m;
const PROJECT_NAME = /^project:\s+(?:\{ *)?(?:name: )?([^,\n]+)/m;

/** The type of a file's first member. */
export function typeIn({ text }: Example): string {
  return FIRST_TYPE.exec(text)?.[1] ?? '';
}

/** The first sentence of a file's opening comment, or else its project's name. */
export function about({ text }: Example): string {
  const [firstLine = ''] = text.replace(FOR_EDITORS, '').split('\n');
  return FIRST_SENTENCE.exec(firstLine)?.[1] ?? PROJECT_NAME.exec(text)?.[1] ?? '';
}

export function titleOf({ name }: Example): string {
  return labelOf(stemOf(name)).replace(' way', '-way');
}
