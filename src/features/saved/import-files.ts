import { formatNumber } from "../../ui/time-format.ts";
import { readBackup } from "./backup.ts";
import { explainFailure } from "./failure.ts";
import type { Notice } from "./notice.tsx";
import { merge } from "./shelf.ts";

/** Each file is imported whole or not at all, and a bad one does not stop the rest. */
export async function importFiles(files: readonly File[]): Promise<Notice> {
  const notices: Notice[] = [];
  for (const file of files) notices.push(await importFile(file));
  return {
    text: notices.map(({ text }) => text).join(" "),
    isProblem: notices.some(({ isProblem }) => isProblem),
  };
}

async function importFile(file: File): Promise<Notice> {
  try {
    const records = await readBackup(file);
    const added = await merge(records);
    const known = records.length - added.length;
    const unreadable = added.filter(({ work }) => !work).length;
    const parts = [
      `${added.length > 0 ? formatNumber(added.length) : "nothing"} added`,
      unreadable > 0 && `${formatNumber(unreadable)} of which cannot be opened here`,
      known > 0 && `${formatNumber(known)} already here`,
    ];
    return {
      text: `${file.name}: ${parts.filter(Boolean).join(", ")}.`,
      isProblem: unreadable > 0,
    };
  } catch (error) {
    return { text: `${file.name} was not imported. ${explainFailure(error)}`, isProblem: true };
  }
}
