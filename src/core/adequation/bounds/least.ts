/** The least of a task's dates over the operators, and the least once any one operator is left out. */
export class Least {
  readonly date: Float64Array;
  private readonly operator: Int32Array;
  private readonly second: Float64Array;

  constructor(size: number) {
    this.date = new Float64Array(size);
    this.second = new Float64Array(size);
    this.operator = new Int32Array(size);
  }

  clear(): void {
    this.date.fill(Infinity);
    this.second.fill(Infinity);
  }

  offer(task: number, operator: number, date: number): void {
    if (date < this.date[task]) {
      this.second[task] = this.date[task];
      this.date[task] = date;
      this.operator[task] = operator;
    } else if (date < this.second[task]) this.second[task] = date;
  }

  without(task: number, operator: number): number {
    return this.operator[task] === operator ? this.second[task] : this.date[task];
  }
}
