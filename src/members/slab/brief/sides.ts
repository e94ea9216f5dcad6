import { nonEmpty } from '../../../common/lists.js';
import type { Pair } from '../../../common/pairs.js';
import { LONGEST_TWO_WAY, METRE } from '../../../is456/slabs.js';
import { assumeAloud } from '../../common/materials.js';
import type { SlabInput } from '../input.js';
import { givenLength, type Reading } from './reading.js';
import type { Spanning, WaySize } from './types.js';

interface Sides {
  readonly spanning: Spanning;
  /** The span, then the length. */
  readonly sizes: Pair<WaySize>;
  /** Whether the side that was given as the length is the span. */
  readonly isTurned?: boolean;
}

/** The greatest ly/lx that each table of moment coefficients goes to. */
export const MOMENT_TABLES = {
  held: { number: 26, mostRatio: 2 },
  free: { number: 27, mostRatio: 3 },
};

/** In mm. */
const SHORTEST_SIDE = 150;

/** A clear side, from one that is given between centres and runs `inSupports` into them. */
function clearOf({ report }: Reading, key: string, centres: number, inSupports: number): number {
  const clear = centres - inSupports;
  if (clear >= SHORTEST_SIDE) return clear;
  report([key], 'The supports leave no slab between them.', `Check ${key} and the support width.`);
  return centres;
}

function spanOf(reading: Reading, width: number): WaySize {
  const { input } = reading;
  if (input.centres) {
    const inSupports = input.spanning === 'cantilever' ? width / 2 : width;
    const spans = input.centres.map((each) => clearOf(reading, 'centres', each, inSupports));
    return { spans: nonEmpty(spans), measured: 'clear' };
  }
  const single = input.span ?? input.effective_span;
  const several = input.spans ?? input.effective_spans ?? [];
  return {
    spans: single === undefined ? nonEmpty(several) : [single],
    measured: input.span || input.spans ? 'clear' : 'effective',
  };
}

function lengthOf(reading: Reading, width: number): WaySize {
  const { input } = reading;
  if (input.centre_length) {
    const inSupports = input.spanning === 'cantilever' ? 0 : (input.side_support_width ?? width);
    const clear = clearOf(reading, 'centre_length', input.centre_length, inSupports);
    return { spans: [clear], measured: 'clear' };
  }
  return {
    spans: [givenLength(input) ?? METRE],
    measured: input.effective_length ? 'effective' : 'clear',
  };
}

function severalSpansAreOneWay({ input, report }: Reading, { spans }: WaySize): void {
  if (spans.length > 1 && input.spanning && input.spanning !== 'one-way') {
    report(
      ['spanning'],
      'A slab with several spans is one-way.',
      'Give each two-way panel or cantilever as a member of its own.',
    );
  }
}

function takeAsStrip({ input, notes, report }: Reading): void {
  if (input.spanning === 'two-way') {
    report([], 'length is missing.', 'A two-way slab needs both its sides.');
  }
  assumeAloud(notes, 'No length is given: the bars are scheduled for a strip 1 m wide.');
}

/** Whether it is one panel on four supports, which is free to span either way or both. */
function isPanel(input: SlabInput, { spans }: WaySize): boolean {
  // With free sides, the span is the span however long it is.
  const onFourSupports = givenLength(input) !== undefined && input.side_support_width !== 0;
  const maySpanTwoWays = !input.spanning || input.spanning === 'two-way';
  return onFourSupports && maySpanTwoWays && spans.length === 1;
}

function shorterFirst({ notes }: Reading, span: WaySize, length: WaySize): Pair<WaySize> {
  if (span.spans[0] <= length.spans[0]) return [span, length];
  assumeAloud(
    notes,
    'The length is the shorter side, so it is taken as the span and has the main bars. ' +
      'If the slab spans the longer way, write spanning: one-way.',
  );
  return [length, span];
}

function panelSpanning({ input, notes, report }: Reading, [short, long]: Pair<WaySize>): Spanning {
  const ratio = long.spans[0] / short.spans[0];
  if (!input.spanning) {
    notes.assumptions.push(
      'A slab on four supports spans two ways unless its length is more than twice its span.',
    );
    return ratio <= LONGEST_TWO_WAY ? 'two-way' : 'one-way';
  }
  const { number, mostRatio } = MOMENT_TABLES[input.corners ?? 'held'];
  if (ratio > mostRatio) {
    report(
      ['spanning'],
      `The length is more than ${mostRatio} times the span, ` +
        `which is beyond IS 456 Table ${number}.`,
      'Write spanning: one-way.',
    );
  }
  return input.spanning;
}

/** Which side is the span, and how the slab carries its load. `width` is its supports'. */
export function readSides(reading: Reading, width: number): Sides {
  const { input, notes } = reading;
  const span = spanOf(reading, width);
  const length = lengthOf(reading, width);
  if (span.measured === 'effective' || length.measured === 'effective') {
    notes.assumptions.push(
      'Bars are cut to a clear span worked back from the effective span and the supports ' +
        '(IS 456 cl. 22.2).',
    );
  }
  severalSpansAreOneWay(reading, span);
  if (givenLength(input) === undefined) takeAsStrip(reading);
  if (!isPanel(input, span))
    return { spanning: input.spanning ?? 'one-way', sizes: [span, length] };
  const sizes = shorterFirst(reading, span, length);
  return { spanning: panelSpanning(reading, sizes), sizes, isTurned: sizes[0] !== span };
}
