// Every change to saved work. Each is one transaction that looks at what is stored before it writes.
import { checkFitsBackup } from "./backup.ts";
import { type Records, transact } from "./database.ts";
import { Refusal } from "./failure.ts";
import { isObject, toJson } from "./json.ts";
import { type Entry, type SoundEntry, type Work, newRecord, readEntry } from "./record.ts";

export interface Revised {
  readonly entry: SoundEntry;
  /** Another tab changed the same thing first, so `entry` is a new record beside that one. */
  readonly keptBoth: boolean;
}

/** Newest first. */
export async function listEntries(): Promise<Entry[]> {
  const [keys, values] = await transact("readonly", (records) =>
    Promise.all([records.getAllKeys(), records.getAll()]),
  );
  const entries = keys.map((key, index) => readEntry(key, values[index])).reverse();
  return entries.sort((a, b) => b.savedAt - a.savedAt);
}

export function saveNew(name: string, work: Work): Promise<SoundEntry> {
  return transact("readwrite", (records) => write(records, newRecord(name, work)));
}

export function duplicate({ stored, name }: SoundEntry): Promise<SoundEntry> {
  return transact("readwrite", (records) => addCopy(records, stored, name));
}

export function rename(seen: SoundEntry, name: string): Promise<Revised> {
  return revise(seen, "name", name);
}

export function update(seen: SoundEntry, work: Work): Promise<Revised> {
  return revise(seen, "document", work.document);
}

export function remove(seen: Entry): Promise<void> {
  return transact("readwrite", async (records) => {
    const current: unknown = await records.get(seen.key);
    if (current !== undefined && toJson(current) !== toJson(seen.stored)) {
      throw new Refusal(`“${seen.name}” was just changed in another tab, so it was not deleted.`);
    }
    await records.delete(seen.key);
  });
}

/** Undoes `remove`. Keys are never given out twice, so only this record can have come back. */
export function putBack({ key, stored }: Entry): Promise<void> {
  return transact("readwrite", async (records) => {
    if ((await records.count(key)) === 0) await records.add(stored, key);
  });
}

/** Adds the records that are not here yet, just as they are, and gives those. */
export function merge(incoming: readonly unknown[]): Promise<Entry[]> {
  return transact("readwrite", async (records) => {
    const present = new Set((await records.getAll()).map(fingerprint));
    const missing = incoming.filter((stored) => !present.has(fingerprint(stored)));
    const keys = await Promise.all(missing.map(async (stored) => records.add(stored)));
    return keys.map((key, index) => readEntry(key, missing[index]));
  });
}

function revise(seen: SoundEntry, part: "name" | "document", value: unknown): Promise<Revised> {
  return transact("readwrite", async (records) => {
    const stored: unknown = await records.get(seen.key);
    // A rename keeps the date, and so the place in the list.
    const change =
      part === "name" ? { name: value } : { document: value, savedAt: new Date().toISOString() };
    const mine = { ...seen.stored, ...change };
    // Deleted in another tab. A new key leaves that tab's Undo something to put back.
    if (stored === undefined) return { entry: await write(records, mine), keptBoth: false };

    const current = readEntry(seen.key, stored);
    const isFree =
      current.work &&
      (current.revision === seen.revision ||
        toJson(current.stored[part]) === toJson(seen.stored[part]));
    if (!isFree) {
      const entry = await (part === "name"
        ? write(records, mine)
        : addCopy(records, mine, seen.name));
      return { entry, keptBoth: true };
    }
    const next = { ...current.stored, ...change, revision: current.revision + 1 };
    return { entry: await write(records, next, seen.key), keptBoth: false };
  });
}

async function addCopy(records: Records, stored: object, original: string): Promise<SoundEntry> {
  const names = new Set((await records.getAll()).map((each) => isObject(each) && each.name));
  const stem = original.replace(/ \(copy(?: \d+)?\)$/, "");
  let name = `${stem} (copy)`;
  for (let number = 2; names.has(name); number++) name = `${stem} (copy ${number})`;
  return write(records, { ...stored, name, revision: 1, savedAt: new Date().toISOString() });
}

async function write(records: Records, record: object, key?: IDBValidKey): Promise<SoundEntry> {
  const json = toJson(record);
  checkFitsBackup(json);
  // What is stored is exactly what a backup would bring back.
  const stored: unknown = JSON.parse(json);
  const entry = readEntry(await records.put(stored, key), stored);
  if (!entry.work) throw new Refusal(`This could not be saved. ${entry.problem}`);
  return entry;
}

function fingerprint(stored: unknown): string {
  return toJson(isObject(stored) ? { ...stored, revision: undefined } : stored);
}
