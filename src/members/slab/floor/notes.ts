// What a slab of a building assumes, warns of and leaves unchecked.
import { unique } from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { mapPair } from '../../../common/pairs.js';
import { TRIMMERS } from '../../common/plate/opening-rules.js';
import { givenRow } from '../../common/strip/bars.js';
import { takesChairs } from '../../common/strip/chairs.js';
import { NOT_CHECKED, unloadedWarnings } from '../../common/strip/outcome.js';
import { bottomRow } from '../bars/index.js';
import { hasSharedEdge } from '../brief/types.js';
import type { SlabDesign } from '../design/index.js';
import { givenFor } from './brief.js';
import { lowestAxis, type DesignedPanel } from './design.js';
import { carriesOn } from './edges.js';
import { hasRole, hasTopBars, namesOf, openingsOf, type LaidFloor } from './laid-floor.js';

function standInAssumption({ panel }: DesignedPanel): string {
  const [span, length] = mapPair(panel.clear, (side) => figure(side, 0));
  const standIn =
    panel.spanning === 'cantilever'
      ? `a cantilever of its longest reach, ${span}`
      : `the ${span} × ${length} rectangle round it, simply supported`;
  return `The panel ${panel.name} is not a whole rectangle. It is taken, on the safe side, as ${standIn}.`;
}

function loadedAssumptions({ panels, floor }: LaidFloor): string[] {
  if (!floor.loaded) return [];
  const rectangles = panels.filter(({ panel }) => panel.isRectangle);
  const isInARow = ({ design: { strip } }: DesignedPanel): boolean =>
    strip.slab.brief.spanning === 'one-way' && hasSharedEdge(strip.slab.brief.ways[0]);
  const edgesOf = ({ strip }: SlabDesign): string =>
    strip.slab.brief.ways.map(({ shares }) => shares).join();
  return sentences([
    [
      rectangles.some(({ design, hogging }) => edgesOf(design) !== edgesOf(hogging)),
      'An edge that has slab beyond only a part of it, or has a cantilever beyond it, is checked ' +
        'as discontinuous, and has the top bars of a continuous one over that part.',
    ],
    [
      rectangles.some(isInARow) && floor.input.loads,
      'A one-way panel with a continuous edge takes the coefficients of IS 456 cl. 22.5.1.',
    ],
  ]).concat(panels.filter(({ panel }) => !panel.isRectangle).map(standInAssumption));
}

/** Those that hold. */
function sentences(all: readonly (readonly [holds: unknown, sentence: string])[]): string[] {
  return all.flatMap(([isTrue, sentence]) => (isTrue ? [sentence] : []));
}

export function floorAssumptions(laidFloor: LaidFloor): string[] {
  const { floor, panels } = laidFloor;
  const { input, shared } = floor;
  const held = panels.filter(({ panel }) => panel.spanning !== 'cantilever');
  const turned = held.filter((each) => lowestAxis(each) !== each.panel.axis);
  const own = sentences([
    [
      held.length > 0 && !input.spanning,
      'A panel on four beams spans two ways unless its length is more than twice its span.',
    ],
    [
      held.some(({ panel }) => panel.spanning === 'two-way') && !input.corners,
      'The corners of a two-way slab are held down.',
    ],
    [
      held.length > 0,
      'Slab bars are set out from face to face of the beams beside them. In each panel the main ' +
        'bars run the shorter way and lie lowest, and they run on through panels that agree.',
    ],
    [
      turned.length > 0,
      `In the ${namesOf(turned)} the main bars lie on the others, to pass the bars from across a ` +
        'skew beam. Any check is made at that depth.',
    ],
    [
      hasRole(laidFloor, 'top'),
      'One layer of top bars serves both sides of a beam, for the greater need, and is scheduled ' +
        'with the slab that has it.',
    ],
    [
      hasRole(laidFloor, 'top') && input.bars?.top?.some(({ extent }) => !extent),
      'Top bars with no extent run 0.3 of the longer span, and at least Ld, past the faces of a ' +
        'beam between panels; and 0.1 of the span, and at least 300, past an edge beam. If the ' +
        'drawing gives their length, write it, such as extent: L/4.',
    ],
    [
      hasRole(laidFloor, 'chairs'),
      'Chairs stand on the bottom bars, or on cover blocks, and carry the top ones, about 1 m ' +
        'apart unless a spacing is given.',
    ],
    [
      hasTopBars(laidFloor) &&
        !hasRole(laidFloor, 'chairs') &&
        takesChairs(shared, givenFor(floor, 'chairs'), floor.loaded),
      'No chair can be bent to fit between the meshes: the top bars are held on precast spacers, ' +
        'which are not scheduled.',
    ],
    [
      openingsOf(laidFloor, 'small').length > 0,
      'Bars are moved aside from a hole under 200 square (SP 34, 9.6.1).',
    ],
    [
      hasRole(laidFloor, TRIMMERS),
      'Half of the steel that an opening cuts is added on each side of it that has no beam, to Ld ' +
        'past it, with a diagonal of 80 φ at each corner (SP 34, 9.6.1).',
    ],
  ]);
  return unique([...shared.notes.assumptions, ...own, ...loadedAssumptions(laidFloor)]);
}

