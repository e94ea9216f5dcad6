// The project as it was last built, which every question about one text shares.
import { tell, tellDesigning } from './calls.js';
import { incrementalBuilder, type Built } from './incremental.js';

const build = incrementalBuilder(tellDesigning, (words) => tell({ words }));
let last: { text: string; built: Built } | undefined;

export function builtFor(text: string): Built {
  if (last?.text !== text) last = { text, built: build(text) };
  return last.built;
}
