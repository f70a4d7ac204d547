import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Crew, HUNG, IDLE } from "./crew.ts";
import { Pool } from "./pool.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(size = 2) {
  const [workers, losses] = [[], []];
  const spawn = () => {
    const worker = {
      orders: [],
      postMessage: (order) => worker.orders.push(order),
      terminate: () => (worker.isStopped = true),
      runs: () => worker.orders.filter(({ type }) => type === "run"),
      reply: (type, value) =>
        worker.onmessage({ data: { type, id: worker.runs().at(-1).id, value, message: value } }),
    };
    workers.push(worker);
    return worker;
  };
  const pool = new Pool(new Crew(spawn, size, (cause) => losses.push(cause)));
  const open = () => {
    const answers = [];
    const channel = pool.open((answer) => answers.push(answer));
    return { answers, close: channel.close, ask: (key) => channel.request({ key, name: "job", input: key }) };
  };
  return { workers, losses, open };
}

test("the newest request wins, and those between are never run", () => {
  const { workers, open } = setUp();
  const { ask, answers } = open();
  ["a", "b", "c"].forEach(ask);
  expect(workers[0].orders.map(({ type }) => type)).toEqual(["run", "cancel"]);
  workers[0].reply("dropped");
  workers[0].reply("done", 3);
  expect(workers[0].runs().map(({ input }) => input)).toEqual(["a", "c"]);
  expect(answers).toEqual([{ key: "c", isFinal: true, value: 3 }]);
});

test("a result is cached for every channel, and a stale one never follows it", () => {
  const { workers, open } = setUp();
  open().ask("a");
  workers[0].reply("done", 1);
  const { ask, answers } = open();
  ask("b");
  ask("a");
  workers[0].reply("done", 2);
  expect(answers).toEqual([{ key: "a", isFinal: true, value: 1 }]);
  expect(workers[0].runs()).toHaveLength(2);
});

test("a request that comes back after it was cancelled is run again", () => {
  const { workers, open } = setUp();
  const { ask, answers } = open();
  ["a", "b", "a"].forEach(ask);
  workers[0].reply("draft", 0);
  workers[0].reply("dropped");
  workers[0].reply("done", 1);
  expect(answers.map(({ value, isFinal }) => [value, isFinal])).toEqual([
    [0, false],
    [1, true],
  ]);
});

test("a closed channel hears nothing more", () => {
  const { workers, open } = setUp();
  const { ask, close, answers } = open();
  ask("a");
  close();
  expect(workers[0].orders.at(-1)).toMatchObject({ type: "cancel", now: true });
  workers[0].reply("done", 1);
  expect(answers).toEqual([]);
});

test("work is spread over no more workers than the pool may have", () => {
  const { workers, open } = setUp(3);
  for (const key of "abcdef") open().ask(key);
  expect(workers.map((worker) => worker.runs().length)).toEqual([2, 2, 2]);
});

test("a crash is reported, and fails only the job that crashes again by itself", () => {
  const { workers, losses, open } = setUp(1);
  const [guilty, innocent] = [open(), open()];
  guilty.ask("a");
  innocent.ask("b");
  workers[0].onerror({ message: "out of memory" });
  expect([workers[0].isStopped, losses, guilty.answers]).toEqual([true, ["out of memory"], []]);
  expect(workers[1].runs()).toHaveLength(1);
  workers[1].onerror({ message: "out of memory" });
  workers[2].reply("done", 2);
  expect(guilty.answers).toEqual([{ key: "a", isFinal: true, error: "A worker stopped: out of memory." }]);
  expect(innocent.answers).toEqual([{ key: "b", isFinal: true, value: 2 }]);

  // The failure is not cached.
  guilty.ask("a");
  workers[3].reply("done", 1);
  expect(guilty.answers.at(-1).value).toBe(1);
});

test("a job that waits for its second try gives way to a newer request", () => {
  const { workers, open } = setUp(1);
  const [first, second] = [open(), open()];
  first.ask("a");
  second.ask("b");
  workers[0].onerror({});
  second.ask("c");
  workers[1].reply("done", 1);
  expect(workers.map((worker) => worker.runs().map(({ input }) => input))).toEqual([
    ["a", "b"],
    ["a"],
    ["c"],
  ]);
});

test("a silent worker is replaced, but not a slow one that still speaks", () => {
  const { workers, losses, open } = setUp(1);
  const { ask, answers } = open();
  ask("a");
  for (let beats = 0; beats < 3; beats++) {
    vi.advanceTimersByTime(1000 * HUNG);
    workers[0].onmessage({ data: { type: "alive" } });
  }
  expect(losses).toEqual([]);
  vi.advanceTimersByTime(1000 * (HUNG + 1));
  expect([workers[0].isStopped, losses]).toEqual([true, ["it gave no answer for 15 seconds"]]);
  workers[1].reply("done", 1);
  expect(answers.at(-1).value).toBe(1);
});

test("an idle worker is let go quietly, and a long rest is not taken for a hang", () => {
  const { workers, losses, open } = setUp(1);
  const { ask } = open();
  for (const key of "ab") {
    ask(key);
    vi.advanceTimersByTime(2000);
    workers[0].reply("done", 1);
    vi.advanceTimersByTime(1000 * IDLE);
  }
  expect(workers[0].isStopped).toBeUndefined();
  vi.advanceTimersByTime(1000);
  expect([workers[0].isStopped, losses, vi.getTimerCount()]).toEqual([true, [], 0]);
});
