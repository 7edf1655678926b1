import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import "./button.css";
import "./dialog.css";

interface DialogProps {
  readonly title: string;
  readonly description?: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is mounted. */
export function Dialog({ title, description, onClose, children }: DialogProps): ReactElement {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="ui-dialog-overlay" />
        <Radix.Content className="ui-dialog nokey" {...(description ? {} : { "aria-describedby": undefined })}>
          <Radix.Title className="ui-dialog-title">{title}</Radix.Title>
          {description && <Radix.Description className="ui-dialog-description">{description}</Radix.Description>}
          {children}
          <Radix.Close className="ui-button ui-icon-button ui-dialog-close" data-variant="quiet" aria-label="Close">
            <X size={15} aria-hidden />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function DialogActions({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className="ui-dialog-actions">{children}</div>;
}
