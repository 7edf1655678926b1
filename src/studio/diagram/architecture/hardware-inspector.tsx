import type { ReactElement } from "react";

export function HardwareInspector(): ReactElement {
  return <div />;
}
