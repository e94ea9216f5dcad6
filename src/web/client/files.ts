import { decode } from '../../input/decode.js';
import { LIMITS, MEGABYTE } from '../../input/limits.js';
import { Misread } from '../../input/misread.js';
import type { Download } from '../protocol.js';
import { elementOfPage } from './page.js';
import { fromBase64 } from './parts.js';

export interface Opened {
  readonly name: string;
  readonly content: Uint8Array;
}

/** The file that `barbend serve FILE` put in the page. */
export interface Given extends Opened {
  /** Stands for its path. */
  readonly key: string;
  /** Stands for its content. */
  readonly digest: string;
}

type GivenInBase64 = Omit<Given, 'content'> & { readonly content: string };

const TABLE_ENDING = /\.(csv|tsv|xls[xmb]?|ods|abs)$/i;
const MODEL_ENDING = /\.(std|anl)$/i;
const PROJECT_ENDING = /\.(ya?ml|json|txt)$/i;
const LINK_LIFE_MS = 60_000;

export function givenFile(): Given | undefined {
  const given = JSON.parse(elementOfPage('given').textContent) as GivenInBase64 | null;
  return given ? { ...given, content: fromBase64(given.content) } : undefined;
}

export function isTable({ name }: Pick<Opened, 'name'>): boolean {
  return TABLE_ENDING.test(name);
}

export function isModel({ name }: Pick<Opened, 'name'>): boolean {
  return MODEL_ENDING.test(name);
}

export async function opened(file: File): Promise<Opened> {
  const { name, size } = file;
  const isImported = isTable(file) || isModel(file);
  if (!isImported && !PROJECT_ENDING.test(name))
    throw new Error(`${name} cannot be opened. Choose a YAML, CSV, XLSX or STAAD file.`);
  const most = isImported ? LIMITS.fileBytes : LIMITS.textBytes;
  if (size > most)
    throw new Error(
      `${name} is larger than ${most / MEGABYTE} MB. Part it into several, by block or storey.`,
    );
  return { name, content: new Uint8Array(await file.arrayBuffer()) };
}

/** A project file's text, and any doubt about how it was read. */
export function textOf({ name, content }: Opened): { text: string; doubts: string[] } {
  const decoded = decode(content);
  if (decoded instanceof Misread) throw new Error(`${name}: ${decoded.message} ${decoded.fix}`);
  const doubts =
    decoded.assumedAt === undefined
      ? []
      : [`${name} is not UTF-8, and is read as Windows-1252. Check its names and signs.`];
  return { text: decoded.text.replace(/\r\n?/g, '\n'), doubts };
}

export function stemOf(name: string): string {
  return name.replace(/\.\w+$/, '');
}

/** Words as part of a file's name: "First floor: beams" is "First-floor-beams". */
export function fileNameOf(words: string): string {
  return words.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? 'untitled';
}

export function yamlName(name: string): string {
  return /\.ya?ml$/i.test(name) ? name : `${stemOf(name)}.yaml`;
}

export function download({ name, content }: Download): void {
  const blob = new Blob([content as BlobPart], { type: 'application/octet-stream' });
  const address = URL.createObjectURL(blob);
  const link = document.createElement('a');
  link.href = address;
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(address), LINK_LIFE_MS);
}
