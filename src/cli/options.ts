import { parseArgs } from "node:util";
import { CommandError } from "./command-error.ts";

// Fixed, because the browser keeps saved data per port.
const DEFAULT_PORT = 4317;
const MAX_PORT = 65535;

export const USAGE = `Usage: cronglass [--port N]

Serves the Cronglass editor to this computer only.

  --port N    port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)
  -h, --help  show this help`;

export interface Options {
  port: number;
  help: boolean;
}

export function readOptions(args: string[]): Options {
  // Not strict: Node's own messages for bad arguments are written for programmers.
  const { tokens } = parseArgs({
    args,
    options: { port: { type: "string" }, help: { type: "boolean", short: "h" } },
    strict: false,
    tokens: true,
  });

  const options = { port: DEFAULT_PORT, help: false };
  for (const token of tokens) {
    if (token.kind === "option-terminator") continue;
    if (token.kind === "option" && token.name === "port") options.port = readPort(token.value);
    else if (token.kind === "option" && token.name === "help") options.help = true;
    else throw new CommandError(`Unknown argument "${args[token.index]}".\n\n${USAGE}`);
  }
  return options;
}

function readPort(text: string | undefined): number {
  if (!text) throw new CommandError("--port needs a number, as in --port 8080.");
  if (!/^\d+$/.test(text) || Number(text) > MAX_PORT) {
    throw new CommandError(`Port "${text}" is not a whole number from 0 to ${MAX_PORT}.`);
  }
  return Number(text);
}
