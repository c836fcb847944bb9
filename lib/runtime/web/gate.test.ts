import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Gate } from "./gate";

const LIMITS = { atOnce: 1, mostWaiting: 2, backlogMs: 1_000, longestWaitMs: 5_000 };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("a burst is served in order, and a place that is given back twice admits one", async () => {
  const gate = new Gate(LIMITS);
  const leave = await gate.enter();
  const [second, third] = [gate.enter(), gate.enter()];
  leave();
  leave();
  expect(gate.waiting).toBe(1);
  (await second)();
  expect(await third).toBeTypeOf("function");
});

test("a full line turns the next one away", async () => {
  const gate = new Gate(LIMITS);
  for (let caller = 0; caller < 3; caller++) void gate.enter();
  expect([await gate.enter(), gate.waiting]).toEqual([null, 2]);
});

test("a line that does not move turns newcomers away, and in the end those in it", async () => {
  const gate = new Gate(LIMITS);
  const leave = await gate.enter();
  const waiter = gate.enter();
  vi.advanceTimersByTime(1_001);
  expect([await gate.enter(), gate.waiting]).toEqual([null, 1]);
  vi.advanceTimersByTime(4_000);
  expect([await waiter, gate.waiting]).toEqual([null, 0]);
  leave();
  expect(await gate.enter()).toBeTypeOf("function");
});
