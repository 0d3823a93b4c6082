const KEY = "cronglass.theme";

export function restoreTheme(): void {
  try {
    const saved = localStorage.getItem(KEY);
    if (saved === "light" || saved === "dark") document.documentElement.dataset.theme = saved;
  } catch {
    // With storage blocked, the page follows the system.
  }
}

/** Switching back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (dataset.theme ?? system) === "dark" ? "light" : "dark";
  if (next === system) delete dataset.theme;
  else dataset.theme = next;
  try {
    localStorage.setItem(KEY, dataset.theme ?? "system");
  } catch {
    // With storage blocked, the choice lasts until the page closes.
  }
}
