import type { ReactElement } from "react";

export function FlatGraphView(): ReactElement {
  return <div />;
}
