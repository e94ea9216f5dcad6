import { useRef, useState } from 'preact/hooks';
import type { JobCalls, Progress } from '../protocol.js';
import { startWorker, type Remote } from './remote.js';

export interface Jobs {
  /** Set while a job runs. */
  readonly progress: Progress | undefined;
  /** Gives nothing if the job fails or is cancelled. */
  run<T>(
    work: (worker: Remote<JobCalls>, progress: (state: Progress) => void) => Promise<T>,
  ): Promise<T | undefined>;
  cancel(): void;
}

interface Cancellation {
  /** Settles when `cancel` is called. */
  readonly cancelled: Promise<undefined>;
  cancel(): void;
}

function cancellation(): Cancellation {
  let cancel = (): void => {};
  const cancelled = new Promise<undefined>((resolve) => {
    cancel = () => resolve(undefined);
  });
  return { cancelled, cancel };
}

/**
 * Runs one long job at a time, in a worker of its own, so that typing is never held up. A worker
 * that has finished is kept for the next job, as it remembers the project.
 */
export function useJobs(failed: (message: string) => void): Jobs {
  const [progress, setProgress] = useState<Progress>();
  const latestJob = useRef<Cancellation | undefined>(undefined);
  const idle = useRef<Remote<JobCalls> | undefined>(undefined);
  const cancel = (): void => latestJob.current?.cancel();
  const run: Jobs['run'] = async (work) => {
    cancel();
    const job = cancellation();
    latestJob.current = job;
    setProgress({ words: 'Starting' });
    const starting = Promise.resolve(idle.current ?? startWorker<JobCalls>('jobs'));
    idle.current = undefined;
    let hasFinished = false;
    try {
      const finished = starting.then(async (worker) => {
        const output = await work(worker, setProgress);
        hasFinished = true;
        idle.current = worker;
        return output;
      });
      return await Promise.race([job.cancelled, finished]);
    } catch (error) {
      failed((error as Error).message);
      return undefined;
    } finally {
      if (!hasFinished) void starting.then((worker) => worker.stop());
      if (latestJob.current === job) setProgress(undefined);
    }
  };
  return { progress, run, cancel };
}
