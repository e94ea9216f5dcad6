import type { Neighbourhood } from '../../../model/neighbourhood.js';
import type { View } from '../../../model/view.js';
import type { BarSet } from '../../../rebar/bar-set.js';
import type { Beam } from '../geometry/index.js';
import { chooseCuts } from './cuts.js';
import { elevation } from './elevation.js';
import { barsShown } from './in-line.js';
import { section } from './section.js';

/** The elevation, and sections at mid-span and at a support. */
export function beamViews(beam: Beam, all: readonly BarSet[], round?: Neighbourhood): View[] {
  const bars = barsShown(beam, all);
  const sections = chooseCuts(beam, bars, round).map((cut) => section(beam, bars, cut, round));
  return [elevation(beam, bars, round), ...sections];
}
