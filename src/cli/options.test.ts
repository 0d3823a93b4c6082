import { expect, test } from "vitest";
import { readOptions } from "./options.ts";

test.each([
  [[], { port: 4317, help: false }],
  [["--port", "8080"], { port: 8080, help: false }],
  [["--port=65535"], { port: 65535, help: false }],
  [["--"], { port: 4317, help: false }],
  [["--port", "0"], { port: 0, help: false }],
  [["--help"], { port: 4317, help: true }],
  [["-h"], { port: 4317, help: true }],
])("reads %j", (args, options) => {
  expect(readOptions(args)).toEqual(options);
});

test.each(["abc", "-1", "65536", "80.5", "1e3", "0x50", " "])("refuses port %j", (port) => {
  expect(() => readOptions(["--port", port])).toThrow(
    `Port "${port}" is not a whole number from 0 to 65535.`,
  );
});

test.each(["--port", "--port="])("asks for the number missing after %s", (arg) => {
  expect(() => readOptions([arg])).toThrow("--port needs a number");
});

test.each(["--host", "-x", "8080"])("names the unknown argument %s and shows the usage", (arg) => {
  expect(() => readOptions([arg])).toThrow(`Unknown argument "${arg}".\n\nUsage: cronglass`);
});
