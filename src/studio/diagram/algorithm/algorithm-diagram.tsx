import { Workflow } from "lucide-react";
import type { ReactElement } from "react";
import type { AlgorithmView } from "../../../core/views/diagram/algorithm/algorithm-diagram";
import { EmptyState } from "../../ui/empty-state";
import { useQuery } from "../../workers/use-query";
import { DiagramCanvas } from "../canvas/diagram-canvas";
import { drawingOf } from "../canvas/drawing";
import { SyntaxErrorState } from "../canvas/syntax-error-state";
import { BlockNode, TerminalNode } from "./block-node";
import { navigate, useNavigation } from "./navigation";
import { PathBar } from "./path-bar";

const NODE_TYPES = { block: BlockNode, terminal: TerminalNode };

function Guidance({ view: { definition, nodes, syntaxError } }: { readonly view: AlgorithmView }): ReactElement | null {
  if (nodes.length > 0) {
    const note = (
      <div className="diagram-note">This {definition?.kind} is one operation: it has ports, and no blocks inside.</div>
    );
    return definition?.atomic ? note : null;
  }
  if (syntaxError) return <SyntaxErrorState error={syntaxError} />;
  return definition ? (
    <EmptyState icon={Workflow} title={`${definition.name} has no blocks yet`}>
      Add one between its braces, such as <code>let source = Int.input(1);</code>
    </EmptyState>
  ) : (
    <EmptyState icon={Workflow} title="No function to draw">
      Write <code>{"function main { }"}</code> in an .alg file, or choose another main call.
    </EmptyState>
  );
}

export function AlgorithmDiagram(): ReactElement {
  const path = useNavigation((state) => state.path);
  const drawing = drawingOf(useQuery("algorithmDiagram", path));
  if (!drawing) return <div className="diagram-pane" aria-busy />;

  const { view } = drawing;
  const here = view.crumbs.at(-1)?.path ?? path;
  const open = (id: string): void => {
    const node = view.nodes.find((candidate) => candidate.id === id);
    if (node?.shape !== "block" || !node.kind) return;
    navigate({ root: here.root, steps: [...here.steps, { reference: node.name, caseValue: here.caseValue }] });
  };
  return (
    <div className="diagram-pane">
      <PathBar view={view} />
      <DiagramCanvas
        pane="algorithm"
        drawing={drawing}
        nodeTypes={NODE_TYPES}
        onOpen={open}
        onPage={(page) => navigate({ ...here, page })}
      >
        <Guidance view={view} />
      </DiagramCanvas>
    </div>
  );
}
