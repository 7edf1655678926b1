/** A seeded generator (a Weyl sequence through MurmurHash3's finaliser): one seed, one sequence, on any machine. */
export class RandomSource {
  private state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** Both bounds are included. */
  integer(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new Error("Nothing to pick from");
    return items[this.integer(0, items.length - 1)];
  }

  /** Between `fewest` and `most` items. */
  several<Item>(fewest: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.integer(fewest, most) }, (_, index) => make(index));
  }
}
