import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import { ChannelSet } from "./channels.ts";
import type { Pool } from "./pool.ts";

export interface Progress {
  /** Whether any result is still a draft, or belongs to an earlier request. */
  readonly isBusy: boolean;
  /** Whether a picture is of another problem, and not just of another frame. */
  readonly isOutdated: boolean;
  readonly errors: readonly string[];
}

export interface Results<T> extends Progress {
  /** By part, the best result there is. The old one stays until a newer one comes. */
  readonly values: ReadonlyMap<string, T>;
  /** The parts whose result, be it a draft, is for what is asked now. */
  readonly current: ReadonlySet<string>;
}

/** One job among those that share an input, such as that for one scheme. */
interface Part {
  readonly id: string;
  /** What an error calls it. */
  readonly subject: string;
  /** Equal for equal `input`. */
  readonly key: string;
  readonly input: object;
}

/** A typed array is too long for a key, so it must come with a name that tells it from others. */
export const keyOf = (input: unknown): string =>
  JSON.stringify(input, (_, value: unknown) => (ArrayBuffer.isView(value) ? undefined : value));

/** Keeps one job running for each part. With no `input` it runs none. */
export function useAnswers<T>(
  pool: Pool,
  name: string,
  parts: readonly Part[],
  input: object | undefined,
): Results<T> {
  const [channels] = useState(() => new ChannelSet(pool));
  const answers = useSyncExternalStore(channels.subscribe, channels.snapshot);
  const { frame, ...problem } = { frame: undefined, ...input };
  const topic = `${name} ${keyOf(problem)} `;
  const shared = `${topic}${JSON.stringify(frame)} `;
  const asked = (input ? parts : []).map((part) => ({
    ...part,
    request: { key: shared + part.key, name, input: { ...input, ...part.input } },
  }));

  useLayoutEffect(() => channels.ask(new Map(asked.map(({ id, request }) => [id, request]))));
  useEffect(() => () => channels.ask(new Map()), [channels]);

  // It keeps its identity while the user does something else, such as dragging the probe over these curves.
  const values = useMemo(() => {
    const known = [...answers].filter(([, { value }]) => value !== undefined);
    return new Map(known.map(([id, { value }]) => [id, value as T]));
  }, [answers]);
  const errors = asked.flatMap(({ id, subject }) => {
    const error = answers.get(id)?.error;
    return error ? `${subject} could not be computed. ${error}` : [];
  });
  const current = new Set(
    asked.filter(({ id, request }) => answers.get(id)?.key === request.key).map(({ id }) => id),
  );
  const isAnswered = asked.every(({ id }) => current.has(id) && answers.get(id)?.isFinal);
  const isOutdated = frame !== undefined && [...answers.values()].some(({ key }) => !key.startsWith(topic));
  // Answers to what is no longer asked are about to be cleared away.
  return { values, current, errors, isOutdated, isBusy: !isAnswered || answers.size > asked.length };
}