function missingBarWarnings(laidFloor: LaidFloor): string[] {
  const { floor, panels } = laidFloor;
  if (floor.loaded && floor.shared.addsBars) return [];
  const hasTop = hasTopBars(laidFloor);
  const isBare = (own: DesignedPanel): boolean =>
    own.panel.spanning !== 'cantilever' && own.panel.edges.some(carriesOn);
  const ofPanels = panels.flatMap(({ design }) => {
    const layers = design.strip.slab.ways.map(bottomRow);
    return design.strip.loaded ? [] : unloadedWarnings(design, layers);
  });
  return sentences([
    [
      !floor.input.bars?.top && !floor.input.cranked && panels.some(isBare),
      'No top bars are given over the beams between panels, so this slab schedules none. Give ' +
        'them, such as top: 10 @ 150, or write top: none.',
    ],
    [
      hasTop && panels.every(({ design }) => !design.placed.plan.ties),
      'The top bars have no distribution bars to tie them. If the drawing has any, give them, ' +
        'such as distribution: 8 @ 250.',
    ],
    [
      hasTop && !givenFor(floor, 'chairs'),
      'The top bars have no chairs to hold them up. Give them, such as chairs: 8 @ 1000, or ' +
        'write chairs: none.',
    ],
  ]).concat(ofPanels);
}

function unplacedWarnings(laidFloor: LaidFloor): string[] {
  const { floor, panels } = laidFloor;
  if (panels.some(({ design }) => !design.complete)) return [];
  const isUnplaced = (role: 'corner' | 'chairs'): boolean =>
    givenRow(givenFor(floor, role)) !== undefined && !hasRole(laidFloor, role);
  const uncranked = panels.filter(({ design }) => !design.strip.slab.brief.cranked);
  const isCalledDistribution =
    givenFor(floor, 'main') && givenFor(floor, 'distribution') && !givenFor(floor, 'cross');
  return sentences([
    [
      isUnplaced('corner'),
      'The corner bars that are given are not scheduled: no panel has a corner that takes them.',
    ],
    [
      isUnplaced('chairs'),
      'The chairs that are given are not scheduled: there are no top bars that they fit under.',
    ],
    [
      isCalledDistribution && panels.some(({ panel }) => panel.spanning === 'two-way'),
      'The slab spans two ways and has no cross bars, so the distribution bars are laid along ' +
        'its length at the bottom. Give cross, or spanning: one-way, if that is not meant.',
    ],
    [
      floor.input.cranked && uncranked.length > 0,
      `No bars are cranked in the ${namesOf(uncranked)}: only a rectangle between beams has them.`,
    ],
    [
      !floor.shared.addsBars && openingsOf(laidFloor, 'trimmed', 'large').length > 0,
      'The bars that the openings cut are not made good, since add_bars is false.',
    ],
  ]);
}

export function floorWarnings(laidFloor: LaidFloor): string[] {
  const { floor } = laidFloor;
  return [
    ...floor.shared.notes.warnings,
    ...missingBarWarnings(laidFloor),
    ...unplacedWarnings(laidFloor),
  ];
}

export function floorNotChecked(laidFloor: LaidFloor): string[] {
  const { floor, panels } = laidFloor;
  const large = openingsOf(laidFloor, 'large').map(
    ({ name }) =>
      `The slab round the opening ${name}, which is more than a third of its panel's span: too ` +
      'large for trimmers alone. It needs beams round it, or a design of its own.',
  );
  if (!floor.loaded) return [NOT_CHECKED.unloaded, ...large];
  const irregular = panels.filter(({ panel }) => !panel.isRectangle);
  const cantilevers = panels.filter(({ panel }) => panel.spanning === 'cantilever');
  return sentences([
    [true, 'Point loads, fire resistance and vibration.'],
    [
      irregular.length > 0,
      `The top bars of the ${namesOf(irregular)} where they lie, and the anchorage of the bars ` +
        'there: only the rectangle that stands for each is checked.',
    ],
    [
      cantilevers.length > 0,
      `Whether the beam or slab behind can take the moment of the cantilever ${namesOf(cantilevers)}.`,
    ],
  ]).concat(large);
}
