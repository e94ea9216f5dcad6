import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { RawMapping } from '../../input/structure.js';
import { useAsked } from '../client/use-asked.js';
import { quickWorker } from '../client/use-engine.js';
import { asMapping, asText, ownValue } from '../document/values.js';
import { Faults } from './faults.js';
import { Section } from './frames.js';
import { childOf, EditingContext, faultsWithin, idOf, type Slot } from './slot.js';

const TITLES: Readonly<Record<string, string>> = {
  allowance: 'Allowances, no deductions',
  is2502: 'IS 2502',
  bs8666: 'BS 8666',
  site: 'Site rule, less 2d a bend',
  exact: 'Exact centre line',
};

const LINK_NOTES = ['hook_allowance', 'bend_radius'];

function linkNotes({ value }: Slot): RawMapping {
  const settings = Object.entries(asMapping(value) ?? {});
  return Object.fromEntries(settings.filter(([key]) => LINK_NOTES.includes(key)));
}

/** The choice of a rule for cut lengths, by what each makes of one link. */
export function Convention({ settings }: { settings: Slot }): JSX.Element {
  const { set, faults } = useContext(EditingContext);
  const slot = childOf(settings, 'convention');
  const worked = useAsked(quickWorker, 'links', linkNotes(settings))?.output;
  const chosen = asText(slot.value ?? slot.fallback).toLowerCase();
  const example = worked?.example ?? 'One stirrup';
  return (
    <Section title="Cut lengths" about={`${example}, cut by each rule. Choose your site's.`}>
      <div class="options" role="radiogroup" aria-label="Convention" id={idOf(slot.written)}>
        {slot.schema['x-choices']?.map((name) => {
          const link = worked?.links.find(({ convention }) => convention === name);
          return (
            <label class="option" key={name}>
              <input
                type="radio"
                name="convention"
                checked={name === chosen}
                onClick={() => set(slot.path, name)}
              />
              <span>{ownValue(TITLES, name) ?? name}</span>
              <b>{link?.cutLength}</b>
              <small>{link?.formula}</small>
            </label>
          );
        })}
      </div>
      <Faults faults={faultsWithin(slot, faults)} />
    </Section>
  );
}
