import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { Scheme } from "../../src/index.ts";
import { mapCoefficients } from "../../src/schemes/coefficients.ts";
import type { Series } from "../state/selection.ts";
import { ChannelSet } from "./channels.ts";
import { Pool, type PoolWorker } from "./pool.ts";
import type { JobInput, JobOutput, Jobs } from "./protocol.ts";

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

/** The size of a pool that should use the machine, and leave a core to the page. */
export const WORKERS = Math.min(6, Math.max(2, (navigator.hardwareConcurrency || 2) - 1));

/** The page's side of a pool of workers that host the jobs `J`. */
export function clientOf<J extends Jobs>(spawn: () => PoolWorker, size: number) {
  const pool = new Pool(spawn, size);
  let runs = 0;

  /**
   * Runs one job for each scheme. Its input is the scheme, `input`, and the series' `own` if it has one. With no
   * `input` it runs none.
   */
  function useJobs<Name extends keyof J & string, Own extends object = object>(
    name: Name,
    selection: readonly (Series & { readonly own?: Own })[],
    input: Omit<JobInput<J[Name]>, "scheme" | keyof Own> | undefined,
  ): Results<JobOutput<J[Name]>> {
    const [channels] = useState(() => new ChannelSet(pool));
    const answers = useSyncExternalStore(channels.subscribe, channels.snapshot);
    const { frame, ...problem } = { frame: undefined, ...input };
    const topic = `${name} ${JSON.stringify(problem)} `;
    const asked = (input ? selection : []).map(({ scheme, own }) => ({
      scheme,
      request: {
        key: `${topic}${JSON.stringify([frame, own])} ${fingerprint(scheme)}`,
        name,
        input: { ...input, scheme, ...own },
      },
    }));

    useLayoutEffect(() => channels.ask(new Map(asked.map(({ scheme, request }) => [scheme.id, request]))));
    useEffect(() => () => channels.ask(new Map()), [channels]);

    // It keeps its identity while the user does something else, such as dragging the probe over these curves.
    const values = useMemo(() => {
      const known = [...answers].filter(([, { value }]) => value !== undefined);
      return new Map(known.map(([id, { value }]) => [id, value as JobOutput<J[Name]>]));
    }, [answers]);
    const errors = asked.flatMap(({ scheme }) => {
      const error = answers.get(scheme.id)?.error;
      return error ? `${scheme.name} could not be computed. ${error}` : [];
    });
    const isAnswered = asked.every(({ scheme, request }) => {
      const answer = answers.get(scheme.id);
      return answer?.isFinal && answer.key === request.key;
    });
    const isOutdated = frame !== undefined && [...answers.values()].some(({ key }) => !key.startsWith(topic));
    // Answers to what is no longer asked are about to be cleared away.
    return { values, errors, isOutdated, isBusy: !isAnswered || answers.size > asked.length };
  }

  /** Runs one job once. It is rejected with the job's own message. */
  function runJob<Name extends keyof J & string>(
    name: Name,
    input: JobInput<J[Name]>,
  ): Promise<JobOutput<J[Name]>> {
    return new Promise((resolve, reject) => {
      const channel = pool.open(({ isFinal, value, error }) => {
        if (error !== undefined) reject(new Error(error));
        else if (isFinal) resolve(value as JobOutput<J[Name]>);
      });
      channel.request({ key: `run ${++runs}`, name, input });
    });
  }

  return { useJobs, runJob };
}

const fingerprints = new WeakMap<Scheme, string>();

/** All of a scheme that a result can depend on. */
function fingerprint(scheme: Scheme): string {
  const known =
    fingerprints.get(scheme) ??
    JSON.stringify([scheme.id, scheme.member, mapCoefficients(scheme, (text) => text)]);
  fingerprints.set(scheme, known);
  return known;
}
