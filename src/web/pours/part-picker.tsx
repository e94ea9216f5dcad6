import type { JSX } from 'preact';
import { capitalised } from '../../common/lists.js';
import type { PourLine } from './calls.js';
import type { Part } from './use-part.js';

function pourWords({ title, weight, failed }: PourLine): string {
  return `${title}: ${weight}${failed ? `, ${failed} failed` : ''}`;
}

function typeWords(type: string): string {
  return capitalised(type === 'bars' ? 'bar lists' : `${type.replace('-', ' ')}s`);
}

function TypeBox({ type, part }: { type: string; part: Part }): JSX.Element {
  const { kept, keepTypes } = part;
  const isKept = kept.includes(type);
  const others = kept.filter((each) => each !== type);
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={isKept}
        disabled={others.length === 0}
        onChange={() => keepTypes(isKept ? others : [...kept, type])}
      />
      {typeWords(type)}
    </label>
  );
}

/** Chooses a pour, and the types of member in it. */
export function PartPicker({ part }: { part: Part }): JSX.Element {
  const { pours, pour, types, choosePour } = part;
  return (
    <div class="part-picker">
      {pours.length > 0 && (
        <label class="pick">
          Pour
          <select
            aria-label="Pour"
            value={pour?.name ?? ''}
            onChange={(event) => choosePour(event.currentTarget.value || undefined)}
          >
            <option value="">Whole project</option>
            {pours.map((each) => (
              <option key={each.name} value={each.name}>
                {pourWords(each)}
              </option>
            ))}
          </select>
        </label>
      )}
      {types.length > 1 && (
        <div class="ticks" role="group" aria-label="Members to include">
          {types.map((type) => (
            <TypeBox key={type} type={type} part={part} />
          ))}
        </div>
      )}
    </div>
  );
}
