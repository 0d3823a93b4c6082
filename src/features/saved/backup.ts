import { decodeFile } from "../../engine/paste/decode-file.ts";
import { MAX_NESTING, MAX_PASTE_BYTES } from "../../engine/paste/limits.ts";
import { Refusal } from "./failure.ts";
import { isNestedDeeper, isObject, toJson } from "./json.ts";

const FORMAT = "cronglass-backup";
const VERSION = 1;
const MAX_RECORDS = 10_000;
const OPENING = `{"format":"${FORMAT}","version":${VERSION},"records":[\n`;
const SEPARATOR = ",\n";
const CLOSING = "\n]}\n";
const ROOM = MAX_PASTE_BYTES - OPENING.length - CLOSING.length;

function roomTaken(json: string): number {
  return new TextEncoder().encode(json).length + SEPARATOR.length;
}

/** Nothing is saved that a backup could not bring back. */
export function checkFitsBackup(json: string): void {
  if (roomTaken(json) > ROOM)
    throw new Refusal("This is over the limit of 5 MB, so it was not saved.");
}

/** The text of one file, or of several when one would be too large to import. A record is a line. */
export function writeBackup(records: readonly unknown[]): string[] {
  const files: string[][] = [];
  let room = 0;
  for (const json of records.map(toJson)) {
    const size = roomTaken(json);
    if (size > room || files.at(-1)?.length === MAX_RECORDS) {
      files.push([]);
      room = ROOM;
    }
    files.at(-1)?.push(json);
    room -= size;
  }
  return files.map((lines) => OPENING + lines.join(SEPARATOR) + CLOSING);
}

/** The file's records, sound or not. Throws a `Refusal` if the file as a whole cannot be used. */
export async function readBackup(file: Blob): Promise<unknown[]> {
  if (file.size > MAX_PASTE_BYTES) throw new Refusal("It is over the limit of 5 MB.");
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal("The browser could not read it. Choose it again.");
  });
  const backup = parse(decodeFile(bytes));
  if (!isObject(backup) || backup.format !== FORMAT) throw notBackup();
  const { version, records } = backup;
  if (typeof version === "number" && version > VERSION) {
    throw new Refusal(
      `It comes from a newer version of Cronglass (format ${version}). Reload the page to update.`,
    );
  }
  if (version !== VERSION) throw new Refusal("It is damaged: its version is missing or unknown.");
  if (!Array.isArray(records)) throw new Refusal("It is damaged: its list of records is missing.");
  if (records.length > MAX_RECORDS) throw new Refusal("It is over the limit of 10,000 records.");
  return records;
}

function parse(text: string): unknown {
  if (text.trim() === "") throw new Refusal("It is empty.");
  if (isNestedDeeper(text, MAX_NESTING)) {
    throw new Refusal("It is over the limit of 100 levels of nesting.");
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.includes(FORMAT)) throw notBackup();
    throw new Refusal(`It is cut off or damaged (${(error as Error).message}).`);
  }
}

function notBackup(): Refusal {
  return new Refusal("It is not a Cronglass backup. Open a crontab or config file on the board.");
}
