import type { Heartbeat, Order, Report, RunOrder } from "./protocol.ts";

export interface CrewWorker {
  postMessage(order: Order): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<Report | Heartbeat>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

interface Flight {
  readonly order: RunOrder;
  receive(report: Report): void;
}

interface Member {
  readonly worker: CrewWorker;
  readonly flights: Map<number, Flight>;
  /** Seconds since it last spoke, or was given work after a rest. */
  silence: number;
}

/** A worker that has jobs and says nothing for this many seconds has hung. One at work speaks every second. */
export const HUNG = 15;
/** A worker without jobs is let go after this many seconds, and its memory with it. */
export const IDLE = 120;

/** Workers that are hired on demand, and replaced when they crash or hang. */
export class Crew {
  private readonly members = new Set<Member>();
  /** The jobs of a lost worker run again one by one, in a worker apart, so that only the one to blame fails. */
  private readonly suspects = new Map<number, Flight>();
  private quarantine?: Member;
  private watch?: ReturnType<typeof setInterval>;
  private readonly spawn: () => CrewWorker;
  private readonly size: number;
  private readonly onLoss: (cause: string) => void;

  constructor(spawn: () => CrewWorker, size: number, onLoss: (cause: string) => void) {
    this.spawn = spawn;
    this.size = size;
    this.onLoss = onLoss;
  }

  /** `receive` gets any drafts, and then one report that ends the job. */
  run(order: RunOrder, receive: Flight["receive"]): void {
    this.launch({ order, receive }, () => this.leastBusy());
  }

  /** Starts two workers before there is work for them. If the browser will not, the first job says so. */
  warmUp(): void {
    try {
      while (this.members.size < Math.min(2, this.size)) this.hire();
    } catch {
      return;
    }
  }

  cancel(id: number, now: boolean): void {
    const waiting = this.suspects.get(id);
    if (this.suspects.delete(id)) waiting?.receive({ type: "dropped", id });
    for (const { worker, flights } of this.members)
      if (flights.has(id)) worker.postMessage({ type: "cancel", id, now });
  }

  private launch(flight: Flight, choose: () => Member): void {
    const { id } = flight.order;
    try {
      const member = choose();
      member.worker.postMessage(flight.order);
      if (member.flights.size === 0) member.silence = 0;
      member.flights.set(id, flight);
    } catch (error) {
      flight.receive({
        type: "failed",
        id,
        message: `The browser would not start a worker (${String(error)}).`,
      });
    }
  }

  private leastBusy(): Member {
    const all = [...this.members].filter((member) => member !== this.quarantine);
    const [least] = all.sort((a, b) => a.flights.size - b.flights.size);
    return least && (least.flights.size === 0 || all.length >= this.size) ? least : this.hire();
  }

  private hire(): Member {
    const member: Member = { worker: this.spawn(), flights: new Map(), silence: 0 };
    member.worker.onmessage = ({ data }) => {
      member.silence = 0;
      if (data.type === "alive") return;
      const flight = member.flights.get(data.id);
      if (data.type !== "draft") member.flights.delete(data.id);
      flight?.receive(data);
      this.retry();
    };
    member.worker.onerror = ({ message }) => this.lose(member, message || "its script could not be loaded");
    this.members.add(member);
    // Ticks are counted, not time, so a computer that slept blames no worker.
    this.watch ??= setInterval(() => this.inspect(), 1000);
    return member;
  }

  private inspect(): void {
    for (const member of [...this.members]) {
      member.silence++;
      if (member.flights.size === 0 && member.silence > IDLE) this.dismiss(member);
      else if (member.flights.size > 0 && member.silence > HUNG)
        this.lose(member, `it gave no answer for ${HUNG} seconds`);
    }
  }

  private dismiss(member: Member): void {
    member.worker.terminate();
    member.worker.onmessage = member.worker.onerror = null;
    this.members.delete(member);
    if (member === this.quarantine) this.quarantine = undefined;
    if (this.members.size === 0) this.watch = void clearInterval(this.watch);
  }

  private lose(member: Member, cause: string): void {
    const wasAlone = member === this.quarantine;
    this.dismiss(member);
    this.onLoss(cause);
    for (const [id, flight] of member.flights) {
      if (wasAlone) flight.receive({ type: "failed", id, message: `A worker stopped: ${cause}.` });
      else this.suspects.set(id, flight);
    }
    this.retry();
  }

  private retry(): void {
    for (const [id, flight] of this.suspects) {
      if (this.quarantine?.flights.size) return;
      this.suspects.delete(id);
      this.launch(flight, () => (this.quarantine ??= this.hire()));
    }
  }
}
