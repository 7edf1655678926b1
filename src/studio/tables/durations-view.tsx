import type { ReactElement } from "react";

export function DurationsView(): ReactElement {
  return <div />;
}
