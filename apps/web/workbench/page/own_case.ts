// A tab whose document holds only its command's flags: the earth pressure, or the audit.

import { one } from "../../page/dom";
import { Panel } from "./panel";
import { Study } from "./study";

export class OwnCase extends Panel {
  private readonly own: Study = new Study(one(this.root, ".study"), this);

  override get study(): Study {
    return this.own;
  }

  get isBusy(): boolean {
    return this.own.isBusy;
  }

  outdate(): void {
    this.own.clear("solving", "Solving…");
  }

  refresh(): Promise<void> {
    return this.refreshStudy(this.own, this.root.id);
  }
}
