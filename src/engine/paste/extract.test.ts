import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { extract } from "./index.ts";
import { decodeFile, isReplaceable, readPaste, replaceSchedules } from "./read-paste.ts";

const samples = ["pastes", "more-pastes"].flatMap((name) =>
  readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line)),
);

const utf16 = (text) => Buffer.from(text, "utf16le");
const WINDOWS = { "“": "\x93", "”": "\x94", "–": "\x96" };
const crlf = (text) => text.replace(/\r?\n/g, "\r\n");
const FORMS = {
  BOM: (text) => `\ufeff${text}`,
  "UTF-16": (text) => decodeFile(utf16(`\ufeff${crlf(text)}`)),
  "UTF-16 without a mark": (text) => decodeFile(utf16(text)),
  "UTF-16, big-endian": (text) => decodeFile(utf16(text).swap16()),
  "Windows-1252": (text) =>
    decodeFile(
      Buffer.from(
        text.replace(/[“”–]/g, (char) => WINDOWS[char]),
        "latin1",
      ),
    ),
  CRLF: crlf,
  CR: (text) => text.replace(/\r?\n/g, "\r"),
  "tabs for indentation": (text) =>
    text.replace(/^(?: {2})+/gm, (blanks) => "\t".repeat(blanks.length / 2)),
  "blank lines": (text) => `\n\n${text.replace(/(?<!\\)\n/g, "\n\n")}\n`,
  "trailing blanks": (text) => text.replace(/(?<![\\\r])\n/g, "  \n"),
  indented: (text) => text.replace(/^/gm, "    "),
  "shell prompts": (text) => `me@box:~/app$ cat file\n${text}\nme@box:~/app$ `,
  "Markdown fence": (text) => `Here it is:\n\n\`\`\`text\n${text}\n\`\`\`\nThanks!`,
  "smart quotes": (text) => text.replace(/"([^"\n]*)"/g, "“$1”").replace(/'([^'\n]*)'/g, "‘$1’"),
  "non-breaking spaces": (text) => text.replaceAll(" ", "\u00a0"),
};

function expectJobs(text, jobs) {
  const found = extract(text).jobs.map(({ expr, dialect, zone }, index) => ({
    expr,
    zone,
    dialect: jobs[index]?.dialect && dialect,
  }));
  expect(found).toEqual(jobs);
}

describe.each(samples)("$name", ({ text, jobs, errorLines = [] }) => {
  test("gives its jobs, and an error for each bad line", () => {
    expectJobs(text, jobs);
    const errors = extract(text).errors.filter(({ severity }) => severity === "error");
    expect(errors.map(({ line }) => line)).toEqual(errorLines);
  });

  test.each(Object.keys(FORMS))("gives the same jobs with %s", (form) => {
    expectJobs(FORMS[form](text.replace("\ufeff", "")), jobs);
  });

  test("gives the same jobs once each schedule is written back", () => {
    const edits = readPaste(text)
      .jobs.filter(isReplaceable)
      .map((job) => ({ job, expr: job.expr }));
    expectJobs(replaceSchedules(text, edits), jobs);
  });
});

test("never throws, and every range lies in the text", () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary", maxLength: 6 }),
    fc
      .tuple(fc.constantFrom(...samples), fc.nat(200), fc.nat(300))
      .map(([{ text }, from, length]) => text.slice(from, from + length)),
  );
  const property = fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
    const text = pieces.join("");
    const { jobs, problems } = readPaste(text);
    for (const { from, to } of [...jobs.map(({ range }) => range), ...problems])
      expect(from >= 0 && from <= to && to <= text.length).toBe(true);
  });
  fc.assert(property, { seed: 6, numRuns: 2_000 });
}, 60_000);
