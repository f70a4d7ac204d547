import { LRUCache } from "lru-cache";
import { buffersIn, type Order, type Report } from "./protocol.ts";

export interface Request {
  /** Equal for equal work. */
  readonly key: string;
  readonly name: string;
  readonly input: unknown;
}

/** The latest word on a request: a draft or a result as `value`, or an `error`. */
export interface Answer<T = unknown> {
  readonly key: string;
  readonly isFinal: boolean;
  readonly value?: T;
  readonly error?: string;
}

/** One thing on screen that needs computing, such as one scheme's curve. Its newest request wins. */
export interface Channel {
  request(request: Request): void;
  close(): void;
}

export interface PoolWorker {
  postMessage(order: Order): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<Report>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

interface Flight {
  readonly worker: PoolWorker;
  receive(report: Report): void;
}

const CACHE_BYTES = 96 * 2 ** 20;

export class Pool {
  private readonly workers = new Set<PoolWorker>();
  private readonly flights = new Map<number, Flight>();
  private readonly cache = new LRUCache<string, Answer>({
    max: 2000,
    maxSize: CACHE_BYTES,
    sizeCalculation: (answer) =>
      [...buffersIn(answer)].reduce((sum, buffer) => sum + buffer.byteLength, 2 * answer.key.length + 1),
  });
  private readonly spawn: () => PoolWorker;
  private readonly size: number;
  private lastId = 0;

  constructor(spawn: () => PoolWorker, size: number) {
    this.spawn = spawn;
    this.size = size;
  }

  /**
   * A channel has one job under way and keeps only the newest request behind it. What an overtaken job still delivers
   * is passed on under its own key, as the nearest picture there is, but never after a newer answer.
   */
  open(listener: (answer: Answer) => void): Channel {
    let running: { id: number; key: string; isCancelled: boolean } | undefined;
    let wanted: Request | undefined;

    const start = ({ key, name, input }: Request) => {
      const id = ++this.lastId;
      running = { id, key, isCancelled: false };
      this.launch({ type: "run", id, name, input }, (report) => {
        const answer = answerOf(report, key);
        if (answer && report.type === "done") this.cache.set(key, answer);
        if (report.type !== "draft") running = undefined;
        if (!wanted) return;
        if (answer) listener(answer);
        if (answer?.isFinal && key === wanted.key) wanted = undefined;
        else if (!running) start(wanted);
      });
    };
    const cancel = (now: boolean) => {
      if (!running || (running.isCancelled && !now)) return;
      running.isCancelled = true;
      this.flights.get(running.id)?.worker.postMessage({ type: "cancel", id: running.id, now });
    };
    const close = () => {
      wanted = undefined;
      cancel(true);
    };

    return {
      request: (request) => {
        const cached = this.cache.get(request.key);
        if (cached) {
          close();
          return listener(cached);
        }
        wanted = request;
        if (!running) start(request);
        else if (running.key !== request.key) cancel(false);
      },
      close,
    };
  }

  private launch(order: Order, receive: Flight["receive"]): void {
    try {
      const worker = this.leastBusy();
      worker.postMessage(order);
      this.flights.set(order.id, { worker, receive });
    } catch (error) {
      receive({
        type: "failed",
        id: order.id,
        message: `The browser would not start a worker (${String(error)}).`,
      });
    }
  }

  private leastBusy(): PoolWorker {
    const loads = new Map([...this.workers].map((worker) => [worker, 0]));
    for (const { worker } of this.flights.values()) loads.set(worker, (loads.get(worker) ?? 0) + 1);
    const [least] = [...loads].sort((a, b) => a[1] - b[1]);
    return least && (least[1] === 0 || this.workers.size >= this.size) ? least[0] : this.hire();
  }

  private hire(): PoolWorker {
    const worker = this.spawn();
    worker.onmessage = ({ data }) => this.deliver(data);
    worker.onerror = (event) => {
      worker.terminate();
      this.workers.delete(worker);
      const message = `A worker stopped: ${event.message || "its script could not be loaded"}.`;
      for (const [id, flight] of [...this.flights]) {
        if (flight.worker === worker) this.deliver({ type: "failed", id, message });
      }
    };
    this.workers.add(worker);
    return worker;
  }

  private deliver(report: Report): void {
    const flight = this.flights.get(report.id);
    if (report.type !== "draft") this.flights.delete(report.id);
    flight?.receive(report);
  }
}

function answerOf(report: Report, key: string): Answer | undefined {
  if (report.type === "dropped") return undefined;
  if (report.type === "failed") return { key, isFinal: true, error: report.message };
  return { key, isFinal: report.type === "done", value: report.value };
}
