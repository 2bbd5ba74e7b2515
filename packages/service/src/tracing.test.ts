import { AsyncLocalStorage } from "node:async_hooks";
import { tracingChannel } from "node:diagnostics_channel";
import { expect, onTestFinished, test } from "vitest";
import { service } from "./index";

const channel = tracingChannel("bylaw.service");

function listen() {
  const events = [];
  const handlers = {
    start: ({ name, input }) => events.push(["start", name, input]),
    error: ({ name, error }) => events.push(["error", name, error.message]),
    asyncEnd: ({ name, result }) => events.push(["end", name, result?.status]),
  };
  channel.subscribe(handlers);
  onTestFinished(() => channel.unsubscribe(handlers));
  return events;
}

test("each run is published with its outcome, nested ones inside their caller", async () => {
  const events = listen();
  const inner = service().define("x.inner", ({ fail }) => fail("no"));
  await service()
    .define("x.outer", () => inner.run(2))
    .run(1);
  expect(events).toEqual([
    ["start", "x.outer", 1],
    ["start", "x.inner", 2],
    ["end", "x.inner", "no"],
    ["end", "x.outer", "no"],
  ]);
});

test("an unexpected error is published, and still rejects", async () => {
  const events = listen();
  const broken = service().define("x.y", () => Promise.reject(new Error("boom")));
  await expect(broken.run()).rejects.toThrow("boom");
  expect(events[1]).toEqual(["error", "x.y", "boom"]);
});

test("a store bound to the channel holds through the run, as a tracer's span must", async () => {
  const spans = new AsyncLocalStorage();
  channel.start.bindStore(spans, ({ name }) => `span of ${name}`);
  onTestFinished(() => channel.start.unbindStore(spans));
  const read = service().define("x.y", () => Promise.resolve().then(() => spans.getStore()));
  expect(await read.call()).toBe("span of x.y");
});
