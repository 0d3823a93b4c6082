import { type IDBPObjectStore, openDB } from "idb";

const DATABASE = "cronglass";
const STORE = "saved";

export type Records = IDBPObjectStore<unknown, [typeof STORE], typeof STORE, "readwrite">;

/**
 * Does all of the work or none of it. Tabs take turns, so what `work` reads holds until it ends.
 * The connection is closed afterwards, so that an idle tab never blocks a later release's upgrade.
 */
export async function transact<T>(
  mode: "readonly" | "readwrite",
  work: (records: Records) => Promise<T>,
): Promise<T> {
  if (!globalThis.indexedDB) throw new DOMException("No IndexedDB", "SecurityError");
  const database = await openDB(DATABASE, 1, {
    upgrade: (created) => void created.createObjectStore(STORE, { autoIncrement: true }),
  });
  try {
    const transaction = database.transaction(STORE, mode);
    // A full disk may show only at the commit, after every request has succeeded.
    const [result] = await Promise.all([
      work(transaction.store as Records),
      transaction.done,
    ]).catch((error: unknown) => {
      abandon(transaction);
      throw transaction.error ?? error;
    });
    return result;
  } finally {
    database.close();
  }
}

function abandon(transaction: Pick<IDBTransaction, "abort">): void {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
}
