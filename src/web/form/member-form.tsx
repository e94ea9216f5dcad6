import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { RawMapping } from '../../input/structure.js';
import { asList, asText } from '../document/values.js';
import { typeOf, wayOf } from '../document/ways.js';
import type { Desk } from '../state/commands.js';
import { Notices } from '../ui/widgets.js';
import { DesignedForm, type MemberProps } from './designed-form.js';
import { askerOf } from './drawn/asks.js';
import { DrawnForm } from './drawn/drawn-form.js';
import { NextMember, OtherWay, Remarks } from './foot.js';
import { settledKeys } from './settled.js';
import { EditingContext } from './slot.js';

interface Props extends MemberProps {
  readonly desk: Desk;
  /** The member before it was typed in. This lays the form out, so that no box moves meanwhile. */
  readonly opened: RawMapping;
}

function hasSeveralSpans({ support, spans, centres, effective_spans }: RawMapping): boolean {
  const written = asList(spans ?? centres ?? effective_spans);
  return asText(support) === 'continuous' || written.length > 1;
}

/** The form that suits a member's way, and the way on from it. */
export function MemberForm({ desk, opened, ...props }: Props): JSX.Element {
  const { schema, index, member, head, sheet } = props;
  const outer = useContext(EditingContext);
  const type = typeOf(member, head);
  const way = wayOf(opened, head);
  const asks = way === 'drawn' ? askerOf(type)?.(member) : undefined;
  const editing = {
    ...outer,
    settled: settledKeys(opened, type, schema),
    figures: { ...outer.figures, forEachSpan: hasSeveralSpans(member) },
  };
  return (
    <EditingContext.Provider value={editing}>
      {asks ? <DrawnForm {...props} asks={asks} opened={opened} /> : <DesignedForm {...props} />}
      <div class="remarks out-of-sight">
        <Notices kind="bad" texts={sheet?.failures ?? []} />
      </div>
      <NextMember desk={desk} index={index} way={way} />
      <Remarks sheet={sheet} />
      <OtherWay desk={desk} index={index} type={type} way={way} />
    </EditingContext.Provider>
  );
}
