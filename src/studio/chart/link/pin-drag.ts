export const PIN_DRAG: {
  start(slot: number): Promise<ReadonlyMap<string, string>>;
  drop(slot: number, lane: string): void;
} = { start: () => Promise.resolve(new Map()), drop: () => undefined };
