import { expect, test } from "vitest";
import { newBoard } from "./board-document.ts";
import { withJob, withSchedules } from "./board-edits.ts";
import { readBoard } from "./board-jobs.ts";
import { clockSummaryOf } from "./clock-summary.ts";
import { crowdingOf } from "./crowding.ts";
import { isValid, rowsOf } from "./rows.ts";
import { staggerOf } from "./stagger.ts";
import type { Work } from "../../ui/use-sliced.ts";

const NOW = Date.parse("2027-03-05T12:00:00Z");

function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

const boardOf = (...lines: string[]) => newBoard(`${lines.join("\n")}\n`, "America/New_York");
const rowsIn = (board: ReturnType<typeof boardOf>) => finish(rowsOf(readBoard(board), NOW, {}));
const jobsIn = (...lines: string[]) => rowsIn(boardOf(...lines)).filter(isValid);

test("a bad line stands between its neighbours", () => {
  const rows = rowsIn(boardOf("0 1 * * * /a", "61 1 * * * /b", "0 3 * * * /c"));
  expect(rows.map(({ line, errors }) => [line, errors.length])).toEqual([
    [1, 0],
    [2, 1],
    [3, 0],
  ]);
});

test("an edit changes one of two jobs with the same command, and no id", () => {
  const board = boardOf("# keep", "0 1 * * *\t/a # too", "0 2 * * *\t/a # too");
  const ids = readBoard(board).jobs.map(({ id }) => id);
  const edited = { ...board, ...withSchedules(board, new Map([[ids[1]!, "5 4 * * 1"]])) };
  expect(edited.text).toBe("# keep\n0 1 * * *\t/a # too\n5 4 * * 1\t/a # too\n");
  expect(readBoard(edited).jobs.map(({ id }) => id)).toEqual(ids);
});

test("a new job takes the crontab's user column and line ending", () => {
  const board = newBoard("# /etc/crontab\r\n0 1 * * * root /a", "UTC");
  expect(withJob(board, "0 2 * * *", "/b")).toEqual({
    text: `${board.text}\r\n0 2 * * * root /b\r\n`,
  });
  expect(withJob(board, "0 24 * * *", "/b")).toEqual({ refusal: expect.stringContaining("24") });
});

test("crowds are the sets of jobs that start together, largest first", () => {
  const { crowds } = finish(
    crowdingOf(jobsIn("0 * * * * /a", "0 3 * * * /b", "0 3 * * 1 /c", "7 3 * * * /d"), NOW),
  );
  expect(
    crowds.map(({ at, times, rows }) => [at, times, rows.map(({ title }) => title).join()]),
  ).toEqual([
    [Date.parse("2027-03-08T03:00-05:00"), 1, "/a,/b,/c"],
    [Date.parse("2027-03-06T03:00-05:00"), 6, "/a,/b"],
  ]);
});

test("a stagger reaches the peak that it promises, and changes only minutes", () => {
  const board = boardOf(
    "*/15 * * * * /a",
    "0 3 * * * /b",
    "0 3 * * 1 /c",
    "0,30 3 * * * /d",
    "* * * * * /e",
  );
  const stagger = finish(staggerOf(finish(crowdingOf(rowsIn(board).filter(isValid), NOW))))!;
  expect(stagger).toMatchObject({ peakBefore: 5, peakAfter: 2 });
  const after = {
    ...board,
    ...withSchedules(board, new Map(stagger.moves.map(({ row, expr }) => [row.id, expr]))),
  };
  expect(after.text.replace(/^\S+/gm, "")).toBe(board.text.replace(/^\S+/gm, ""));
  const { load, minutes } = finish(crowdingOf(rowsIn(after).filter(isValid), NOW));
  expect(Math.max(...load)).toBe(2);
  expect([...minutes.values()].map(({ length }) => length)).toEqual([672, 7, 1, 14, 10_080]);
});

test("no stagger is offered when nothing can move", () => {
  expect(
    finish(staggerOf(finish(crowdingOf(jobsIn("* * * * * /a", "0 3 * * * /b"), NOW)))),
  ).toBeUndefined();
});

test("a stagger leaves a job whose clock-change rule hangs on its star", () => {
  const { moves } = finish(
    staggerOf(finish(crowdingOf(jobsIn("0 2 * * * /a", "*/15 2 * * * /b"), NOW))),
  )!;
  expect(moves.map(({ row }) => row.title)).toEqual(["/a"]);
});

test("the clock summary names only the disturbed jobs", () => {
  const { transition, fates } = finish(
    clockSummaryOf(
      jobsIn("30 2 * * * /a", "*/5 * * * * /b", "0 9 * * * /c"),
      "America/New_York",
      NOW,
    ),
  )!;
  expect(transition.at * 1000).toBe(Date.parse("2027-03-14T07:00Z"));
  expect([...fates].map(([fate, rows]) => [fate, rows.map(({ title }) => title)])).toEqual([
    ["moved", ["/a"]],
  ]);
});
