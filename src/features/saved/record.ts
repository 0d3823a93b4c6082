import type { BoardDocument } from "../board/board-document.ts";
import type { CronDocument } from "../document/document.ts";
import { readBoard, readSchedule } from "./documents.ts";
import { Refusal } from "./failure.ts";
import { type JsonObject, isObject } from "./json.ts";

const VERSION = 1;

export type Work =
  | { readonly kind: "schedule"; readonly document: CronDocument }
  | { readonly kind: "board"; readonly document: BoardDocument };

interface Listed {
  /** Its place in this browser's storage. It is in no backup. */
  readonly key: IDBValidKey;
  readonly name: string;
  /** 0 if unknown. */
  readonly savedAt: number;
}

export interface SoundEntry extends Listed {
  /** The record as stored. Every write starts from this, so that keys unknown here survive. */
  readonly stored: JsonObject;
  readonly revision: number;
  readonly work: Work;
}

interface UnreadableEntry extends Listed {
  readonly stored: unknown;
  readonly work?: undefined;
  readonly problem: string;
}

export type Entry = SoundEntry | UnreadableEntry;

export function newRecord(name: string, { kind, document }: Work): JsonObject {
  return { version: VERSION, revision: 1, name, savedAt: new Date().toISOString(), kind, document };
}

/** Whatever is stored becomes an entry: one that cannot be opened says why. */
export function readEntry(key: IDBValidKey, value: unknown): Entry {
  const stored = isObject(value) ? value : {};
  const { name, savedAt, revision } = stored;
  const listed = {
    key,
    name: typeof name === "string" && name.trim() ? name : "Unnamed",
    savedAt: (typeof savedAt === "string" && Date.parse(savedAt)) || 0,
  };
  try {
    const work = readWork(stored);
    return { ...listed, stored, revision: typeof revision === "number" ? revision : 0, work };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...listed, stored: value, problem: error.message };
  }
}

function readWork({ version, kind, document }: JsonObject): Work {
  if (typeof version === "number" && version > VERSION) {
    throw new Refusal(
      `It was saved by a newer version of Cronglass (format ${version}). Reload the page to update.`,
    );
  }
  if (version !== VERSION) throw new Refusal("It is damaged: its version is missing or unknown.");
  if (!isObject(document)) throw new Refusal("It is damaged: its content is missing.");
  if (kind === "schedule") return { kind, document: readSchedule(document) };
  if (kind === "board") return { kind, document: readBoard(document) };
  throw new Refusal("It is damaged: it is neither a schedule nor a board.");
}
