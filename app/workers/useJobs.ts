import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { Scheme } from "../../src/index.ts";
import type { Selection } from "../state/selection.ts";
import { type Answer, type Channel, Pool, type Request } from "./pool.ts";
import type { JobInput, JobName, JobOutput } from "./protocol.ts";

const pool = new Pool(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  Math.min(6, Math.max(2, (navigator.hardwareConcurrency || 2) - 1)),
);

export interface Progress {
  /** Whether any result is still a draft, or belongs to an earlier request. */
  readonly isBusy: boolean;
  /** Whether a picture is of another problem, and not just of another frame. */
  readonly isOutdated: boolean;
  readonly errors: readonly string[];
}

export interface Results<T> extends Progress {
  /** By scheme id, the best result there is. The old one stays until a newer one comes. */
  readonly values: ReadonlyMap<string, T>;
}

/** Runs one job for each scheme in the workers. With no `input` it runs none. */
export function useJobs<Name extends JobName>(
  name: Name,
  selection: Selection,
  input: Omit<JobInput<Name>, "scheme"> | undefined,
): Results<JobOutput<Name>> {
  const [channels] = useState(() => new ChannelSet());
  const answers = useSyncExternalStore(channels.subscribe, channels.snapshot);
  const asked = input ? selection.map(({ scheme }) => scheme) : [];
  const { frame, ...problem } = { frame: undefined, ...input };
  const topic = `${name} ${JSON.stringify(problem)} `;
  const shared = `${topic}${JSON.stringify(frame)} `;
  const keyOf = (scheme: Scheme) => shared + fingerprint(scheme);

  useLayoutEffect(() => {
    channels.ask(
      new Map(asked.map((scheme) => [scheme.id, { key: keyOf(scheme), name, input: { ...input, scheme } }])),
    );
  });
  useEffect(() => () => channels.ask(new Map()), [channels]);

  // It keeps its identity while the user does something else, such as dragging the probe over these curves.
  const values = useMemo(() => {
    const known = [...answers].filter(([, { value }]) => value !== undefined);
    return new Map(known.map(([id, { value }]) => [id, value as JobOutput<Name>]));
  }, [answers]);
  const errors = asked.flatMap(({ id, name }) => {
    const error = answers.get(id)?.error;
    return error ? `${name} could not be computed. ${error}` : [];
  });
  const isBusy = asked.some(
    (scheme) => !answers.get(scheme.id)?.isFinal || answers.get(scheme.id)?.key !== keyOf(scheme),
  );
  const isOutdated = frame !== undefined && [...answers.values()].some(({ key }) => !key.startsWith(topic));
  // Answers to what is no longer asked are about to be cleared away.
  return { values, errors, isOutdated, isBusy: isBusy || answers.size > asked.length };
}

const fingerprints = new WeakMap<Scheme, string>();

function fingerprint(scheme: Scheme): string {
  const known =
    fingerprints.get(scheme) ??
    JSON.stringify([scheme.kind === "lmm" && scheme.a, scheme.explicit, scheme.implicit]);
  fingerprints.set(scheme, known);
  return known;
}

/** The channels of one component. Answers that come within one frame cause one render. */
class ChannelSet {
  private readonly open = new Map<string, { channel: Channel; key?: string }>();
  private readonly latest = new Map<string, Answer>();
  private shown: ReadonlyMap<string, Answer> = new Map();
  private notify?: () => void;
  private isScheduled = false;

  readonly snapshot = () => this.shown;

  readonly subscribe = (notify: () => void) => {
    this.notify = notify;
    return () => void (this.notify = undefined);
  };

  ask(requests: ReadonlyMap<string, Request>): void {
    for (const [id, { channel }] of this.open) {
      if (requests.has(id)) continue;
      channel.close();
      this.open.delete(id);
      this.latest.delete(id);
      this.publish();
    }
    for (const [id, request] of requests) {
      const entry = this.open.get(id) ?? { channel: pool.open((answer) => this.receive(id, answer)) };
      this.open.set(id, { channel: entry.channel, key: request.key });
      if (entry.key !== request.key) entry.channel.request(request);
    }
  }

  private receive(id: string, answer: Answer): void {
    this.latest.set(id, answer);
    this.publish();
  }

  private publish(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    // A hidden tab gets no animation frames.
    (document.hidden ? setTimeout : requestAnimationFrame)(() => {
      this.isScheduled = false;
      this.shown = new Map(this.latest);
      this.notify?.();
    });
  }
}
