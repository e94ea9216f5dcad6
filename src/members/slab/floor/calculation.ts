// The printed working of a slab of a building: that of a lone slab, for each kind of panel.
import { capitalised, counted, groupBy } from '../../../common/lists.js';
import { figure } from '../../../common/numbers.js';
import { mapPair } from '../../../common/pairs.js';
import type { Calculation } from '../../../model/calculation.js';
import { callOut } from '../../common/strip/bars.js';
import { materialInputs } from '../../common/strip/report.js';
import { mm } from '../../common/working.js';
import { slabCalculation } from '../calculation.js';
import type { DesignedPanel } from './design.js';
import { namesOf, type LaidFloor } from './laid-floor.js';

function describePanel({ panel, design }: DesignedPanel): string {
  const [span, length] = mapPair(panel.clear, (side) => figure(side, 0));
  const edges = design.strip.slab.brief.ways.flatMap(({ shares }) => shares.filter(Boolean));
  const fixity =
    panel.spanning === 'cantilever' ? '' : `, ${counted(edges.length, 'continuous edge')}`;
  return `${panel.spanning}, clear ${span} × ${length}${fixity}`;
}

/** Panels that mirror each other have the same working. */
function kindOf(own: DesignedPanel): string {
  const { rows, strip } = own.design;
  const edges = strip.slab.brief.ways.map(({ shares }) => shares.filter(Boolean).length);
  return `${describePanel(own)} ${edges.join()} ${[...rows.values()].map(callOut).sort().join()}`;
}

export function floorCalculation({ floor, block, panels }: LaidFloor): Calculation {
  const kinds = [...groupBy(panels, kindOf).values()];
  const parts = kinds.flatMap((like) => {
    const name = capitalised(namesOf(like));
    const working = slabCalculation(like[0].design).parts;
    return working.map(({ title, steps }) => ({ title: `${name}: ${title.toLowerCase()}`, steps }));
  });
  return {
    inputs: [
      ['Depth', mm(block.top - block.bottom)],
      ...materialInputs(panels[0]?.design.strip.brief ?? floor.shared),
      ...kinds.map((like) => [capitalised(namesOf(like)), describePanel(like[0])] as const),
    ],
    parts,
    diagrams: [],
  };
}
