/** A small seeded generator (SplitMix32), so that a search can be repeated exactly. */
export class Random {
  private readonly state = new Int32Array(1);

  /** Streams of one seed are unrelated. */
  constructor(seed: number, stream = 0) {
    this.state[0] = seed;
    this.state[0] = this.bits() ^ Math.imul(stream + 1, 0x632be5ab);
  }

  /** At least 0 and under 1. */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  private bits(): number {
    let bits = (this.state[0] += 0x9e3779b9 | 0) | 0;
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return bits ^ (bits >>> 15);
  }
}
