import type { JSX } from 'preact';
import { unique } from '../../common/lists.js';
import { remembered } from '../../common/memory.js';
import type { RawMapping } from '../../input/structure.js';
import { readYaml } from '../../input/yaml.js';
import type { JsonSchema } from '../../project/json-schema.js';
import { starters } from '../client/parts.js';
import { FILE } from '../document/split.js';
import { asList, asMapping } from '../document/values.js';
import { isPlaced } from '../document/ways.js';
import type { MemberSheet } from '../protocol.js';
import { OwnFaults } from './faults.js';
import { Fields, Items } from './fields.js';
import { Section } from './frames.js';
import { MATERIAL_KEYS, typeOf, USUAL_MATERIALS } from './schemas.js';
import { childOf, keysOf, labelOf, rootSlot, type Slot } from './slot.js';

const NAME_KEYS = ['id', 'group', 'count'];
const PLACE_KEYS = ['at', 'levels'];
/** Sizes that are shown even when they are left to be worked out. */
const USUAL_SIZES = ['length', 'width', 'depth', 'waist'];

/** Keys that have a section to themselves, with a word on each. */
const SECTIONS: Readonly<Record<string, string>> = {
  loads: 'Service loads. The member is designed for them, or your own bars are checked.',
  forces: 'Design forces from an analysis program, in place of loads.',
  bars:
    'Your own bars, such as 3-16 or 8 @ 150. ' +
    'With loads or forces they are checked, and any left out are designed.',
};

/** A member's keys, by the part of the form in which they go. */
interface SortedKeys {
  readonly names: string[];
  readonly shape: string[];
  readonly materials: string[];
  readonly sections: string[];
}

function sortedKeys(slot: Slot): SortedKeys {
  const keys = keysOf(slot);
  const among = (some: readonly string[]): string[] => some.filter((key) => keys.includes(key));
  const names = among(NAME_KEYS);
  const materials = among(MATERIAL_KEYS);
  const sections = among(Object.keys(SECTIONS));
  const placed = ['type', ...names, ...materials, ...sections];
  const shape = unique([...among(PLACE_KEYS), ...keys]).filter((key) => !placed.includes(key));
  return { names, materials, sections, shape };
}

const keysOfStarters = new Map<string, string[]>();

/** What a type's starter file fills in is what most users need. */
function starterKeys(type: string): string[] {
  return remembered(keysOfStarters, type, () => {
    const starter = starters.find(({ name }) => name === `${type}.yaml`);
    if (!starter) return [];
    const [member] = asList(asMapping(readYaml(FILE, starter.text).data)?.members);
    return Object.keys(asMapping(member) ?? {});
  });
}

/** Once a member has one of a set of alternatives, the others are not offered at first. */
function usualShapeKeys({ schema, member, head }: MemberProps): string[] {
  const ruledOut = (schema['x-alternatives'] ?? [])
    .filter(({ keys }) => keys.some((key) => member[key] !== undefined))
    .flatMap(({ keys }) => keys);
  const place = isPlaced(member) ? PLACE_KEYS : [];
  const usual = [...place, ...starterKeys(typeOf(member, head)), ...USUAL_SIZES];
  return usual.filter((key) => !ruledOut.includes(key));
}

/** Where a member can be designed from loads, its other sections show no boxes while empty. */
function KeySection({ slot, takesLoads }: { slot: Slot; takesLoads: boolean }): JSX.Element {
  const isList = !!slot.schema.items;
  const isFolded = takesLoads && slot.name !== 'loads' && !slot.value;
  return (
    <Section
      title={labelOf(slot.name)}
      about={isList ? undefined : SECTIONS[slot.name]}
      slot={slot}
    >
      {isList ? <Items slot={slot} /> : <Fields slot={slot} usual={isFolded ? [] : undefined} />}
    </Section>
  );
}

export interface MemberProps {
  readonly schema: JsonSchema;
  readonly index: number;
  readonly member: RawMapping;
  readonly head: RawMapping | undefined;
  readonly sheet: MemberSheet | undefined;
}

/** The form of a member that is to be designed. */
export function DesignedForm(props: MemberProps): JSX.Element {
  const { schema, index, member, head, sheet } = props;
  const fallback = { count: '1', ...sheet?.results, ...asMapping(head?.defaults) };
  const slot = rootSlot(['members', index], schema, member, fallback);
  const hasKnownType = !!schema['x-alternatives'];
  if (!hasKnownType)
    return (
      <Section title="Member">
        <Fields slot={slot} keys={['type']} />
      </Section>
    );
  const { names, shape, materials, sections } = sortedKeys(slot);
  return (
    <>
      <Section title="Member">
        <OwnFaults slot={slot} />
        <div class="names">
          <Fields slot={slot} keys={names} usual={NAME_KEYS} />
        </div>
      </Section>
      {shape.length > 0 && (
        <Section title="Shape and size">
          <Fields slot={slot} keys={shape} usual={usualShapeKeys(props)} />
        </Section>
      )}
      <Section title="Materials">
        <Fields slot={slot} keys={materials} usual={USUAL_MATERIALS} />
      </Section>
      {sections.map((key) => (
        <KeySection key={key} slot={childOf(slot, key)} takesLoads={sections.includes('loads')} />
      ))}
    </>
  );
}
