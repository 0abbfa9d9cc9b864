// What all tabs have alike: a document, its forms, its faults and its warnings.

import { one } from "../../page/dom";
import { Form } from "./controls";
import { Editing, type Watcher } from "./editing";
import { mark, showWarnings } from "./marks";
import type { Remark, Reply } from "./protocol";
import type { Study } from "./study";

export abstract class Panel implements Watcher {
  readonly editing: Editing;
  /** Whether a bad value keeps its case from being solved. */
  isBlocked = false;
  private readonly forms = new Map<string, Form>();

  constructor(
    protected readonly root: HTMLElement,
    readonly onChange: () => void,
  ) {
    this.editing = new Editing(this, onChange);
  }

  /** Whether its answer is still to come. */
  abstract get isBusy(): boolean;
  abstract outdate(): void;
  abstract refresh(): Promise<void>;

  /** If a single command gives the answer on view. */
  get study(): Study | undefined {
    return undefined;
  }

  refuse(faults: Remark[]): void {
    mark(this.root, one(this.study?.pane ?? this.root, ".remarks"), faults, this.editing.notices);
  }

  restart(): void {
    this.editing.review();
  }

  protected showForms({ forms = {}, faults = [], warnings = [], is_solvable }: Reply): void {
    this.isBlocked = faults.length > 0 && !is_solvable;
    for (const [id, controls] of Object.entries(forms)) {
      const form = this.forms.get(id) ?? new Form(one(this.root, `#${id}`), this.editing);
      this.forms.set(id, form);
      form.show(controls);
    }
    this.refuse(faults);
    showWarnings(this.study?.pane ?? this.root, warnings);
  }

  /** Shows the document in this tab's forms, and runs the tab's command unless it has a fault. */
  protected async refreshStudy(study: Study, tab: string): Promise<void> {
    const { editing } = this;
    const isBehind = () => editing.isBehind;
    if (!editing.current || isBehind()) return;
    const { document: shown } = editing.current;
    const reply = await editing.clerk.ask({ task: "view", document: shown, tab });
    if (isBehind()) return;
    this.showForms(reply);
    if (reply.error ?? reply.faults?.length)
      study.clear("failed", reply.error ?? "Nothing is solved until this is mended.");
    else study.solve(shown, tab, typeof editing.cause === "string");
    this.onChange();
  }
}
