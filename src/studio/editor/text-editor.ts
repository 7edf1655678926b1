import { isLibraryPath } from "../../core/model/library";
import type { Place } from "../../core/syntax/span";
import { fileAt } from "../files/file-at";
import { useAdequation } from "../state/adequation";
import { useProject, type ProjectState } from "../state/project";
import { FileModel } from "./file-model";
import { registerLanguages } from "./highlighting";
import { monaco } from "./monaco";
import { editorOptions } from "./options";
import { followTheme } from "./theme";
import { registerTypingAids } from "./typing/register";

registerLanguages();
followTheme();
registerTypingAids();

/** The Monaco editor of the open project, with a model for each file that it has shown. */
export class TextEditor {
  private readonly editor: monaco.editor.IStandaloneCodeEditor;
  private readonly files = new Map<string, FileModel>();
  private readonly revealed: monaco.editor.IEditorDecorationsCollection;
  private readonly subscriptions: (() => void)[];
  private current?: FileModel;

  constructor(container: HTMLElement) {
    this.editor = monaco.editor.create(container, editorOptions());
    this.revealed = this.editor.createDecorationsCollection();
    this.editor.onDidChangeCursorSelection(({ source }) => {
      if (source === "mouse" || source === "keyboard") this.revealed.clear();
    });
    this.subscriptions = [
      useProject.subscribe((now, before) => now.revision !== before.revision && this.follow(now)),
      useAdequation.subscribe(() => this.mark()),
    ];
  }

  show(path: string): void {
    const source = fileAt(useProject.getState().project, path);
    if (!source || this.current?.path === path) return;
    if (this.current) this.current.viewState = this.editor.saveViewState();
    const file = this.files.get(path) ?? new FileModel(source);
    const hadFocus = this.editor.hasTextFocus();
    this.files.set(path, file);
    this.current = file;
    this.editor.setModel(file.model);
    this.editor.updateOptions({ readOnly: isLibraryPath(path), ariaLabel: `Text of ${path}` });
    this.editor.restoreViewState(file.viewState);
    if (hadFocus) this.editor.focus();
    this.mark();
  }

  reveal(place: Place, focus: boolean): void {
    if (this.current?.path !== place.file) return;
    const range = this.current.source.rangeOf(place);
    this.editor.layout();
    if (focus) {
      this.editor.setPosition(monaco.Range.getStartPosition(range));
      this.editor.focus();
    }
    this.revealed.set([{ range, options: { className: "revealed-text" } }]);
    this.editor.revealRangeInCenterIfOutsideViewport(range);
  }

  dispose(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
    this.editor.dispose();
    for (const file of this.files.values()) file.model.dispose();
    this.current = undefined;
  }

  private follow({ project, lastEdits }: ProjectState): void {
    for (const [path, file] of this.files) {
      const source = fileAt(project, path);
      if (source) {
        file.follow(
          source.text,
          lastEdits?.filter((edit) => edit.file === path),
        );
        continue;
      }
      if (file === this.current) this.current = undefined;
      file.model.dispose();
      this.files.delete(path);
    }
  }

  /** Older diagnostics are left out: the markers already there move with the text. */
  private mark(): void {
    const { revision, diagnostics } = useAdequation.getState();
    if (revision === useProject.getState().revision) this.current?.mark(diagnostics);
  }
}
