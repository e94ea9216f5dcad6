import { first, zip } from '../../common/lists.js';
import { EPSILON, figure, roundUp } from '../../common/numbers.js';
import { depthInside } from '../../common/plan.js';
import type { Report } from '../../input/problems.js';
import { watched } from '../../input/structure.js';
import type { Settings } from '../../model/settings.js';
import { mayAddBars } from '../column/brief/drawing.js';
import { planAbout } from '../column/limbs.js';
import { readMat, type MatBrief } from '../common/mat/brief.js';
import { readMaterials, type Notes } from '../common/materials.js';
import { areaRound } from '../common/mesh/clip.js';
import { isPressedDown, startersCanBeCounted } from '../common/starters/brief.js';
import { readColumnAbove } from '../common/starters/column.js';
import { readLoads } from '../common/starters/loads.js';
import { widthOf } from '../common/strip/axes.js';
import { when } from '../common/verdict.js';
import { capLayout, OVERHANG, overhangOf, USUAL_SPACING, type CapLayout } from './geometry.js';
import type { PileCapInput } from './input.js';

export interface PileCapBrief extends MatBrief {
  readonly layout: CapLayout;
  /** The safe load on one pile, in N. */
  readonly capacity: number | undefined;
  /** How far the piles' concrete goes into the cap, in mm. */
  readonly embedment: number;
}

/** SP 34 cl. 6.9: the cover under the bottom bars, in mm. */
export const CAP_COVER = 60;

/** In mm. */
const USUAL_EMBEDMENT = 50;

/** Piles that are closer than this, in diameters, may not each carry their whole load. */
const CLOSE_SPACING = 2.5;

function checkPiles(input: PileCapInput, layout: CapLayout, report: Report): void {
  const { diameter, spacing, piles } = layout;
  if (spacing < diameter) {
    const fix = `Give the distance between their centres, such as ${USUAL_SPACING * diameter}.`;
    report(['piles', 'spacing'], `Piles of ${diameter} overlap at a spacing of ${spacing}.`, fix);
  }
  for (const [key, stretch] of zip(['length', 'width'] as const, areaRound(piles))) {
    const needed = widthOf(stretch) + diameter;
    if ((input[key] ?? Infinity) >= needed - EPSILON) continue;
    report(
      [key],
      `The piles stand outside the cap: they take ${figure(needed, 0)} of its ${key}.`,
      `Make it at least ${roundUp(needed + 2 * OVERHANG.least, 10)}, or leave it out. ` +
        'The length lies along the row of two piles, or of three.',
    );
  }
}

function checkColumnFits({ layout, columns }: PileCapBrief, report: Report): void {
  const corners = planAbout(first(columns).column.outline, layout.column);
  if (corners.every((corner) => depthInside(layout.outline, corner) > -EPSILON)) return;
  report(['column'], 'The column stands outside the cap.', 'Give a greater length or width.');
}

function checkBarsSuit(
  { layout, embedment, materials, links }: PileCapBrief,
  report: Report,
): void {
  if (embedment > materials.covers.bottom) {
    report(
      ['piles', 'embedment'],
      'The piles go up through the bottom bars.',
      `Give cover: { bottom: ${embedment + 25} }, so that the bars pass over their heads.`,
    );
  }
  if (links && layout.piles.length === 3)
    report(
      ['bars', 'stirrups'],
      'A cap on three piles cannot have stirrups.',
      'List them as loose bars.',
    );
}

function noteLayout(
  { piles, length, width, overhang }: PileCapInput,
  { layout, embedment, notes }: PileCapBrief,
): void {
  const least = overhangOf(layout);
  notes.assumptions.push(
    "A cap's column stands on the centroid of its piles, with its depth, any moment and the long bars along the length.",
    ...when(!piles.spacing, `Piles are ${USUAL_SPACING} diameters apart.`),
    ...when(
      piles.count === 5,
      'Of five piles, one is in the middle, at the spacing from the others.',
    ),
    ...when(
      overhang === undefined && !(length && width),
      `A cap overhangs its piles by ${OVERHANG.usual} mm (SP 34 cl. 6.9).`,
    ),
    ...when(
      piles.embedment === undefined,
      `Piles go ${embedment} mm into their cap, whose concrete is measured whole.`,
    ),
  );
  notes.warnings.push(
    ...when(
      least < OVERHANG.least - EPSILON,
      `The cap overhangs its piles by ${figure(least, 0)} mm. SP 34 cl. 6.9 asks for ${OVERHANG.least} to ${OVERHANG.usual}.`,
    ),
    ...when(
      layout.spacing < CLOSE_SPACING * layout.diameter,
      `The piles are closer than ${CLOSE_SPACING} diameters, so each may carry less than it would alone.`,
    ),
  );
}

export function readPileCap(
  input: PileCapInput,
  settings: Settings,
  outerReport: Report,
): PileCapBrief {
  const { report, isFaulty } = watched(outerReport);
  const notes: Notes = { assumptions: [], warnings: [] };
  const materials = readMaterials(input, CAP_COVER, notes);
  const addsBars = mayAddBars(input, settings);
  const shared = { settings, materials, notes, loads: readLoads(input, settings, notes) };
  const column = { ...shared, addsBars, column: readColumnAbove(input, shared, report) };
  isPressedDown(column, input, report);
  startersCanBeCounted(column, input, report);

  const layout = capLayout(input);
  const context = { settings, materials, notes, columns: [column], plan: layout };
  const brief: PileCapBrief = {
    ...readMat(input, addsBars, context, report),
    layout,
    capacity: input.piles.capacity,
    embedment: input.piles.embedment ?? Math.min(USUAL_EMBEDMENT, materials.covers.bottom),
  };
  checkPiles(input, layout, report);
  if (!isFaulty()) checkColumnFits(brief, report);
  checkBarsSuit(brief, report);
  noteLayout(input, brief);
  return brief;
}
