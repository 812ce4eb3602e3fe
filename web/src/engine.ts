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

export class Engine {
  private worker: Promise<Worker> | undefined;
  private waiting: Waiting[] = [];

  constructor(private readonly onProgress: (progress: Progress) => void = () => {}) {}

  async ask<Name extends keyof Requests>(
    name: Name,
    body: Requests[Name][0],
    files: Files = new Map(),
  ): Promise<Requests[Name][1]> {
    const message: ToWorker = { request: JSON.stringify({ ...body, ask: name }), files };
    const text = await new Promise<string>((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      this.worker ??= this.start();
      this.worker.then(
        (worker) => worker.postMessage(message),
        (error: unknown) => this.stop(new Crashed(String(error))),
      );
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
    const [worker, waiting] = [this.worker, this.waiting];
    [this.worker, this.waiting] = [undefined, []];
    worker?.then(
      (it) => it.terminate(),
      () => {},
    );
    for (const request of waiting) {
      request.reject(error);
    }
  }

  private async start(): Promise<Worker> {
    // `stop` replaces the list, so a worker that was ended can answer nobody.
    const waiting = this.waiting;
    const message: ToWorker = { code: await libraryCode() };
    const worker = new Worker(workerAddress);
    const hear = (data: FromWorker): void => {
      if (waiting !== this.waiting) {
        return;
      }
      if ("progress" in data) {
        this.onProgress(data.progress);
      } else if ("reply" in data) {
        waiting.shift()?.resolve(data.reply);
      } else {
        this.stop(new Crashed(data.crash));
      }
    };
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => hear(data);
    worker.onerror = (event: ErrorEvent): void => hear({ crash: event.message });
    worker.postMessage(message);
    return worker;
  }
}

/** For requests that take no time, so that they never wait behind a long one. */
export const quick: Engine = new Engine();
