import type { ReactElement } from "react";

export function HardwarePalette(): ReactElement {
  return <div />;
}
