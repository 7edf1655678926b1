// Bounds for independent jobs, each with a head, a positive amount of work and a tail, on identical machines.
export interface Job {
  readonly head: number;
  readonly work: number;
  readonly tail: number;
}

/** More jobs than this are not sorted. */
export const MOST_SORTED = 20_000;

/**
 * The largest sum of least head, work and least tail over all subsets of the jobs: the length of Jackson's pre-emptive
 * schedule on one machine. It reorders the jobs.
 */
export function oneMachineBound(jobs: Job[]): number {
  if (jobs.length > MOST_SORTED) return wholeSetBound(jobs, 1);
  jobs.sort((a, b) => b.tail - a.tail);
  const byHead = jobs.map((_, rank) => rank).sort((a, b) => jobs[b].head - jobs[a].head);
  // A tree over the jobs by decreasing tail. A node has the work below it, and its best prefix of work plus tail.
  const leaves = 2 ** Math.ceil(Math.log2(jobs.length + 1));
  const work = new Float64Array(2 * leaves);
  const reach = new Float64Array(2 * leaves).fill(-Infinity);
  let bound = 0;
  for (const rank of byHead) {
    const job = jobs[rank];
    work[leaves + rank] = job.work;
    reach[leaves + rank] = job.work + job.tail;
    for (let node = (leaves + rank) >> 1; node > 0; node >>= 1) {
      work[node] = work[2 * node] + work[2 * node + 1];
      reach[node] = Math.max(reach[2 * node], work[2 * node] + reach[2 * node + 1]);
    }
    bound = Math.max(bound, job.head + reach[1]);
  }
  return bound;
}

export function parallelBound(jobs: Job[], machines: number): number {
  if (jobs.length <= machines) return 0;
  if (machines === 1) return oneMachineBound(jobs);
  if (jobs.length > MOST_SORTED) return wholeSetBound(jobs, machines);
  const head = new Float64Array(jobs.length);
  const work = new Float64Array(jobs.length);
  const tail = new Float64Array(jobs.length);
  jobs.forEach((job, index) => {
    head[index] = job.head;
    work[index] = job.work;
    tail[index] = job.tail;
  });
  const opening = bestMargin(head, work, tail, 0, machines);
  const closing = bestMargin(tail, work, head, opening.margin, machines);
  // Each machine idles before its first job and after its last.
  const idle = sum(head.sort().subarray(0, machines)) + sum(tail.sort().subarray(0, machines));
  // Among the machines + 1 longest jobs, two share a machine.
  const pair = head[0] + sum(work.sort().subarray(-machines - 1, 1 - machines)) + tail[0];
  return Math.max(opening.bound, closing.bound, (idle + sum(work)) / machines, pair);
}

function sum(values: Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

function wholeSetBound(jobs: readonly Job[], machines: number): number {
  let head = Infinity;
  let tail = Infinity;
  let work = 0;
  for (const job of jobs) {
    head = Math.min(head, job.head);
    tail = Math.min(tail, job.tail);
    work += job.work;
  }
  return head + work / machines + tail;
}

/** Energetic reasoning: work that fits in neither margin of the schedule lies between them. One margin is given. */
function bestMargin(
  near: Float64Array,
  work: Float64Array,
  far: Float64Array,
  farMargin: number,
  machines: number,
): { margin: number; bound: number } {
  const ends = new Float64Array(near.length);
  let left = 0;
  for (let job = 0; job < near.length; job++) {
    const inside = Math.max(0, work[job] - Math.max(0, farMargin - far[job]));
    ends[job] = near[job] + inside;
    left += inside;
  }
  ends.sort();
  const starts = near.toSorted();
  const best = { margin: 0, bound: 0 };
  for (let started = 0, ended = 0, date = 0; ended < ends.length;) {
    const isStart = started < starts.length && starts[started] <= ends[ended];
    const next = isStart ? starts[started] : ends[ended];
    left -= (started - ended) * (next - date);
    date = next;
    if (isStart) started++;
    else ended++;
    if (left > 0 && date + left / machines + farMargin > best.bound) {
      best.bound = date + left / machines + farMargin;
      best.margin = date;
    }
  }
  return best;
}
