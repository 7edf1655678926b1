import type { FlatGraph, Input, Operation } from "./flat-graph";

/** Puts an Implode before each input that reads several runs of its producer. They follow the other operations. */
export function withGatherings(graph: FlatGraph): FlatGraph {
  const data = [...graph.data];
  const gatherings: Operation[] = [];
  const ids = new Set<string>();

  const gather = (consumer: Operation, input: Input): Input => {
    const { port, size, condition } = input;
    // A CondO has an input of the same name in each case.
    const name = `${consumer.id}:gather:${port}`;
    let id = name;
    for (let rank = 2; ids.has(id); rank++) id = `${name}:${rank}`;
    ids.add(id);
    const producer = graph.operations.length + gatherings.length;
    const datum = data.push({ producer, port, type: data[input.datum].type, size }) - 1;
    const { instance, period } = consumer;
    gatherings.push({
      id,
      kind: "implode",
      definition: "IMPLODE",
      instance,
      condition,
      inputs: [input],
      outputs: [datum],
      after: [],
      period,
    });
    return { ...input, datum };
  };

  const isWide = ({ datum, size }: Input): boolean => size > data[datum].size;
  const operations = graph.operations.map((operation) => {
    if (!operation.inputs.some(isWide)) return operation;
    return {
      ...operation,
      inputs: operation.inputs.map((input) => (isWide(input) ? gather(operation, input) : input)),
    };
  });
  return { ...graph, operations: [...operations, ...gatherings], data };
}
