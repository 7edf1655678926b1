import type { ReactElement } from "react";
import { scheduleSubjects } from "./schedule-subjects";
import { SubjectMenu } from "./subject-menu";

const SUBJECTS = scheduleSubjects(() => "schedule");

/** For a page that has a schedule and no project. */
export function ScheduleExportMenu(): ReactElement {
  return <SubjectMenu subjects={SUBJECTS} />;
}
