import type { Call, Progress, Reply } from '../protocol.js';
import { part } from './parts.js';

export type Input<F> = F extends (input: infer I) => unknown ? I : never;
export type Output<F> = F extends (input: never) => infer O ? Awaited<O> : never;

export interface Remote<Calls> {
  call<Name extends keyof Calls & string>(
    name: Name,
    input: Input<Calls[Name]>,
    progress?: (state: Progress) => void,
  ): Promise<Output<Calls[Name]>>;
  /** Calls that are under way never end. */
  stop(): void;
}

interface Waiting {
  resolve(output: unknown): void;
  reject(error: Error): void;
  readonly progress: ((state: Progress) => void) | undefined;
}

/** The calls that are under way, by id. */
type Callers = Map<number, Waiting>;

function passOn(reply: Reply, callers: Callers): void {
  const caller = callers.get(reply.id);
  if ('progress' in reply) {
    caller?.progress?.(reply.progress);
    return;
  }
  callers.delete(reply.id);
  if ('error' in reply) caller?.reject(new Error(reply.error));
  else caller?.resolve(reply.output);
}

function failAll(message: string, callers: Callers): void {
  for (const { reject } of callers.values()) reject(new Error(message));
  callers.clear();
}

/**
 * Starts one of the page's workers. It is a classic script from a blob, as a page opened from a
 * file may start no other kind.
 */
export async function startWorker<Calls>(script: 'live' | 'jobs'): Promise<Remote<Calls>> {
  const address = URL.createObjectURL(new Blob([await part(script)], { type: 'text/javascript' }));
  const worker = new Worker(address);
  const callers: Callers = new Map();
  let id = 0;
  worker.onmessage = ({ data }: MessageEvent<Reply>) => passOn(data, callers);
  worker.onerror = ({ message }) => failAll(message || 'The browser stopped the work.', callers);
  return {
    call: (name, input, progress) =>
      new Promise((resolve, reject) => {
        id++;
        callers.set(id, { resolve: resolve as Waiting['resolve'], reject, progress });
        worker.postMessage({ id, name, input } satisfies Call);
      }),
    stop: () => {
      worker.terminate();
      URL.revokeObjectURL(address);
    },
  };
}
