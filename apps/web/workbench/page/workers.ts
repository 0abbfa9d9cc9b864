// One worker for quick questions, one for each bound, and one for any other command.

import { download } from "../../page/dom";
import { spawn } from "../../page/spawn";
import type { Message, Reply, Solve, Task } from "./protocol";

/** In bytes: half of the device's, and no more than two workers can address. */
export function allowedMemory(): number {
  // Only some browsers say how much there is. A touch screen probably has little.
  const { deviceMemory = matchMedia("(pointer: coarse)").matches ? 1 : 4 } = navigator as {
    deviceMemory?: number;
  };
  return 1e9 * Math.min(deviceMemory / 2, 3);
}

/** Answers in the order that it is asked. */
export class Clerk {
  private worker?: Worker;
  private readonly waiting: ((reply: Reply) => void)[] = [];

  ask(json: Task, bytes?: Uint8Array): Promise<Reply> {
    this.worker ??= spawn((error) => {
      this.worker?.terminate();
      this.worker = undefined;
      for (const done of this.waiting.splice(0)) done({ error });
    });
    this.worker.onmessage = ({ data }: MessageEvent<Message<Reply>>) =>
      this.waiting.shift()?.(data.json);
    this.worker.postMessage({ json, bytes });
    return new Promise((resolve) => this.waiting.push(resolve));
  }
}

/** The workers of one long job. The first is the one that reports, and it outlasts the job. */
export class Crew {
  protected workers: Worker[] = [];

  constructor(protected readonly report: (reply: Reply) => void) {}

  /** Gives the whole job to one worker. */
  begin(json: Task): Worker {
    this.cancel();
    const worker = this.hire(({ json }) => {
      this.report(json);
    });
    worker.postMessage({ json });
    return worker;
  }

  /** About the job, which answers when it pauses. False if there is none. */
  ask(json: Task): boolean {
    const [first] = this.workers;
    first?.postMessage({ json });
    return first !== undefined;
  }

  cancel(): void {
    for (const worker of this.workers.splice(0)) worker.terminate();
  }

  protected hire(take: (message: Message<Reply>) => void): Worker {
    const fail = (error: string) => {
      this.cancel();
      this.report({ error });
    };
    const worker = spawn(fail);
    worker.onmessage = ({ data }: MessageEvent<Message<Reply>>) => {
      if (!this.workers.includes(worker)) return;
      if (data.json.error) fail(data.json.error);
      else if (data.json.is_scene && data.bytes)
        download("slipline-scene.zip", "application/zip", data.bytes.slice());
      else take(data);
    };
    this.workers.push(worker);
    return worker;
  }
}

/** The two ends of ../relay.hpp. */
export class Pairing extends Crew {
  /** While both are at work. */
  private job?: { problem: Solve; parcels: Uint8Array[] };

  solve(problem: Solve): void {
    this.cancel();
    const { parcels } = (this.job = { problem, parcels: new Array<Uint8Array>() });
    const pass = (to: Worker, bytes?: Uint8Array) => {
      if (!bytes?.length) return;
      parcels.push(bytes);
      to.postMessage({ json: { task: "resume" } satisfies Task, bytes });
    };
    const upper: Worker = this.hire(({ json, bytes }) => {
      pass(lower, bytes);
      if (json.state === "done") {
        for (const other of this.workers.splice(1)) other.terminate();
        this.job = undefined;
      }
      this.report(json);
    });
    const lower: Worker = this.hire(({ json, bytes }) => {
      pass(upper, bytes);
      if (json.state === "done") this.ask({ task: "close" });
    });
    upper.postMessage({ json: { task: "solve", ...problem, bound: "upper" } satisfies Task });
    lower.postMessage({ json: { task: "solve", ...problem, bound: "lower" } satisfies Task });
  }

  /** Ends both workers. True if a third will now report on the bracket that they had reached. */
  stop(wantsEstimate: boolean): boolean {
    const { job } = this;
    this.cancel();
    if (!job) return false;
    const follower = this.begin({
      task: "solve",
      ...job.problem,
      bound: "neither",
      wants_estimate: wantsEstimate,
    });
    for (const bytes of job.parcels)
      follower.postMessage({ json: { task: "resume" } satisfies Task, bytes }, [bytes.buffer]);
    this.ask({ task: "close" });
    return true;
  }

  override cancel(): void {
    super.cancel();
    this.job = undefined;
  }
}
