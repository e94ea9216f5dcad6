import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Answer, Forms, LiveCalls, Outcome, Progress, Question } from '../protocol.js';
import { binaries } from './parts.js';
import { startWorker, type Remote } from './remote.js';

/** An answer with its question. A `fault` is one of barbend's own, and not of the input. */
export type Answered = Answer & Question & { readonly fault?: string };

/** A build that is long enough to be seen. */
export interface UnderWay extends Progress {
  readonly isStopped: boolean;
  stop(): void;
  resume(): void;
}

interface Queue {
  question: Question;
  /** Whether the worker is to be asked again. */
  isDue?: boolean;
  isBusy?: boolean;
  /** The text whose build the user has stopped. */
  stopped?: string | undefined;
}

async function startLiveWorker(): Promise<Remote<LiveCalls>> {
  const [worker, fonts] = await Promise.all([startWorker<LiveCalls>('live'), binaries()]);
  await worker.call('start', fonts);
  return worker;
}

let started: Promise<Remote<LiveCalls>> | undefined;

export function liveWorker(): Promise<Remote<LiveCalls>> {
  started ??= startLiveWorker();
  return started;
}

let startedQuick: Promise<Remote<LiveCalls>> | undefined;

/** A second worker, for what must not wait: it is never asked to build the whole project. */
export function quickWorker(): Promise<Remote<LiveCalls>> {
  startedQuick ??= startLiveWorker();
  return startedQuick;
}

/** It tells of each "built": the end of a build. */
export const builds = new EventTarget();

async function ask(question: Question, isStopped: boolean): Promise<Outcome> {
  try {
    const worker = await liveWorker();
    return await worker.call('answer', { ...question, isStopped });
  } catch (error) {
    const failure = { problems: [], standings: [], fault: (error as Error).message };
    return { answer: failure };
  }
}

/**
 * The latest answer. The worker is asked for one spell of work at a time, about the latest
 * question: so a newer edit takes the place of a build, and one that is stopped is not asked for.
 */
export function useAnswer(asked: Question): {
  answer: Answered | undefined;
  underWay: UnderWay | undefined;
} {
  const { text, earlier, member, place } = asked;
  const [answer, setAnswer] = useState<Answered>();
  const [progress, setProgress] = useState<Progress>();
  const [isStopped, setStopped] = useState(false);
  const queue = useRef<Queue>({ question: asked }).current;
  const workOneSpell = async (): Promise<void> => {
    const { question } = queue;
    const isHeld = queue.stopped === question.text;
    queue.isDue = false;
    const outcome = await ask(question, isHeld);
    if (outcome.answer) setAnswer({ ...question, ...outcome.answer });
    if (!outcome.isYoung) setProgress(outcome.progress);
    if (!outcome.progress) builds.dispatchEvent(new Event('built'));
    else if (!isHeld) queue.isDue = true;
  };
  const drain = async (): Promise<void> => {
    queue.isDue = true;
    if (queue.isBusy) return;
    queue.isBusy = true;
    while (queue.isDue) await workOneSpell();
    queue.isBusy = false;
  };
  const hold = (stopped: string | undefined): void => {
    queue.stopped = stopped;
    setStopped(stopped !== undefined);
    void drain();
  };
  useLayoutEffect(() => {
    queue.question = asked;
    // An edit starts the work again, and a look at another member does not.
    hold(queue.stopped === text ? text : undefined);
  }, [text, earlier, member, place]);
  const stop = (): void => hold(queue.question.text);
  const underWay = progress && { ...progress, isStopped, stop, resume: () => hold(undefined) };
  return { answer, underWay };
}

/** The schema for the bar table that was last known. */
export function useForms(barTable: string | undefined): Forms | undefined {
  const [forms, setForms] = useState<Forms>();
  const lastKnown = useRef(barTable);
  lastKnown.current = barTable ?? lastKnown.current;
  useEffect(() => {
    void quickWorker()
      .then((worker) => worker.call('schema', lastKnown.current))
      .then(setForms);
  }, [lastKnown.current]);
  return forms;
}
