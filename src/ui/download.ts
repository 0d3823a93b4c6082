const KEEP_MS = 60_000;

/** Hands the text to the browser as a file to save. */
export function download(name: string, text: string, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  // Safari reads the address only after the user has agreed to the download.
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
