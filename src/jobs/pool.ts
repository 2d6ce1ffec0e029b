import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { InputError, problem, valueOrThrow, type Outcome } from '#core/problem';
import { perform, type InputOf, type ResultOf, type TaskArea, type TaskRequest } from './task';
import type { WorkerRequest } from './worker';

export type RunOptions = Readonly<{ signal?: AbortSignal; onProgress?(fraction: number): void }>;

/** Runs tasks by name. Aborting stops the thread, so a task needs no checks of its own. */
export abstract class Pool {
  constructor(readonly threads: number) {}

  async run<Tasks, Name extends keyof Tasks & string>(
    area: TaskArea<Tasks>,
    name: Name,
    input: InputOf<Tasks[Name]>,
    options: RunOptions = {},
  ): Promise<ResultOf<Tasks[Name]>> {
    options.signal?.throwIfAborted();
    const outcome = await this.dispatch({ area, name, input }, options);
    options.signal?.throwIfAborted();
    return valueOrThrow(outcome) as ResultOf<Tasks[Name]>;
  }

  /**
   * Runs one task on each input, a few at a time, and keeps their order. Cut work into pieces of
   * a fixed size, never by thread count: then one thread and many give the same numbers.
   * A generator's inputs are made as threads come free; only an array's progress is reported.
   */
  async map<Tasks, Name extends keyof Tasks & string>(
    area: TaskArea<Tasks>,
    name: Name,
    inputs: Iterable<InputOf<Tasks[Name]>>,
    { signal, onProgress, mostAtOnce = Infinity }: RunOptions & { mostAtOnce?: number } = {},
  ): Promise<ResultOf<Tasks[Name]>[]> {
    const results: ResultOf<Tasks[Name]>[] = [];
    const waiting = inputs[Symbol.iterator]();
    let [started, finished, isOver] = [0, 0, false];
    const lane = async (): Promise<void> => {
      try {
        while (!isOver) {
          const next = waiting.next();
          if (next.done) break;
          const index = started++;
          results[index] = await this.run(area, name, next.value, { signal });
          if (Array.isArray(inputs)) onProgress?.(++finished / inputs.length);
        }
      } finally {
        isOver = true;
      }
    };
    await Promise.all(Array.from({ length: Math.min(this.threads, mostAtOnce) }, lane));
    return results;
  }

  abstract close(): Promise<void>;
  protected abstract dispatch(request: TaskRequest, options: RunOptions): Promise<Outcome<unknown>>;
}

/** Threads start when first needed, and end after a while without work. */
export class WorkerPool extends Pool {
  private workers?: Promise<Piscina>;

  constructor(
    private readonly workerFile: string,
    threads = Math.min(availableParallelism(), 16),
  ) {
    super(threads);
  }

  async close(): Promise<void> {
    await (await this.workers)?.destroy();
  }

  protected async dispatch(
    { area, name, input }: TaskRequest,
    { signal, onProgress }: RunOptions,
  ): Promise<Outcome<unknown>> {
    const request: WorkerRequest = { area: area.name, name, input };
    this.workers ??= import('piscina').then(
      ({ Piscina }) =>
        new Piscina({
          filename: this.workerFile,
          name: 'handle',
          minThreads: 0,
          maxThreads: this.threads,
          idleTimeout: 60_000,
          // Half of the usual room for new objects is nearly as quick, and spares each thread 16 MB.
          resourceLimits: { maxYoungGenerationSizeMb: 24 },
        }),
    );
    const workers = await this.workers;
    if (!onProgress) return workers.run(request, { signal }).catch(explainStop);
    const { port1, port2 } = new MessageChannel();
    port1.on('message', onProgress);
    const reporting: WorkerRequest = { ...request, progressPort: port2 };
    return workers
      .run(reporting, { signal, transferList: [port2] as never })
      .catch(explainStop)
      .finally(() => port1.close());
  }
}

/** A thread that dies takes only its own task with it, and the pool starts another. */
function explainStop(error: NodeJS.ErrnoException): never {
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY' && !/^worker exited/.test(error.message))
    throw error;
  throw new InputError(
    problem(
      'worker-stopped',
      `The job stopped before its end (${error.message}), and changed nothing. Close other programs or give it less at once, and try again.`,
      `La tarea se detuvo antes de terminar (${error.message}) y no cambió nada. Cierre otros programas o déle menos datos a la vez, e inténtelo de nuevo.`,
    ),
  );
}

/** Runs tasks on the caller's thread, for a terminal that was told to use one. */
export class InlinePool extends Pool {
  constructor() {
    super(1);
  }

  async close(): Promise<void> {}

  protected dispatch(request: TaskRequest, { onProgress }: RunOptions): Promise<Outcome<unknown>> {
    return perform(request, { report: (fraction) => onProgress?.(fraction) });
  }
}
