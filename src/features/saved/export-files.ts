import { download } from "../../ui/download.ts";
import { writeBackup } from "./backup.ts";
import type { Notice } from "./notice.tsx";
import type { Entry } from "./record.ts";

export function exportFiles(entries: readonly Entry[]): Notice {
  const files = writeBackup(entries.map(({ stored }) => stored));
  const stem = `cronglass-backup-${new Date().toISOString().slice(0, 10)}`;
  const names = files.map((text, index) => {
    const name = `${stem}${files.length > 1 ? `-part-${index + 1}` : ""}.json`;
    download(name, text, "application/json");
    return name;
  });
  return { text: `Exported ${names.join(", ")}. Commands are included, so share with care.` };
}
