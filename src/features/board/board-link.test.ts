import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { newBoard } from "./board-document.ts";
import { readBoard } from "./board-jobs.ts";
import { readBoardLink, withoutCommands, writeBoardLink } from "./board-link.ts";

// Frozen: this link must open in every release.
const VERSION_1 =
  "#b=eJxdjrsOgkAURH-FjJ3ZhIcUuJ2FX6AdoUC4xA2wl-xeDEr4dwOFRme6Sc7JzBCaBBpQeLElaJxHxwOFF-GqvXPXQ8FL6QQ6zqI0SbNoi0JnvFANnc-gaXDQOERBEuzXQqE2ZUfV6n6YyRAUeBDD1kPPy6I-UBQcNyb-YdrxRs6SkP8-O3lThldunwwFW/br5mhgJ3/yQoGbBjrHLkaxvAEAGEX0&v=1";
const CRONTAB =
  "TOKEN=hunter2\n# Payroll export\n30 2 * * * /bin/pay --key=s3cret\n61 * * * * /bin/leak\n0 9 * * 1 /bin/report\n";

const linkOf = (content: string) =>
  `#b=${deflateSync(content).toString("base64").replaceAll("+", "-")}&v=1`;

test("a version 1 link opens", async () => {
  expect(await readBoardLink(VERSION_1)).toMatchObject({
    board: {
      zone: "Europe/Stockholm",
      off: ["#1"],
      listed: [
        { expr: "30 2 * * *", dialect: "vixie" },
        { expr: "0 9 * * 1", dialect: "kubernetes", zone: "Asia/Tokyo", name: "report" },
      ],
    },
  });
});

test("a link with commands gives the same board back", async () => {
  const board = {
    ...newBoard(`${CRONTAB}# åäö 日本\r\n`, "Asia/Tokyo", "cron"),
    off: ["/bin/report#1"],
  };
  expect(await readBoardLink(await writeBoardLink(board))).toEqual({ board });
});

test("without commands, nothing but the schedules is left", () => {
  const shared = withoutCommands({
    ...newBoard(CRONTAB, "UTC", "payroll.cron"),
    off: ["/bin/report#1"],
  });
  expect(JSON.stringify(shared)).not.toMatch(/hunter2|payroll|s3cret|bin|leak|report/i);
  expect(readBoard(shared).jobs.map(({ id, expr }) => [expr, shared.off.includes(id)])).toEqual([
    ["30 2 * * *", false],
    ["0 9 * * 1", true],
  ]);
});

test.each([
  ["unpacks too large", linkOf(" ".repeat(20_000_000)), "limit of 1 MB"],
  ["is cut off", VERSION_1.slice(0, 60), "cut off"],
  ["holds no board", linkOf("null"), "garbled"],
  ["is of a later version", VERSION_1.replace("&v=1", "&v=2"), "format is unknown"],
])("a link that %s is refused", async (_, link, reason) => {
  expect(await readBoardLink(link)).toEqual({ damage: expect.stringContaining(reason) });
});

test("no link is made that could not be opened", async () => {
  await expect(writeBoardLink(newBoard("#".repeat(1_000_001), "UTC"))).rejects.toThrow("1 MB");
});
