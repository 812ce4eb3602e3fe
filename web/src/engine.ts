// One worker, which answers requests in the order in which they were made.

import { libraryCode, workerAddress } from "./embedded";
import type { Files, FromWorker, Progress, Requests, ToWorker } from "./protocol";

/** The work was stopped before it had an answer. */
export class Cancelled extends Error {}

/** The library stopped in the middle, most likely for want of memory. */
export class Crashed extends Error {}

interface Waiting {
  resolve(reply: string): void;
  reject(error: Error): void;
}

interface Started {
  worker: Worker;
  readsFiles: Promise<boolean>;
}

/** A file that cannot be read stays as it is, and the library then says so. */
async function read(files: Files): Promise<Files> {
  const entries = [...files].map(async ([name, file]) => {
    return [name, file instanceof Blob ? await file.arrayBuffer().catch(() => file) : file] as const;
  });
  return new Map(await Promise.all(entries));
}

export class Engine {
  private worker: Worker | undefined;
  private started: Promise<Started> | undefined;
  private waiting: Waiting[] = [];

  constructor(private readonly onProgress: (progress: Progress) => void = () => {}) {}

  async ask<Name extends keyof Requests>(
    name: Name,
    body: Requests[Name][0],
    files: Files = new Map(),
  ): Promise<Requests[Name][1]> {
    const request = JSON.stringify({ ...body, ask: name });
    const post = async (started: Started): Promise<Started> => {
      const message: ToWorker = {
        request,
        files: files.size > 0 && !(await started.readsFiles) ? await read(files) : files,
      };
      started.worker.postMessage(message);
      return started;
    };
    const text = await new Promise<string>((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      // Each request is posted after the one before, however long that takes to read.
      this.started = (this.started ?? this.start()).then(post);
      this.started.catch((error: unknown) => this.stop(new Crashed(String(error))));
    });
    const reply: { answer: Requests[Name][1] } | { error: string } = JSON.parse(text);
    if ("error" in reply) {
      throw new Error(reply.error);
    }
    return reply.answer;
  }

  /** Running code cannot be interrupted, so its worker is ended. The next request starts another. */
  cancel(): void {
    if (this.waiting.length > 0) {
      this.stop(new Cancelled());
    }
  }

  private stop(error: Error): void {
    const waiting = this.waiting;
    this.worker?.terminate();
    [this.worker, this.started, this.waiting] = [undefined, undefined, []];
    for (const request of waiting) {
      request.reject(error);
    }
  }

  private async start(): Promise<Started> {
    // `stop` replaces the list, so a worker that was ended can answer nobody.
    const [waiting, worker] = [this.waiting, new Worker(workerAddress)];
    this.worker = worker;
    const readsFiles = new Promise<boolean>((resolve) => {
      const hear = (data: FromWorker): void => {
        if (waiting !== this.waiting) {
          return;
        }
        if ("readsFiles" in data) {
          resolve(data.readsFiles);
        } else if ("progress" in data) {
          this.onProgress(data.progress);
        } else if ("reply" in data) {
          waiting.shift()?.resolve(data.reply);
        } else {
          this.stop(new Crashed(data.crash));
        }
      };
      worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => hear(data);
      worker.onerror = (event: ErrorEvent): void => hear({ crash: event.message });
    });
    const message: ToWorker = { code: await libraryCode() };
    worker.postMessage(message);
    return { worker, readsFiles };
  }
}

/** For requests that take no time, so that they never wait behind a long one. */
export const quick: Engine = new Engine();
