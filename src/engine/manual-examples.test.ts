// Runs each `js` block of the manual against the source of the package's entries. A bare expression
// must be followed by a comment with its whole value, or with `throws Name: message`.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "../..");
const read = (path) => readFileSync(join(ROOT, path), "utf8");

const entries = {};
for (const [name, built] of Object.entries(JSON.parse(read("package.json")).exports)) {
  const source = built.replace(/^\.\/dist\/lib\/(.+)\.js$/, "src/$1.ts");
  if (source !== built) entries[name.replace(".", "cronglass")] = await import(join(ROOT, source));
}

const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const examples = ["README.md", ...docs.map((name) => `docs/${name}`)].flatMap((page) =>
  [...read(page).matchAll(/^```js\r?\n([^]*?)^```/gm)].map(({ 1: code, index, input }) => ({
    place: `${page}:${input.slice(0, index).split("\n").length}`,
    code,
  })),
);

function checkOf(expression, comment) {
  const actual = `expect(${expression}, ${JSON.stringify(expression)})`;
  const thrown = /^throws (\w+): (.+)$/.exec(comment);
  if (!thrown) return `${actual}.toStrictEqual(${comment});`;
  return `expect(() => ${expression}).toThrow(new ${thrown[1]}(${JSON.stringify(thrown[2])}));`;
}

function runnable(statement, comment) {
  const text = statement.getText();
  if (ts.isExpressionStatement(statement) !== (comment !== "")) {
    throw new Error(`A result must follow each bare expression, and nothing else: ${text}`);
  }
  if (comment) return checkOf(statement.expression.getText(), comment);
  if (!ts.isImportDeclaration(statement)) return text;
  const { name, namedBindings } = statement.importClause;
  const names = name ? `{ default: ${name.text} }` : namedBindings.getText();
  return `const ${names} = entries[${statement.moduleSpecifier.getText()}];`;
}

function run(code) {
  const { statements } = ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true);
  const lines = statements.map((statement, index) => {
    const after = code.slice(statement.end, statements[index + 1]?.getStart());
    return runnable(statement, after.replace(/^\s*\/\//gm, "").trim());
  });
  new Function("entries", "expect", `"use strict";\n${lines.join("\n")}`)(entries, expect);
}

test.each(examples)("the example at $place gives its results", ({ code }) => {
  expect.hasAssertions();
  run(code);
});

test("the library's page has an example of each named export", () => {
  const shown = examples.filter(({ place }) => place.startsWith("docs/library.md"));
  const code = shown.map((example) => example.code).join("");
  const names = Object.values(entries).flatMap((entry) => Object.keys(entry));
  expect(names.filter((name) => name !== "default" && !code.includes(`${name}(`))).toEqual([]);
});

test.each([
  ["1 + 1; // 3", "1 + 1"],
  ["[{ a: 1, b: 2 }];\n// [{ a: 1 }]", "to strictly equal"],
  ["1 + 1; // throws RangeError: No.", "to throw"],
  ["(1).toFixed(101); // throws RangeError: No.", "No."],
  ["1 + 1;", "A result must follow"],
  ["const sum = 1 + 1; // 3", "A result must follow"],
])("the wrong example %j fails", (code, message) => {
  expect(() => run(code)).toThrow(message);
});
