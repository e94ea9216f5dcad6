import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Answer, Forms, LiveCalls, Progress, Question } from '../protocol.js';
import { binaries } from './parts.js';
import { startWorker, type Remote } from './remote.js';

/** An answer with its question. A `fault` is one of barbend's own, and not of the input. */
export type Answered = Answer & Question & { readonly fault?: string };

interface Queue {
  next?: Question | undefined;
  busy?: boolean;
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

async function ask(question: Question, progress: (state: Progress) => void): Promise<Answered> {
  try {
    const worker = await liveWorker();
    const answer = await worker.call('answer', question, progress);
    return { ...question, ...answer };
  } catch (error) {
    return { ...question, problems: [], standings: [], fault: (error as Error).message };
  }
}

/**
 * The latest answer. Only one question is ever with the worker: those typed meanwhile are skipped
 * for the last.
 */
export function useAnswer({ text, member, place }: Question): {
  answer: Answered | undefined;
  progress: Progress | undefined;
} {
  const [answer, setAnswer] = useState<Answered>();
  const [progress, setProgress] = useState<Progress>();
  const queue = useRef<Queue>({}).current;
  const drain = async (): Promise<void> => {
    queue.busy = true;
    while (queue.next) {
      const question = queue.next;
      queue.next = undefined;
      setAnswer(await ask(question, setProgress));
      setProgress(undefined);
    }
    queue.busy = false;
  };
  useLayoutEffect(() => {
    queue.next = { text, member, place };
    if (!queue.busy) void drain();
  }, [text, member, place]);
  return { answer, progress };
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
