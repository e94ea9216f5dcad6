// Asks for a building's bays and levels, at first and whenever they are to be changed.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { GridLine } from '../../building/grid.js';
import { figure } from '../../common/numbers.js';
import { lowestFirst } from '../../common/ranking.js';
import { plainText } from '../../input/spelling.js';
import type { Raw, RawMapping } from '../../input/structure.js';
import { asList, asMapping, asText } from '../document/values.js';
import type { Page } from '../state/use-page.js';
import { IconButton } from '../ui/icons.js';
import { Ask, Choice, TextBox } from './boxes.js';
import type { Axis, Named, Plan } from './types.js';
import type { Editor } from './use-plan.js';

/** Only their names are offered: a height is always the user's own. */
const USUAL_LEVELS = ['Foundation', 'Plinth', 'Roof'];
const GRADES = { concrete: 'Concrete', steel: 'Steel' };
/** A comma parts bays, unless it is of thousands as in 4,200. So does a space between figures. */
const BETWEEN_BAYS = /;|,(?!\d{3}(?!\d))|(?<=\d)\s+(?=\d)/;

/** An axis as it is being typed: its bays in one box, or its lines in rows. */
type TypedAxis = string | readonly Named[];

/** From the least to the greatest, if the engine can read them. */
function rowsOf(written: Raw | undefined, inOrder: readonly { name: string }[] = []): Named[] {
  return Object.entries(asMapping(written) ?? {})
    .map(([name, at]) => ({ name: plainText(name), was: plainText(name), figure: asText(at) }))
    .sort(lowestFirst(({ name }) => inOrder.findIndex((each) => each.name === name)));
}

function typedAxis(written: Raw | undefined, lines: readonly GridLine[] | undefined): TypedAxis {
  return asMapping(written) ? rowsOf(written, lines) : asList(written).map(asText).join(', ');
}

/** A new row with no figure is not wanted. */
function filled(rows: readonly Named[]): Named[] {
  return rows
    .map((row) => ({ ...row, name: plainText(row.name), figure: row.figure.trim() }))
    .filter(({ name, figure, was }) => figure || was || (name && !USUAL_LEVELS.includes(name)));
}

function axisOf(typed: TypedAxis): Axis {
  if (typeof typed !== 'string') return { lines: filled(typed) };
  return {
    bays: typed
      .split(BETWEEN_BAYS)
      .map((bay) => bay.trim())
      .filter(Boolean),
  };
}

interface RowsProps {
  /** Such as "Level", and the heading of the figures. */
  readonly noun: string;
  readonly measure: string;
  readonly rows: readonly Named[];
  set(rows: readonly Named[]): void;
}

function Rows({ noun, measure, rows, set }: RowsProps): JSX.Element {
  return (
    <div class="named-rows">
      <small aria-hidden="true">Name</small>
      <small aria-hidden="true">{measure}</small>
      <span />
      {rows.map((row, i) => {
        const title = `${noun} ${i + 1}`;
        const typed = (key: keyof Named) => (text: string) =>
          set(rows.with(i, { ...row, [key]: text }));
        return (
          <>
            <TextBox
              label={`${title} name`}
              isBare
              keyboard="name"
              value={row.name}
              typed={typed('name')}
            />
            <TextBox
              label={`${title} ${measure.toLowerCase()}`}
              isBare
              unit="mm"
              value={row.figure}
              typed={typed('figure')}
            />
            <IconButton
              icon="remove"
              label={`Remove ${title.toLowerCase()}`}
              onClick={() => set(rows.toSpliced(i, 1))}
            />
          </>
        );
      })}
      <button type="button" class="link" onClick={() => set([...rows, { name: '', figure: '' }])}>
        + Add a {noun.toLowerCase()}
      </button>
    </div>
  );
}

interface AxisProps {
  readonly name: 'x' | 'y';
  readonly typed: TypedAxis;
  /** Those that the file has, while its bays have not been typed over. */
  readonly lines: readonly GridLine[] | undefined;
  set(typed: TypedAxis): void;
}

const AXIS_HELP = {
  x: 'From left to right, between lines 1, 2, 3… Such as 4200, 3000',
  y: 'From bottom to top, between lines A, B, C…',
};

function AxisBoxes({ name, typed, lines, set }: AxisProps): JSX.Element {
  if (typeof typed !== 'string')
    return (
      <section>
        <h3>Lines along {name}</h3>
        <Rows noun={`Line along ${name}`} measure="Distance" rows={typed} set={set} />
      </section>
    );
  const named = lines?.map((line) => ({
    name: line.name,
    was: line.name,
    figure: figure(line.at),
  }));
  return (
    <section>
      <TextBox
        label={`Bays along ${name}`}
        unit="mm"
        help={AXIS_HELP[name]}
        value={typed}
        typed={set}
      />
      {named && (
        <button type="button" class="link" onClick={() => set(named)}>
          Name the lines along {name} yourself
        </button>
      )}
    </section>
  );
}

interface Props {
  readonly page: Page;
  readonly head: RawMapping;
  readonly plan?: Plan;
  readonly editor: Editor;
  done?(): void;
}

export function SettingOutForm({ page, head, plan, editor, done }: Props): JSX.Element {
  const building = asMapping(head.building);
  const grid = asMapping(building?.grid);
  const written = { x: typedAxis(grid?.x, plan?.grid.x), y: typedAxis(grid?.y, plan?.grid.y) };
  const [axes, setAxes] = useState(written);
  const [levels, setLevels] = useState<readonly Named[]>(
    building?.levels
      ? rowsOf(building.levels, plan?.levels)
      : USUAL_LEVELS.map((name) => ({ name, figure: '' })),
  );
  const [defaults, setDefaults] = useState<Record<string, string>>({});
  const lacking = Object.entries(GRADES).filter(
    ([key]) => !plan && !asMapping(head.defaults)?.[key],
  );
  const keysOfBeam = page.findings.forms?.schema.definitions.beam?.properties;

  const submit = async (): Promise<string | undefined> => {
    const setting = { x: axisOf(axes.x), y: axisOf(axes.y), levels: filled(levels), defaults };
    const made = await editor({ kind: 'set out', ...setting });
    if ('refusal' in made) return made.refusal;
    done?.();
    return undefined;
  };
  return (
    <Ask action={plan ? 'Change the building' : 'Draw the grid'} submit={submit}>
      {(['x', 'y'] as const).map((name) => (
        <AxisBoxes
          key={name}
          name={name}
          typed={axes[name]}
          lines={axes[name] === written[name] ? plan?.grid[name] : undefined}
          set={(typed) => setAxes({ ...axes, [name]: typed })}
        />
      ))}
      <section>
        <h3>Levels</h3>
        <p class="help">
          The top of the concrete at each. The lowest is the top of the footings, such as -1500.
          {plan && ' Members follow a level that is renamed, and go with one that is removed.'}
        </p>
        <Rows noun="Level" measure="Height" rows={levels} set={setLevels} />
      </section>
      <div class="fields">
        {lacking.map(([key, label]) => (
          <Choice
            key={key}
            label={label}
            value={defaults[key] ?? ''}
            choices={['', ...(keysOfBeam?.[key]?.['x-choices'] ?? [])].map((each) => [
              each,
              each || 'Choose…',
            ])}
            chosen={(grade) => setDefaults({ ...defaults, [key]: grade })}
          />
        ))}
      </div>
    </Ask>
  );
}
