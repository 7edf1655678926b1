import { CircleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { Diagnostic } from "../../../core/syntax/diagnostic";
import { revealPlace } from "../../state/reveal";
import { Button } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { Message } from "../../ui/message";

/** For a text that has never been good enough to draw. */
export function SyntaxErrorState({ error: { message, place } }: { readonly error: Diagnostic }): ReactElement {
  const action = place && <Button onClick={() => revealPlace(place, true)}>Show in {place.file}</Button>;
  return (
    <EmptyState icon={CircleAlert} title="The text has an error" action={action}>
      <Message text={message} />
    </EmptyState>
  );
}
