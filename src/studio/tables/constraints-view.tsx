import type { ReactElement } from "react";

export function ConstraintsView(): ReactElement {
  return <div />;
}
