import { Cpu } from "lucide-react";
import { useState, type ReactElement } from "react";
import { EmptyState } from "../../ui/empty-state";
import { useQuery } from "../../workers/use-query";
import { DiagramCanvas } from "../canvas/diagram-canvas";
import { drawingOf } from "../canvas/drawing";
import { SyntaxErrorState } from "../canvas/syntax-error-state";
import { MediumNode, OperatorNode } from "./hardware-nodes";

const NODE_TYPES = { operator: OperatorNode, link: MediumNode, bus: MediumNode, memory: MediumNode };

export function ArchitectureDiagram(): ReactElement {
  const [page, setPage] = useState(0);
  const drawing = drawingOf(useQuery("architectureDiagram", page));
  if (!drawing) return <div className="diagram-pane" aria-busy />;

  const { nodes, syntaxError } = drawing.view;
  return (
    <div className="diagram-pane">
      <DiagramCanvas pane="architecture" drawing={drawing} nodeTypes={NODE_TYPES} onPage={setPage}>
        {nodes.length === 0 && syntaxError && <SyntaxErrorState error={syntaxError} />}
        {nodes.length === 0 && !syntaxError && (
          <EmptyState icon={Cpu} title="No operator to draw">
            Declare one in an .arc file, such as <code>{"operator p1 : U.u { }"}</code>
          </EmptyState>
        )}
      </DiagramCanvas>
    </div>
  );
}
