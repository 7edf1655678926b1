import { componentsOf } from "./components";
import type { Context } from "./context";
import type { Copies } from "./copies";

interface Reading {
  readonly consumer: number;
  readonly delay: number;
  readonly message: number;
}

/** A delay stores its new value after the consumers on its operator, then sends it to the others. */
export function checkDelays({ problem: { graph }, schedule, facts, report }: Context, copies: Copies): void {
  const successors = graph.operations.map((): number[] => []);
  const readings: Reading[] = [];
  graph.operations.forEach((operation, consumer) => {
    if (operation.kind === "constant") return;
    for (const message of new Set(facts.requirementsOf(operation).map((requirement) => requirement.message))) {
      const { producer } = facts.messages[message];
      if (!facts.isInitial(message)) successors[producer].push(consumer);
      else if (graph.operations[producer].kind === "delay") {
        successors[consumer].push(producer);
        readings.push({ consumer, delay: producer, message });
      }
    }
  });
  if (readings.length === 0) return;

  // On a cycle (a ring of delays, or a precedence that puts the delay first) not every consumer can come first.
  const components = componentsOf(successors);
  for (const { consumer, delay, message } of readings) {
    const reader = schedule.operations[consumer];
    const store = schedule.operations[delay];
    if (reader.operator !== store.operator) {
      if (copies.arrival(message, reader.operator, graph.operations[delay].condition) < Infinity) continue;
      report(
        "delay-update",
        `the new value of \`${store.id}\` never reaches \`${reader.id}\` on \`${reader.operator}\``,
      );
    } else if (store.start < reader.end && components[consumer] !== components[delay]) {
      report(
        "delay-order",
        `\`${store.id}\` starts at ${store.start}, but \`${reader.id}\` reads it until ${reader.end}`,
      );
    }
  }
}
