// The keyboard that a phone shows for a box.
import { asText } from '../document/values.js';
import type { Figures, Slot } from './slot.js';

interface Keyboard {
  readonly inputMode: 'numeric' | 'decimal' | 'text';
  readonly autocapitalize: 'off' | 'characters' | 'sentences';
}

/** Lengths that may be in a drawing's words, such as L/4, 50d or 2000 to 3000. */
const WORDED = /^(extent|leg|anchorage|lap|foot|from|to|at|bend_at|left|right|cantilever)$/;
const WORDED_WITHIN = /\b(anchorage|lap_length|development_length|unit_weight|key)\b/;
/** A pad of figures has no minus sign on every phone. */
const SIGNED = /^(x|y|offset|rotation|turn|roll|axial)$/;
const COUNTS = /^(count|risers|bar_count|layers)$/;
/** Lists that have a single figure, unless there are several spans. */
const ONE_FOR_EACH_SPAN = /^(span|centres|support_width|dead|live)$/;

const CAPITALS = /^(id|mark|at|drawing|revision)$/;
const NAMES = /^(group|name|levels|client|description|prepared_by|checked_by)$/;

function isWorded({ name, path }: Slot): boolean {
  const isOfLooseBar = path[2] === 'bars' && typeof path[3] === 'number';
  const isOfPile = name === 'projection' && path[2] !== 'sunshade';
  return isOfLooseBar || isOfPile || WORDED.test(name) || WORDED_WITHIN.test(path.join(' '));
}

/** Whether digits and a point are all that it needs. */
function isFigure(slot: Slot, { inFeet, forEachSpan }: Figures): boolean {
  const { name, schema, value, proxy } = slot;
  const unit = (schema.items ?? schema)['x-unit'];
  if (unit === 'd') return proxy?.inFull !== undefined;
  if (unit === undefined || inFeet || isWorded(slot) || SIGNED.test(name)) return false;
  const isSeveral = !!schema.items && (forEachSpan || !ONE_FOR_EACH_SPAN.test(name));
  const hasSigns = Array.isArray(value) || /[^\d.,]/.test(asText(value));
  return !isSeveral && !hasSigns;
}

/** Bars and sizes need the full keyboard, for the signs in 3-16, 8@150 and 230x450. */
export function keyboardFor(slot: Slot, figures: Figures): Keyboard {
  const { name } = slot;
  if (COUNTS.test(name)) return { inputMode: 'numeric', autocapitalize: 'off' };
  if (isFigure(slot, figures)) return { inputMode: 'decimal', autocapitalize: 'off' };
  if (CAPITALS.test(name)) return { inputMode: 'text', autocapitalize: 'characters' };
  return { inputMode: 'text', autocapitalize: NAMES.test(name) ? 'sentences' : 'off' };
}
