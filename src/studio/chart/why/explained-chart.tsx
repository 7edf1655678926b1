import type { ComponentProps, ReactElement, ReactNode } from "react";
import { Chart } from "../chart";

interface ExplainedChartProps extends Omit<ComponentProps<typeof Chart>, "side" | "emphasis"> {
  /** What the project knows of a slot. */
  readonly details?: (slot: number) => ReactNode;
}

export function ExplainedChart(props: ExplainedChartProps): ReactElement {
  return <Chart {...props} />;
}
