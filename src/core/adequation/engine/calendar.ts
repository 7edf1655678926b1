// When is a resource free? Its time is cut into segments, each free, full, or held by conditioned work that exclusive
// work may overlap. Neighbours that are both full merge, so a busy resource stays short to search.
import { ALWAYS } from "../../flatten/flat-graph";
import { areExclusive, type Conditions } from "./conditions";
import { doubled } from "./lists";

/** The bookings of one operator or medium. */
export interface Calendar {
  /** The first date from `ready` on at which work under this condition fits; Infinity if there is none. */
  earliest(ready: number, duration: number, condition: number): number;
  /** The dates must come from `earliest`. */
  book(start: number, end: number, condition: number): void;
  /** Takes back the latest booking made while the ledger was recording. */
  cancel(): void;
  clear(): void;
}

const FREE = -1;
const FULL = -2;

/** Segments searched after the ready date, and then before the end, so that one search takes bounded time. */
const REACH = 96;

/** What the calendars of one schedule share. */
export class Ledger {
  recording = false;
  /** The calendar of each recorded booking. */
  readonly booked: Calendar[] = [];
  /** What those bookings overwrote. */
  readonly overwritten: number[] = [];
  // Any other state of a segment is a chain of the conditions that hold it.
  private readonly holder: number[] = [];
  private readonly earlier: number[] = [];

  constructor(readonly conditions: Conditions) {}

  admits(state: number, condition: number): boolean {
    for (let link = state; link !== FREE; link = this.earlier[link]) {
      if (!areExclusive(this.conditions, this.holder[link], condition)) return false;
    }
    return true;
  }

  held(state: number, condition: number): number {
    this.earlier.push(state);
    return this.holder.push(condition) - 1;
  }

  cancelDownTo(bookings: number): void {
    while (this.booked.length > bookings) this.booked.pop()?.cancel();
  }

  forgetRecords(): void {
    if (this.booked.length > 0) this.booked.length = this.overwritten.length = 0;
  }

  clear(): void {
    this.forgetRecords();
    if (this.holder.length > 0) this.holder.length = this.earlier.length = 0;
  }
}

export class LinearCalendar implements Calendar {
  // Segment i runs from dates[i] to dates[i + 1]. The last is free, and ends at Infinity.
  private dates = new Float64Array(32);
  private states = new Int32Array(32);
  private count = 0;

  constructor(private readonly ledger: Ledger) {
    this.clear();
  }

  clear(): void {
    this.count = 1;
    this.dates[0] = 0;
    this.dates[1] = Infinity;
    this.states[0] = FREE;
  }

  earliest(ready: number, duration: number, condition: number): number {
    const { dates, states } = this;
    const last = this.count - 1;
    if (ready >= dates[last] || duration === 0) return ready;
    let start = ready;
    let segment = this.segmentAt(ready);
    for (const leap = segment + REACH; segment < last; segment++) {
      if (segment === leap && segment < last - REACH) start = dates[(segment = last - REACH)];
      const state = states[segment];
      const open = state === FREE || (state !== FULL && this.ledger.admits(state, condition));
      if (!open) start = dates[segment + 1];
      else if (dates[segment + 1] - start >= duration) break;
    }
    return start;
  }

  book(start: number, end: number, condition: number): void {
    if (start === end) return;
    if (condition === ALWAYS) return this.paint(this.segmentAt(start), start, end, FULL);
    for (let from = start; from < end;) {
      const segment = this.segmentAt(from);
      const to = Math.min(end, this.dates[segment + 1]);
      this.paint(segment, from, to, this.ledger.held(this.states[segment], condition));
      from = to;
    }
  }

  cancel(): void {
    const { overwritten } = this.ledger;
    const base = overwritten.length - 6;
    const segment = overwritten[base];
    const growth = overwritten[base + 1];
    this.shift(segment + 2 + growth, -growth);
    this.dates[segment] = overwritten[base + 2];
    this.states[segment] = overwritten[base + 3];
    this.dates[segment + 1] = overwritten[base + 4];
    this.states[segment + 1] = overwritten[base + 5];
    for (let field = 0; field < 6; field++) overwritten.pop();
  }

  /** Gives a state to part of one segment. It rewrites that segment and the next, and moves the others. */
  private paint(segment: number, start: number, end: number, state: number): void {
    if (this.count + 3 > this.dates.length) [this.dates, this.states] = [doubled(this.dates), doubled(this.states)];
    const { dates, states, ledger } = this;
    const oldState = states[segment];
    const nextDate = dates[segment + 1];
    const nextState = states[segment + 1];
    const keepsHead = dates[segment] < start;
    const keepsTail = end < nextDate;
    const joinsPrevious = !keepsHead && segment > 0 && states[segment - 1] === state;
    const joinsNext = !keepsTail && nextState === state;
    const growth = (keepsHead ? 1 : 0) + (keepsTail ? 1 : 0) - (joinsPrevious ? 1 : 0) - (joinsNext ? 1 : 0);
    if (ledger.recording) {
      ledger.booked.push(this);
      ledger.overwritten.push(segment, growth, dates[segment], oldState, nextDate, nextState);
    }
    this.shift(segment + 2, growth);
    let at = keepsHead ? segment + 1 : segment;
    if (!joinsPrevious) {
      dates[at] = start;
      states[at++] = state;
    }
    if (keepsTail) {
      dates[at] = end;
      states[at++] = oldState;
    }
    if (!joinsNext) {
      dates[at] = nextDate;
      states[at] = nextState;
    }
  }

  private shift(from: number, by: number): void {
    const { dates, states, count } = this;
    this.count += by;
    if (count - from > 32) {
      dates.copyWithin(from + by, from, count + 1);
      states.copyWithin(from + by, from, count + 1);
    } else if (by > 0) {
      for (let segment = count; segment >= from; segment--) {
        dates[segment + by] = dates[segment];
        states[segment + by] = states[segment];
      }
    } else if (by < 0) {
      for (let segment = from; segment <= count; segment++) {
        dates[segment + by] = dates[segment];
        states[segment + by] = states[segment];
      }
    }
  }

  private segmentAt(date: number): number {
    const { dates } = this;
    let high = this.count - 1;
    if (date >= dates[high]) return high;
    let low = 0;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (dates[middle] <= date) low = middle;
      else high = middle;
    }
    return low;
  }
}
