export interface Margin {
  /** `impossible`: no schedule can meet the deadline, since the lower bound misses it too. */
  readonly verdict: "met" | "missed" | "impossible";
  readonly text: string;
}

export function marginOf(deadline: number, { makespan, lowerBound }: { makespan: number; lowerBound: number }): Margin {
  if (makespan <= deadline)
    return { verdict: "met", text: makespan === deadline ? "just met" : `${deadline - makespan} to spare` };
  const text = `misses by ${makespan - deadline}`;
  return lowerBound > deadline ? { verdict: "impossible", text: `${text}, out of reach` } : { verdict: "missed", text };
}

/** A deadline is a date, so a whole number. Blank text means that there is none. */
export function parseDeadline(text: string): number | undefined | "invalid" {
  const digits = text.trim();
  if (digits === "") return undefined;
  const value = Number(digits);
  return /^\d+$/.test(digits) && Number.isSafeInteger(value) && value > 0 ? value : "invalid";
}
