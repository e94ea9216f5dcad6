import { useEffect, useRef, useState } from 'preact/hooks';
import { NOT_BUILT } from '../not-built.js';
import type { LiveCalls } from '../protocol.js';
import type { Input, Output, Remote } from './remote.js';
import { builds } from './use-engine.js';

/** A worker's reply, with what it was asked: that may have changed since. */
export interface Asked<Name extends keyof LiveCalls> {
  readonly input: Input<LiveCalls[Name]>;
  readonly output: Output<LiveCalls[Name]>;
}

interface Queue<Wanted> {
  wanted?: Wanted;
  /** Whether the worker is to be asked again. */
  isDue?: boolean;
  isBusy?: boolean;
  /** Whether the last call was refused, as the project was not yet built. */
  isWaiting?: boolean;
}

/**
 * The latest reply to a call, which is made again whenever its input changes, unless that is
 * missing. Only one is ever with the worker: those wanted meanwhile are skipped for the last.
 * One that needs the project built is made again when that is done.
 */
export function useAsked<Name extends keyof LiveCalls>(
  worker: () => Promise<Remote<LiveCalls>>,
  name: Name,
  wanted: Input<LiveCalls[Name]> | undefined,
): Asked<Name> | undefined {
  const [asked, setAsked] = useState<Asked<Name>>();
  const queue = useRef<Queue<typeof wanted>>({}).current;
  const askAbout = async (input: NonNullable<typeof wanted>): Promise<void> => {
    const remote = await worker();
    try {
      setAsked({ input, output: await remote.call(name, input) });
    } catch (error) {
      if ((error as Error).message !== NOT_BUILT) throw error;
      queue.isWaiting = true;
    }
  };
  const drain = async (): Promise<void> => {
    while (queue.isDue) {
      queue.isDue = queue.isWaiting = false;
      if (queue.wanted !== undefined) await askAbout(queue.wanted as NonNullable<typeof wanted>);
    }
  };
  const ask = (): void => {
    queue.isDue = true;
    if (queue.isBusy) return;
    queue.isBusy = true;
    void drain().finally(() => (queue.isBusy = false));
  };
  useEffect(() => {
    queue.wanted = wanted;
    ask();
  }, [JSON.stringify(wanted)]);
  useEffect(() => {
    const askIfWaiting = (): void => void (queue.isWaiting && ask());
    builds.addEventListener('built', askIfWaiting);
    return () => builds.removeEventListener('built', askIfWaiting);
  }, []);
  return asked;
}
