import { Activity } from "lucide-react";
import type { ReactElement } from "react";
import { EmptyState } from "../../ui/empty-state";

export function Waveforms(): ReactElement {
  return <EmptyState icon={Activity} title="No run yet" />;
}
