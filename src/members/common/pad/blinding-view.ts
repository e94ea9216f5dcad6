// The blinding under a footing, as its sections show it. It is neither designed nor measured.
import { rectangle, worded, type Note, type Outline } from '../../../model/view.js';

/** In mm: its thickness, and how far it stands out all round. */
const BLINDING = 100;

export function blindingOutline(span: number): Outline {
  return rectangle('support', [-BLINDING, -BLINDING], [span + BLINDING, 0]);
}

export function blindingNote(span: number): Note {
  return { text: worded`BLINDING ${BLINDING} (ASSUMED)`, at: [span + BLINDING / 2, -BLINDING / 2] };
}
