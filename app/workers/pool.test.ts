import { expect, test } from "vitest";
import { Pool } from "./pool.ts";

function setUp(size = 2) {
  const workers = [];
  const pool = new Pool(() => {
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
  }, size);
  const open = () => {
    const answers = [];
    const channel = pool.open((answer) => answers.push(answer));
    return { answers, close: channel.close, ask: (key) => channel.request({ key, name: "job", input: key }) };
  };
  return { workers, open };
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

test("a worker that crashes is reported and replaced, and its failure is not cached", () => {
  const { workers, open } = setUp(1);
  const { ask, answers } = open();
  ask("a");
  workers[0].onerror({ message: "out of memory" });
  expect(answers).toEqual([{ key: "a", isFinal: true, error: "A worker stopped: out of memory." }]);
  expect(workers[0].isStopped).toBe(true);
  ask("a");
  workers[1].reply("done", 1);
  expect(answers.at(-1).value).toBe(1);
});
