import { expect, test } from "vitest";
import { readBoard as checkBoard } from "../saved/documents.ts";
import { newBoard } from "./board-document.ts";
import { readBoardLink, withCommands, withoutCommands, writeBoardLink } from "./board-link.ts";
import { withDependency } from "./job-order.ts";

const BOARD = {
  ...newBoard("0 2 * * * dump --key=s3cret\n5 2 * * * report\n", "UTC"),
  after: [
    { job: "report#1", needs: "dump --key=s3cret#1" },
    { job: "report#1", needs: "removed --key=0ld#1" },
  ],
};

test("an order survives a link, without its commands", async () => {
  const { board } = await readBoardLink(await writeBoardLink(withoutCommands(BOARD)));
  expect(board.after).toEqual([{ job: "#2", needs: "#1" }]);
  expect(JSON.stringify(board)).not.toMatch(/key|report/);
});

test("a link with the file names no job that has left the file", () => {
  const shared = withCommands({ ...BOARD, off: ["removed --key=0ld#1", "report#1"] });
  expect(shared).toMatchObject({ after: [BOARD.after[0]], off: ["report#1"] });
});

test("a stored order is read back, and a damaged one refused", () => {
  expect(checkBoard(JSON.parse(JSON.stringify(BOARD))).after).toEqual(BOARD.after);
  expect(() => checkBoard({ ...BOARD, after: [{ job: 1 }] })).toThrow("order of jobs");
});

test("a cycle is refused by name", () => {
  expect(
    withDependency(BOARD, { job: "dump --key=s3cret#1", needs: "report#1" }).refusal,
  ).toContain("“dump --key=s3cret” runs after “report”, which runs after “dump --key=s3cret”");
});
