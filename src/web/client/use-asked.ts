import { useEffect, useRef, useState } from 'preact/hooks';
import type { LiveCalls } from '../protocol.js';
import type { Input, Output, Remote } from './remote.js';

/** A worker's reply, with what it was asked: that may have changed since. */
export interface Asked<Name extends keyof LiveCalls> {
  readonly input: Input<LiveCalls[Name]>;
  readonly output: Output<LiveCalls[Name]>;
}

/**
 * The latest reply to a call, which is made again whenever its input changes, unless that is
 * missing. Only one is ever with the worker: those wanted meanwhile are skipped for the last.
 */
export function useAsked<Name extends keyof LiveCalls>(
  worker: () => Promise<Remote<LiveCalls>>,
  name: Name,
  wanted: Input<LiveCalls[Name]> | undefined,
): Asked<Name> | undefined {
  const [asked, setAsked] = useState<Asked<Name>>();
  const queue = useRef<{ next?: typeof wanted; busy?: boolean }>({}).current;
  const drain = async (): Promise<void> => {
    while (queue.next !== undefined) {
      const input = queue.next;
      queue.next = undefined;
      const remote = await worker();
      setAsked({ input, output: await remote.call(name, input) });
    }
  };
  useEffect(() => {
    queue.next = wanted;
    if (queue.busy) return;
    queue.busy = true;
    void drain().finally(() => (queue.busy = false));
  }, [JSON.stringify(wanted)]);
  return asked;
}
