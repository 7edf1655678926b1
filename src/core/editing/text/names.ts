/** `wanted`, or else the first of `wanted2`, `wanted3`... that is free. A number that ends `wanted` counts on. */
export function freshName(wanted: string, isTaken: (name: string) => boolean): string {
  const [, stem, digits] = /^(.*?)(\d{0,9})$/s.exec(wanted) ?? [wanted, wanted, ""];
  let name = wanted;
  for (let number = digits ? Number(digits) + 1 : 2; isTaken(name); number++) name = `${stem}${number}`;
  return name;
}
