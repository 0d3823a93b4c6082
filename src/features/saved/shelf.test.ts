import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { openDB } from "idb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { readBackup, writeBackup } from "./backup.ts";
import { explainFailure } from "./failure.ts";
import { newRecord } from "./record.ts";
import {
  duplicate,
  listEntries,
  merge,
  putBack,
  remove,
  rename,
  saveNew,
  update,
} from "./shelf.ts";

const work = (text) => ({
  kind: "schedule",
  document: { text, dialect: "vixie", zone: "UTC", options: {} },
});
const listed = async () =>
  (await listEntries()).map(({ name, work }) => `${name}: ${work?.document.text}`).sort();
const backUp = async () =>
  readBackup(new Blob(writeBackup((await listEntries()).map(({ stored }) => stored))));

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));
afterEach(() => void vi.restoreAllMocks());

test("two tabs that update one record at once keep both", async () => {
  const seen = await saveNew("Job", work("@daily"));
  const results = await Promise.all([update(seen, work("@hourly")), update(seen, work("@weekly"))]);
  expect(results.map(({ keptBoth }) => keptBoth)).toEqual([false, true]);
  expect(await listed()).toEqual(["Job (copy): @weekly", "Job: @hourly"]);
});

test("a rename in one tab and an update in another both hold", async () => {
  const seen = await saveNew("Job", work("@daily"));
  await Promise.all([update(seen, work("@hourly")), rename(seen, "Sync")]);
  expect(await listed()).toEqual(["Sync: @hourly"]);
});

test("two renames keep both names", async () => {
  const seen = await saveNew("Job", work("@daily"));
  await Promise.all([rename(seen, "A"), rename(seen, "B")]);
  expect(await listed()).toEqual(["A: @daily", "B: @daily"]);
});

test("a record that changed since it was seen is not deleted", async () => {
  const seen = await saveNew("Job", work("@daily"));
  await update(seen, work("@hourly"));
  await expect(remove(seen)).rejects.toThrow("another tab");
  expect(await listed()).toEqual(["Job: @hourly"]);
});

test("an update of a deleted record, and the undo of the deletion, both hold", async () => {
  const seen = await saveNew("Job", work("@daily"));
  await remove(seen);
  expect(await listed()).toEqual([]);
  await update(seen, work("@hourly"));
  await putBack(seen);
  expect(await listed()).toEqual(["Job: @daily", "Job: @hourly"]);
});

test("copies get names of their own", async () => {
  await duplicate(await duplicate(await saveNew("Job", work("@daily"))));
  expect(await listed()).toEqual(["Job (copy 2): @daily", "Job (copy): @daily", "Job: @daily"]);
});

test("an import keeps newer work, and a second import adds nothing", async () => {
  const seen = await saveNew("Job", work("@daily"));
  await merge([null, { version: 2, name: "Later" }]);
  const backup = await backUp();
  await update(seen, work("@hourly"));
  expect(await merge(backup)).toHaveLength(1);
  expect(await merge(backup)).toHaveLength(0);
  expect(await listed()).toEqual([
    "Job: @daily",
    "Job: @hourly",
    "Later: undefined",
    "Unnamed: undefined",
  ]);
});

test("unknown keys survive a rename and a backup", async () => {
  const record = newRecord("Job", work("@daily"));
  const extended = { tags: ["ops"], document: { ...record.document, note: "keep" } };
  const [entry] = await merge([{ ...record, ...extended }]);
  await rename(entry, "Sync");
  expect(await backUp()).toMatchObject([{ name: "Sync", ...extended }]);
});

test("storage that fills up during an import keeps none of it, and all that it had", async () => {
  await saveNew("Job", work("@daily"));
  const { add } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, "add").mockImplementation(function (record) {
    if (record.name === "B") throw new DOMException("", "QuotaExceededError");
    return add.call(this, record);
  });
  const incoming = ["A", "B"].map((name) => newRecord(name, work("@hourly")));
  expect(await merge(incoming).catch(explainFailure)).toContain("storage is full");
  expect(await listed()).toEqual(["Job: @daily"]);
});

test("work too large for a backup is not saved", async () => {
  await expect(saveNew("Big", work("x".repeat(6_000_000)))).rejects.toThrow("5 MB");
});

test("a database of a newer release is named as such", async () => {
  (await openDB("cronglass", 2)).close();
  expect(await listEntries().catch(explainFailure)).toContain("newer version");
});
