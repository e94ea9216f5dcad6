import Papa from 'papaparse';
import { largest, maxBy, type NonEmpty } from '../../common/lists.js';
import { LIMITS, TOO_LARGE } from '../limits.js';
import { InputError } from '../problems.js';
import { placeIn, type Row, type Sheet } from './sheet.js';

const DELIMITERS: NonEmpty<string> = ['\t', ';', '|', ','];
const SAMPLED_ROWS = 60;
const SAMPLED_CHARACTERS = 100_000;
/** Lets a header count for a little even with no rows below it. */
const WEIGHT_OF_HEADER_ALONE = 0.1;
/** Excel's way to name the delimiter, on a first line of its own. */
const SEP_LINE = /^"?sep=(.)"?[,;\t]*\n/i;

const UNCLOSED_QUOTE = [
  'A cell begins with a quotation mark, but does not end with one.',
  'Close the quotes, and double any that are inside them, as in "12""".',
] as const;
const LONE_QUOTE = [
  'A lone quotation mark has joined this row to the next.',
  'Write the value in place of a ditto mark.',
] as const;

/** `known` is its delimiter. Throws an InputError if the file is no table, or too large a one. */
export function readCsv(file: string, content: string, known?: string): Sheet {
  const lines = content.replace(/\r+\n?/g, '\n');
  const { text, delimiter } = known ? { text: lines, delimiter: known } : withDelimiter(lines);
  const rows: Row[] = [];
  const sheet = { file, delimiter, rows };
  let number = 0;
  let cellCount = 0;
  const refusal = (message: string, fix: string): InputError =>
    new InputError([{ ...placeIn(sheet, number), message, fix }]);
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data: fields, errors }) => {
      number++;
      if (errors.length) throw refusal(...UNCLOSED_QUOTE);
      const width = fields.findLastIndex((field) => field.trim() !== '') + 1;
      if (width === 0) return;
      if (fields.some((field) => holdsWholeRows(field, delimiter))) throw refusal(...LONE_QUOTE);
      cellCount += width;
      if (width > LIMITS.columns || rows.length >= LIMITS.rows || cellCount > LIMITS.cells)
        throw refusal(...TOO_LARGE);
      rows.push({ number, cells: fields.slice(0, LIMITS.columns).map(unescaped) });
    },
  });
  return sheet;
}

/** A line that names the delimiter is left blank, so that the rows keep their numbers. */
function withDelimiter(text: string): { text: string; delimiter: string } {
  const stated = SEP_LINE.exec(text)?.[1];
  if (stated) return { text: text.replace(SEP_LINE, '\n'), delimiter: stated };
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  return { text, delimiter: maxBy(DELIMITERS, (delimiter) => wordsParted(sample, delimiter)) };
}

/**
 * How many words of one row a delimiter parts from each other, times the rows below that are about
 * as wide. Decimal commas part only digits, and so count for nothing.
 */
function wordsParted(sample: string, delimiter: string): number {
  const { data: rows } = Papa.parse<string[]>(sample, {
    delimiter,
    newline: '\n',
    preview: SAMPLED_ROWS,
    skipEmptyLines: 'greedy',
  });
  const asHeader = ([i, cells]: [number, string[]]): number => {
    const words = cells.filter((cell) => /^[\s"]*\p{L}/u.test(cell));
    const alike = rows
      .slice(i + 1)
      .filter(({ length }) => length >= cells.length - 1 && length > 1);
    return (words.length - 1) * (alike.length + WEIGHT_OF_HEADER_ALONE);
  };
  return largest([...rows.entries()], asHeader, 0);
}

/** Such a cell began with a stray quote, such as a ditto mark. */
function holdsWholeRows(field: string, delimiter: string): boolean {
  return field.includes('\n') && (field.startsWith(delimiter) || field.endsWith(delimiter));
}

/** Undoes the two ways to keep a spreadsheet from reading text as a number or a formula. */
function unescaped(field: string): string {
  const text = field.trim();
  if (/^'\s*[=+\-@]/.test(text)) return text.slice(1);
  return /^=?"([^"]*)"$/.exec(text)?.[1]?.trim() ?? text;
}
