const ordinalRules = new Intl.PluralRules("sv", { type: "ordinal" });

export function ordinal(value: number): string {
  return `${value}:${ordinalRules.select(value) === "one" ? "a" : "e"}`;
}

export function everyNth(step: number, noun: string): string {
  const isNeuter = noun === "dygn" || noun === "år";
  if (step === 1) return `varje ${noun}`;
  if (step === 2) return `${isNeuter ? "vartannat" : "varannan"} ${noun}`;
  return `${isNeuter ? "vart" : "var"} ${ordinal(step)} ${noun}`;
}
