// Lays the slabs of one level, and closes up designed bars that prove weak where they lie.
import { zip } from '../../../common/lists.js';
import type { Rod } from '../../../rebar/rods.js';
import type { RowCheck } from '../../common/strip/checks.js';
import { passes } from '../../common/verdict.js';
import { strengthened } from './design.js';
import type { DesignedDeck } from './levels.js';
import { finishPlacing, placeMeshes } from './place/index.js';
import type { LaidSet, Site } from './place/site.js';
import { verifyPanel } from './verify.js';

export interface LaidDeck {
  readonly designed: DesignedDeck;
  readonly laid: readonly LaidSet[];
  /** Of each panel. */
  readonly checks: readonly (readonly RowCheck[])[];
  readonly warnings: Site['warnings'];
}

const MOST_REVISIONS = 4;

function revised(designed: DesignedDeck, checks: LaidDeck['checks']): DesignedDeck | undefined {
  const panels = zip(designed.panels, checks).map(([own, ownChecks]) => {
    const isWeak = own.panel.isRectangle && !passes({ checks: ownChecks });
    const design = isWeak ? strengthened(own.design, ownChecks) : own.design;
    return design === own.design ? own : { ...own, design };
  });
  return panels.some((own, i) => own !== designed.panels[i]) ? { ...designed, panels } : undefined;
}

/** In the deck's axes. */
export interface BeamBars {
  /** The long bars and the spacers. */
  readonly rods: readonly Rod[];
  readonly spacers: readonly Rod[];
}

export function layDeck(designed: DesignedDeck, beamBars: BeamBars, revision = 0): LaidDeck {
  const site = placeMeshes(designed, beamBars.rods);
  const checks = designed.panels.map((own) => verifyPanel(site, own));
  const stronger = revision < MOST_REVISIONS ? revised(designed, checks) : undefined;
  if (stronger) return layDeck(stronger, beamBars, revision + 1);
  finishPlacing(site, beamBars.spacers);
  return { designed, laid: site.laid, checks, warnings: site.warnings };
}
