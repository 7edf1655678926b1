// Builds a schedule one task at a time, each in the first gap that fits after its inputs have been routed.
// Every heuristic goes through it, so the rules of placement and communication are written here alone.
import { Ledger, LinearCalendar, type Calendar } from "./calendar";
import { Network } from "./network";
import { Router } from "./router";
import type { Workload } from "./workload";

export const UNPLACED = -1;

/** All that decides a schedule: building it again gives the same dates. */
export interface Plan {
  /** The tasks, each after its predecessors. */
  readonly order: Int32Array;
  readonly operator: Int32Array;
  readonly makespan: number;
}

export class Builder {
  readonly operator: Int32Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly network: Network;
  readonly router: Router;
  makespan = 0;

  private readonly ledger: Ledger;
  private readonly operatorCalendars: Calendar[];
  private readonly mediumCalendars: (Calendar | undefined)[];
  private readonly beforeTrial = { task: UNPLACED, hops: 0, traffic: 0, makespan: 0 };

  constructor(readonly workload: Workload) {
    const { size, topology, conditions } = workload;
    this.operator = new Int32Array(size).fill(UNPLACED);
    this.start = new Float64Array(size);
    this.end = new Float64Array(size);
    this.ledger = new Ledger(conditions);
    this.operatorCalendars = Array.from({ length: topology.operatorCount }, () => new LinearCalendar(this.ledger));
    this.mediumCalendars = topology.media.map((medium) =>
      medium.contention ? new LinearCalendar(this.ledger) : undefined,
    );
    this.network = new Network(topology);
    this.router = new Router(workload, this.network, this, this.mediumCalendars);
  }

  clear(): void {
    this.operator.fill(UNPLACED);
    this.ledger.clear();
    for (const calendar of this.operatorCalendars) calendar.clear();
    for (const calendar of this.mediumCalendars) calendar?.clear();
    this.router.hops.truncate(0);
    this.router.traffic = this.makespan = 0;
  }

  /** Returns the makespan: Infinity if a message has no route. */
  build({ order, operator }: Pick<Plan, "order" | "operator">): number {
    this.clear();
    for (let k = 0; k < order.length; k++) if (this.place(order[k], operator[order[k]]) === Infinity) return Infinity;
    return this.makespan;
  }

  /**
   * Places a task whose predecessors are placed. Returns the date at which it and the handovers that it causes are
   * over: Infinity if it cannot run there.
   */
  place(task: number, operator: number): number {
    const { needs, needCondition, messages, durations, handoversOf } = this.workload;
    let ready = 0;
    for (let need = needs.first[task]; need < needs.first[task + 1]; need++) {
      const message = needs.items[need];
      const sender = messages.sender[message];
      const local = this.operator[sender] === operator;
      const arrival = local ? this.end[sender] : this.router.deliver(message, operator, needCondition[need]);
      if (arrival > ready) ready = arrival;
    }
    const hasHandovers = handoversOf.first[task] < handoversOf.first[task + 1];
    if (hasHandovers) ready = Math.max(ready, this.lastReading(task, operator));
    const duration = durations.table[durations.row[task] + operator];
    if (ready + duration === Infinity) return Infinity;

    const condition = this.workload.condition[task];
    const start = this.operatorCalendars[operator].earliest(ready, duration, condition);
    this.operatorCalendars[operator].book(start, start + duration, condition);
    this.operator[task] = operator;
    this.start[task] = start;
    this.end[task] = start + duration;
    const over = hasHandovers ? this.handOver(task) : start + duration;
    if (over > this.makespan) this.makespan = over;
    return over;
  }

  /** Like `place`, but `withdraw` can take it back until the next task is placed. */
  tryOn(task: number, operator: number): number {
    const { beforeTrial, ledger, router } = this;
    beforeTrial.task = task;
    beforeTrial.hops = router.hops.count;
    beforeTrial.traffic = router.traffic;
    beforeTrial.makespan = this.makespan;
    ledger.forgetRecords();
    ledger.recording = true;
    const over = this.place(task, operator);
    ledger.recording = false;
    return over;
  }

  withdraw(): void {
    const { task, hops, traffic, makespan } = this.beforeTrial;
    this.ledger.cancelDownTo(0);
    this.router.hops.truncate(hops);
    this.router.traffic = traffic;
    this.makespan = makespan;
    this.operator[task] = UNPLACED;
  }

  /** For each operator, when the task would end and the traffic it would add if its inputs did not hinder each other. */
  estimate(task: number, ends: Float64Array, traffic: Float64Array): void {
    const { needs, needCondition, durations, condition } = this.workload;
    ends.fill(0);
    traffic.fill(0);
    for (let need = needs.first[task]; need < needs.first[task + 1]; need++) {
      this.router.probe(needs.items[need], needCondition[need], ends, traffic);
    }
    for (let operator = 0; operator < ends.length; operator++) {
      const duration = durations.table[durations.row[task] + operator];
      if (ends[operator] + duration === Infinity) ends[operator] = Infinity;
      else
        ends[operator] =
          this.operatorCalendars[operator].earliest(ends[operator], duration, condition[task]) + duration;
    }
  }

  /** A delay must not overwrite a value that a task on its operator has yet to read. */
  private lastReading(task: number, operator: number): number {
    const { handovers, handoversOf } = this.workload;
    let date = 0;
    for (let k = handoversOf.first[task]; k < handoversOf.first[task + 1]; k++) {
      const { delay, reader, waits } = handovers[handoversOf.items[k]];
      if (waits && delay === task && this.operator[reader] === operator) date = Math.max(date, this.end[reader]);
    }
    return date;
  }

  /** A delay's new value is sent as soon as both it and the reader have an operator. */
  private handOver(task: number): number {
    const { handovers, handoversOf, condition } = this.workload;
    let over = this.end[task];
    for (let k = handoversOf.first[task]; k < handoversOf.first[task + 1]; k++) {
      const { delay, reader, message } = handovers[handoversOf.items[k]];
      if (this.operator[delay] === UNPLACED || this.operator[reader] === UNPLACED) continue;
      over = Math.max(over, this.router.deliver(message, this.operator[reader], condition[delay]));
    }
    return over;
  }
}
