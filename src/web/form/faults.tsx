import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { unique } from '../../common/lists.js';
import { faultWords, isBlank } from '../ui/words.js';
import { EditingContext, faultsWithin, type Fault, type Slot } from './slot.js';

interface Props {
  readonly faults: readonly Fault[];
  readonly id?: string;
}

export function Faults({ faults, id }: Props): JSX.Element | null {
  if (faults.length === 0) return null;
  return (
    <p class={faults.every(isBlank) ? 'fault asked' : 'fault'} id={id}>
      {unique(faults.map(faultWords)).join(' ')}
    </p>
  );
}

/** The errors of a list or mapping as a whole. One written in short has them at its box. */
export function OwnFaults({ slot }: { slot: Slot }): JSX.Element | null {
  const { faults } = useContext(EditingContext);
  if (typeof slot.value === 'string') return null;
  const own = faultsWithin(slot, faults).filter(({ path }) => path.length === slot.written.length);
  return <Faults faults={own} />;
}
