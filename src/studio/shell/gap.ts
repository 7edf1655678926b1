/** How far a schedule may be from the best one. Rounded up, so that "at most" holds. */
export function gapText(makespan: number, lowerBound: number): string | undefined {
  if (makespan <= lowerBound) return "optimal";
  if (lowerBound <= 0) return undefined;
  return `at most ${Math.ceil((100 * (makespan - lowerBound)) / lowerBound)}% above optimal`;
}
