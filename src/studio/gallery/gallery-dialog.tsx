import type { ReactElement } from "react";
import { EXAMPLES } from "../../core/examples";
import { Dialog } from "../ui/dialog";

export function GalleryDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  return (
    <Dialog title="Examples" onClose={onClose}>
      {EXAMPLES.map(({ name }) => (
        <p key={name}>{name}</p>
      ))}
    </Dialog>
  );
}
