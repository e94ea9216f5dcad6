import type { Measure } from './scene.js';

/** From one baseline to the next, as a share of the font size. */
export const LINE_HEIGHT = 1.25;

/** For floating-point error, in mm. */
const SLACK = 1e-9;
/** Text that does not fit is shrunk by this factor at a time. */
const SHRINK = 0.93;

const SPACES_AND_CONTROLS = /[\p{Cc} ]+/gu;
const AFTER_HYPHEN_OR_SLASH = /(?<=[-/_])/;
/** A character, with any accents and vowel signs that belong to it. */
const LETTER = /\P{M}\p{M}*|\p{M}+/gu;

type Fits = (line: string) => boolean;

/** A word that is too long for a line, in the largest pieces that are not. */
function piecesOf(word: string, fits: Fits): string[] {
  return word
    .split(AFTER_HYPHEN_OR_SLASH)
    .flatMap((piece) => (fits(piece) ? piece : (piece.match(LETTER) ?? piece)));
}

/** The lines of a word that is too long for one. */
function brokenWord(word: string, fits: Fits): string[] {
  const lines: string[] = [];
  let open = '';
  for (const piece of piecesOf(word, fits)) {
    if (open && !fits(open + piece)) {
      lines.push(open);
      open = '';
    }
    open += piece;
  }
  return [...lines, open];
}

/**
 * Breaks text into lines no wider than `width`: at spaces, and inside a word only if it cannot
 * stand on a line of its own.
 */
export function wrap(
  text: string,
  width: number,
  size: number,
  measure: Measure,
  bold = false,
): string[] {
  const fits: Fits = (line) => measure(line, size, bold) <= width + SLACK;
  const plain = text.replace(SPACES_AND_CONTROLS, ' ').trim();
  if (fits(plain)) return [plain];

  const lines: string[] = [];
  for (const word of plain.split(' ')) {
    const open = lines.at(-1);
    if (open && fits(`${open} ${word}`)) lines[lines.length - 1] = `${open} ${word}`;
    else if (fits(word)) lines.push(word);
    else lines.push(...brokenWord(word, fits));
  }
  return lines;
}

export interface TextBox {
  readonly width: number;
  readonly height: number;
  readonly size: number;
  readonly bold?: boolean | undefined;
}

/** Wraps text, and shrinks it until it fits the box. */
export function fitText(
  text: string,
  box: TextBox,
  measure: Measure,
): { lines: string[]; size: number } {
  for (let size = box.size; ; size *= SHRINK) {
    const lines = wrap(text, box.width, size, measure, box.bold);
    if (lines.length * LINE_HEIGHT * size <= box.height + SLACK) return { lines, size };
  }
}
