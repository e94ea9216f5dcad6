import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { counted, unique } from '../../../common/lists.js';
import type { RawMapping } from '../../../input/structure.js';
import { isPlaced, typeOf } from '../../document/ways.js';
import type { MemberSheet } from '../../protocol.js';
import { isBlank } from '../../ui/words.js';
import type { MemberProps } from '../designed-form.js';
import { Faults, OwnFaults } from '../faults.js';
import { Fields, Items } from '../fields.js';
import { Sketch, type Pointer } from '../sketch/sketch.js';
import {
  childOf,
  dottedName,
  EditingContext,
  faultsWithin,
  keysOf,
  labelOf,
  rootSlot,
  slotAt,
  type Editing,
  type Fault,
  type Slot,
} from '../slot.js';
import { ask, need, onlyIf, type Ask, type Asks, type BarAsk } from './ask.js';
import { BarRow, Boxes } from './bar-row.js';
import { boxesFor, notedFor, type Box } from './boxes.js';

const MARK = need('id', 'Mark');
const LIKELY_KEYS = ['concrete', 'steel', 'cover', 'pour'];
const LAST_ASKS = [ask('group', 'Floor or pour'), ask('count', 'How many')];

/** An outline takes the place of `at`. */
function placeAsks(member: RawMapping): Ask[] {
  const place = member.outline === undefined ? need('at', 'At') : need('outline', 'Outline');
  return onlyIf(isPlaced(member), place, ask('levels', 'Levels'));
}

/** What one member's form shows. */
interface Shown {
  readonly shape: readonly Box[];
  readonly rows: readonly { readonly role: Slot; readonly asked: BarAsk }[];
  readonly after: readonly Box[];
  readonly list: Slot | undefined;
}

function shownFor(now: Slot, { asks, opened }: Props, settled: Editing['settled']): Shown {
  const subject = { now, opened: { ...now, value: opened } };
  const rows = asks.bars.map((asked) => ({ asked, role: slotAt(now, `bars.${asked.key}`) }));
  return {
    shape: boxesFor(subject, [MARK, ...placeAsks(opened), ...asks.shape], settled),
    rows: rows.filter(({ role }) => role.value !== undefined || !settled.has(dottedName(role))),
    after: boxesFor(subject, [...(asks.after ?? []), ...LAST_ASKS], settled),
    list: asks.list && childOf(now, asks.list.key),
  };
}

function takenBy({ shape, rows, after, list }: Shown): Set<string> {
  const boxes = [...shape, ...after].flatMap(({ names }) => names);
  const roles = rows.map(({ role }) => dottedName(role));
  return new Set(['type', ...boxes, ...roles, ...(list ? [list.name] : [])]);
}

function stillWanted({ shape, rows, after, list }: Shown): string[] {
  const boxes = [...shape, ...after].filter(({ slot }) => slot.required && !slot.value);
  const roles = rows.filter(({ role, asked }) => asked.isNeeded && !role.value && !role.fallback);
  const labels = [...boxes, ...roles.map(({ asked }) => asked)].map(({ label }) => label);
  return [...labels, ...(list && !list.value ? [list.name] : [])].map((each) => each.toLowerCase());
}

/** That the member as a whole lacks something, which `stillWanted` says better. */
function isGeneralBlank(fault: Fault): boolean {
  return isBlank(fault) && ['', 'bars', 'columns'].includes(fault.path.slice(2).join());
}

interface ProgressProps {
  readonly wanted: readonly string[];
  readonly blanks: readonly Fault[];
  readonly sheet: MemberSheet | undefined;
}

function Progress({ wanted, blanks, sheet }: ProgressProps): JSX.Element {
  return (
    <div class="progress">
      {wanted.length > 0 && <p class="fault asked">Still to fill in: {wanted.join('; ')}.</p>}
      {wanted.length === 0 && <Faults faults={blanks} />}
      {sheet?.weight && (
        <p>
          <b>{sheet.weight}</b> of steel, in{' '}
          {counted(sheet.rows.length + sheet.rowsLeftOut, 'mark')}
        </p>
      )}
    </div>
  );
}

/** Grades and covers lead, as they are the likeliest to differ from the general notes. */
function restKeys(slot: Slot): string[] {
  const keys = keysOf(slot);
  return unique([...LIKELY_KEYS.filter((key) => keys.includes(key)), ...keys]);
}

interface Props extends MemberProps {
  readonly asks: Asks;
  readonly opened: RawMapping;
}

/** The form of a member that is read off a drawing, under a sketch of it. */
export function DrawnForm(props: Props): JSX.Element {
  const { schema, index, member, head, sheet, asks } = props;
  const outer = useContext(EditingContext);
  const [pointer, setPointer] = useState<Pointer>();
  const type = typeOf(member, head);
  const slot = rootSlot(['members', index], schema, member, notedFor(type, head));
  const shown = shownFor(slot, props, outer.settled);
  const editing: Editing = {
    ...outer,
    faults: outer.faults.filter((fault) => !isGeneralBlank(fault)),
    entered: (box, help, control) => {
      setPointer({ part: box.proxy?.part ?? dottedName(box), help });
      // As in a spreadsheet, what is typed takes the place of what was there.
      if (control instanceof HTMLInputElement) control.select();
    },
  };
  const blanks = faultsWithin(slot, outer.faults).filter(isBlank);
  return (
    <EditingContext.Provider value={editing}>
      <Sketch type={type} member={member} pointer={pointer} />
      <section class="section drawn" aria-label={labelOf(type)}>
        <Boxes boxes={shown.shape} />
        <OwnFaults slot={slot} />
        {shown.list && <Items slot={shown.list} usual={asks.list?.usual} />}
      </section>
      <section class="section drawn" aria-label="Bars">
        {shown.rows.length > 0 && <OwnFaults slot={childOf(slot, 'bars')} />}
        {shown.rows.map(({ role, asked }) => (
          <BarRow key={asked.key} role={role} asked={asked} />
        ))}
        <Boxes boxes={shown.after} />
        <Progress wanted={stillWanted(shown)} blanks={blanks} sheet={sheet} />
      </section>
      <EditingContext.Provider value={{ ...editing, taken: takenBy(shown) }}>
        <section class="section folded" aria-label="Grades, cover and the rest">
          <Fields slot={slot} keys={restKeys(slot)} usual={[]} isFolded />
        </section>
      </EditingContext.Provider>
    </EditingContext.Provider>
  );
}
