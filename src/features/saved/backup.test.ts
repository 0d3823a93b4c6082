import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readBoard } from "../board/board-jobs.ts";
import { readBackup, writeBackup } from "./backup.ts";
import { readEntry } from "./record.ts";

const FROZEN = readFileSync(new URL("fixtures/backup-v1.json", import.meta.url), "utf8");
const RECORDS = JSON.parse(FROZEN).records;
const read = (content) => readBackup(new Blob([content]));

test("the frozen version 1 backup opens", async () => {
  const entries = (await read(FROZEN)).map((stored) => readEntry(1, stored));
  expect(entries.map(({ name, work }) => [name, work.kind, work.document])).toEqual([
    [
      "Nattbygge på vardagar",
      "schedule",
      {
        text: "H 2 * * 1-5",
        dialect: "jenkins",
        zone: "Europe/Stockholm",
        options: { jobName: "ops/nightly" },
      },
    ],
    [
      "Weekly backup",
      "schedule",
      {
        text: "30 4 * * 0 /usr/bin/backup --full",
        dialect: "vixie",
        zone: "America/New_York",
        options: {},
      },
    ],
    [
      "Web server",
      "board",
      {
        text: "# web server\n0 3 * * * /usr/sbin/logrotate\n*/15 * * * * /opt/sync\n",
        zone: "UTC",
        off: [],
        fileName: "crontab",
        start: 1796112000000,
      },
    ],
  ]);
});

test("a backup is written in the frozen form", () => {
  expect(writeBackup(RECORDS).map((text) => JSON.parse(text))).toEqual([JSON.parse(FROZEN)]);
});

test.each([
  ["a byte-order mark", `\uFEFF${FROZEN}`],
  ["CRLF", FROZEN.replaceAll("\n", "\r\n")],
  ["UTF-16 LE", Buffer.from(`\uFEFF${FROZEN}`, "utf16le")],
  ["UTF-16 BE", Buffer.from(`\uFEFF${FROZEN}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(FROZEN, "latin1")],
  ["no spaces", JSON.stringify(JSON.parse(FROZEN))],
])("a backup saved again with %s gives the same records", async (_form, content) => {
  expect(await read(content)).toEqual(RECORDS);
});

test.each([
  ["empty", " \n"],
  ["not a Cronglass backup", "0 3 * * * job"],
  ["not a Cronglass backup", '{"crons":[]}'],
  ["cut off or damaged", FROZEN.slice(0, 300)],
  ["newer version of Cronglass (format 2)", JSON.stringify({ ...JSON.parse(FROZEN), version: 2 })],
  ["version is missing", '{"format":"cronglass-backup","records":[]}'],
  ["list of records is missing", '{"format":"cronglass-backup","version":1}'],
  ["5 MB", FROZEN.padEnd(6_000_000)],
  ["100 levels", "[".repeat(101)],
  ["10,000 records", JSON.stringify({ ...JSON.parse(FROZEN), records: Array(10_001).fill(0) })],
])("a file is refused: %s", async (reason, content) => {
  await expect(read(content)).rejects.toThrow(reason);
});

test("brackets inside a text are not nesting", async () => {
  const records = [{ name: `\\"${"[".repeat(200)}` }];
  expect(await read(writeBackup(records)[0])).toEqual(records);
});

test.each([
  ["bytes", Array(3).fill("é".repeat(1_000_000))],
  ["records", Array(10_001).fill(0)],
])("more %s than one file may hold are split into files that import", async (_what, records) => {
  const files = writeBackup(records);
  expect(files).toHaveLength(2);
  expect((await Promise.all(files.map(read))).flat()).toEqual(records);
});

test("a damaged record that JSON cannot hold is still exported", async () => {
  const loop = { name: "loop", size: 1n };
  loop.self = loop;
  expect(await read(writeBackup([loop, undefined])[0])).toEqual([
    { name: "loop", size: "1", self: null },
    null,
  ]);
});

test.each([
  ["version is missing", { version: "one" }],
  ["newer version", { version: 2 }],
  ["content is missing", { document: null }],
  ["neither a schedule nor a board", { kind: "plan" }],
  ["text cannot be read", { document: { text: 5, zone: "UTC" } }],
  ["“Mars/Olympus”", { document: { text: "", zone: "Mars/Olympus" } }],
  ["“fcron”", { document: { text: "", zone: "UTC", dialect: "fcron" } }],
  ["options", { document: { text: "", zone: "UTC", options: { start: "soon" } } }],
  ["list of jobs", { kind: "board", document: { text: "", zone: "UTC", listed: [7] } }],
])("a record says why it cannot be opened: %s", (reason, change) => {
  const entry = readEntry(1, { ...RECORDS[0], ...change });
  expect(entry.work).toBeUndefined();
  expect(entry.problem).toContain(reason);
});

test("the job ids in a frozen version 1 board still name the same jobs", async () => {
  const frozen = readFileSync(new URL("fixtures/backup-v1-job-ids.json", import.meta.url));
  const board = readEntry(1, (await read(frozen))[0]).work.document;
  const scheduleOf = (id) => readBoard(board).jobs.find((job) => job.id === id)?.expr;
  expect(board.off.map(scheduleOf)).toEqual(["0 15 * * *", "0 6 * * *"]);
  expect(board.after.map(({ job, needs }) => [job, needs].map(scheduleOf))).toEqual([
    ["0 4 * * 1", "0 3 * * *"],
  ]);
});
