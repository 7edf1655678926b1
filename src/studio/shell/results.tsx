import { ChartGantt, CircleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { ScheduleChart } from "../chart/schedule-chart";
import { ProblemCount } from "../problems/problem-count";
import { ProblemList } from "../problems/problem-list";
import { useAdequation } from "../state/adequation";
import { showResults, useLayout, type ResultTab } from "../state/layout";
import { PaneBoundary } from "../ui/pane-boundary";
import { Tabs, type Tab } from "../ui/tabs";
import { Region } from "./region";
import "./results.css";
import { ScheduleStatus } from "./schedule-status";
import { SearchControls } from "./search-controls";

function ProblemsLabel(): ReactElement {
  const diagnostics = useAdequation((state) => state.diagnostics);
  return (
    <>
      <CircleAlert size={14} aria-hidden />
      Problems <ProblemCount diagnostics={diagnostics} />
    </>
  );
}

const TABS: readonly Tab<ResultTab>[] = [
  {
    id: "schedule",
    label: (
      <>
        <ChartGantt size={14} aria-hidden />
        Schedule
      </>
    ),
  },
  { id: "problems", label: <ProblemsLabel /> },
];

export function Results(): ReactElement {
  const tab = useLayout((state) => state.resultTab);
  const open = useLayout((state) => state.open.results);
  const showsChart = tab === "schedule";
  return (
    <Region name="Schedule" pane={showsChart ? "schedule" : undefined}>
      <Tabs
        label="Results"
        tabs={TABS}
        value={tab}
        onChange={showResults}
        extras={
          <>
            <ScheduleStatus chartInView={open && showsChart} />
            <SearchControls />
          </>
        }
      >
        {/* Hidden rather than removed, the chart keeps its zoom. */}
        <div className="result" inert={!open || !showsChart}>
          <PaneBoundary name="The chart">
            <ScheduleChart />
          </PaneBoundary>
        </div>
        {!showsChart && (
          <div className="result" inert={!open}>
            <PaneBoundary name="The list of problems">
              <ProblemList />
            </PaneBoundary>
          </div>
        )}
      </Tabs>
    </Region>
  );
}
