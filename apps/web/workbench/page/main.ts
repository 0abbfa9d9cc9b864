// The page around the documents: its tabs, files, downloads and address. The tools act on the
// document that is on view.

import { all, create, download, one } from "../../page/dom";
import { keep, linked, linkFor, recalled } from "./address";
import { Bench } from "./bench";
import { OwnCase } from "./own_case";
import type { Panel } from "./panel";
import { Piles } from "./piles";
import type { Saved } from "./protocol";

/** In bytes. A case that carries a log is a third larger than the log. */
const largestLog = 48 << 20;
const examples = JSON.parse(one(document, "#examples").textContent) as {
  cases: { title: string; text: string; options: Record<string, string>; tab?: string }[];
  pile: string;
};
const button = (id: string) => one(document, `#${id}`) as HTMLButtonElement;
const encoded = (text: string) => new TextEncoder().encode(text);
const bench = new Bench(one(document, "#bench"), update);
/** The tabs with a document of their own, by the table that it holds. */
const others = [
  { tab: "piles", table: "pile", panel: new Piles(one(document, "#piles"), update) },
  ...["earth-pressure", "audit"].map((tab) => ({
    tab,
    table: tab.replace("-", "_"),
    panel: new OwnCase(one(document, `#${tab}`), update),
  })),
];
/** The tabs that study the section. */
const studies = ["solve", "envelope", "settle"];
const more = one(document, "#more") as HTMLSelectElement;
const tab = () => document.body.dataset.tab ?? "";
const studyTab = (name = tab()) => (studies.includes(name) ? name : "");
const panelOf = (name: string): Panel => others.find(({ tab }) => tab === name)?.panel ?? bench;
const onView = () => panelOf(tab());
const figureOnView = () =>
  onView().study?.report?.figure ?? (onView() === bench ? bench.results.findings?.figure : "");
let openings = 0;
let awaitsPrint = false;

function announce(message = ""): void {
  one(document, "#banner").textContent = message;
}

function update(): void {
  const panel = onView();
  const findings = panel === bench ? bench.results.findings : undefined;
  button("undo").disabled = !panel.editing.canUndo;
  button("redo").disabled = !panel.editing.canRedo;
  button("save-case").disabled = button("share").disabled = !panel.editing.current;
  button("save-figure").disabled = !figureOnView();
  button("save-scene").disabled = !(panel.study?.hasArchive ?? findings?.bracket);
  button("save-scene").textContent = ["envelope", "audit"].includes(tab())
    ? "Save results"
    : "Save for ParaView";
  // A value that is half typed must not end the wait.
  if (awaitsPrint && !panel.isBusy && !panel.isBlocked) {
    awaitsPrint = false;
    print();
  }
  button("print").textContent = awaitsPrint ? "Waiting…" : "Print";
  const text = panel.editing.current?.text;
  if (openings > 0 || text === undefined) return;
  const cases = [bench, ...others.map((other) => other.panel)].flatMap(
    ({ editing }) => editing.current?.text ?? [],
  );
  if (!keep({ tab: tab(), cases }, () => linkFor(text, studyTab())))
    announce("This is too large to outlast a reload. Save the case to keep it.");
}

/** Until the work is done, the page is busy and its address is left alone. */
async function opening(work: () => Promise<void>): Promise<void> {
  document.body.setAttribute("aria-busy", String(++openings > 0));
  try {
    await work();
  } finally {
    document.body.setAttribute("aria-busy", String(--openings > 0));
    update();
  }
}

function setTab(name: string): void {
  if (panelOf(name) !== onView() || studyTab(name) !== studyTab()) awaitsPrint = false;
  document.body.dataset.tab = name;
  document.body.toggleAttribute("data-study", studies.includes(name));
  for (const each of all(document, "nav button"))
    each.setAttribute("aria-pressed", String(each.dataset.tab === name));
  more.selectedIndex = Math.max(
    0,
    [...more.options].findIndex(({ value }) => value === name),
  );
  more.classList.toggle("chosen", more.selectedIndex > 0);
  if (panelOf(name) === bench) bench.turnTo(studyTab(name));
}

/** A file that is no case gets the program's message, and the present case stays. */
async function openCase(name: string, bytes: Uint8Array, options = {}, study = studyTab()) {
  const reply = await bench.editing.clerk.ask({ task: "open", name, options }, bytes);
  const { document: opened, text, error } = reply;
  if (!opened || text === undefined) {
    announce(error);
    return;
  }
  const saved: Saved = { document: opened, text };
  const own = others.find(({ table }) => table in opened);
  if (own) own.panel.editing.replace(saved);
  else bench.open(saved);
  setTab(own?.tab ?? (study || "section"));
}

async function openExample(index: number): Promise<void> {
  const example = examples.cases[index];
  if (example)
    await openCase(
      example.title,
      encoded(example.text),
      example.options,
      studyTab(example.tab ?? ""),
    );
}

const openExampleOf = (name: string) =>
  openExample(examples.cases.findIndex(({ tab }) => tab === name));

async function showTab(name: string): Promise<void> {
  const panel = panelOf(name);
  if (!panel.editing.current && !panel.editing.isBehind) {
    if (name === "piles") await openCase("pile", encoded(examples.pile));
    else await (panel === bench ? openExample(0) : openExampleOf(name));
  }
  setTab(name);
}

async function openFile(file: File): Promise<void> {
  announce();
  const isCase = /\.toml(\.txt)?$/i.test(file.name);
  const limit = isCase ? (4 * largestLog) / 3 : largestLog;
  if (file.size > limit) {
    announce(`${file.name}: is larger than the limit of ${String(limit >> 20)} MiB`);
    return;
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isCase) return openCase(file.name, bytes);
  const isTable = tab() === "audit";
  if (!isTable) await showTab("piles");
  onView().editing.apply(isTable ? { table: file.name } : { log: file.name }, { bytes });
}

async function checkSchedule(file: File): Promise<void> {
  announce();
  const { clerk, current } = bench.editing;
  if (!current) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const task = { task: "schedule", name: file.name, document: current.document } as const;
  const { text, error } = await clerk.ask(task, bytes);
  if (text === undefined) announce(error);
  else download("checked.csv", "text/csv", `\uFEFF${text}`);
}

async function openAddress(): Promise<void> {
  announce();
  const [kept, link] = [recalled(), linked()];
  for (const text of kept?.cases ?? []) await openCase("the last case", encoded(text));
  if (!kept && link)
    await openCase("the link", encoded(link.text), link.options, studyTab(link.options.tab ?? ""));
  await showTab(kept?.tab ?? tab());
}

function copyLink({ text }: Saved): void {
  const link = linkFor(text, studyTab());
  if (!link) {
    announce("This case is too large for a link. Save the case, and send that file.");
    return;
  }
  const copy = async () => {
    await navigator.clipboard.writeText(link);
    button("share").textContent = "Copied";
    setTimeout(() => (button("share").textContent = "Copy link"), 1500);
  };
  copy().catch(announce.bind(null, "Copy the address from the browser: it holds the case."));
}

const chooser = one(document, "#example") as HTMLSelectElement;
chooser.append(...examples.cases.map(({ title }) => create("option", {}, title)));
chooser.addEventListener("change", () => {
  announce();
  void opening(() => openExample(chooser.selectedIndex - 1));
});
chooser.addEventListener("blur", () => (chooser.selectedIndex = 0));

/** Gives the action that asks for a file. */
function picking(id: string, take: (file: File) => Promise<void>): () => void {
  const picker = one(document, `#${id}`) as HTMLInputElement;
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file) void opening(() => take(file)).then(() => (picker.value = ""));
  });
  return picker.click.bind(picker);
}

const pickCase = picking("file", openFile);
addEventListener("dragover", (event) => {
  event.preventDefault();
});
addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  void opening(() => openFile(file));
});

one(document, "#bench .findings .status").after(button("fitting-example"));

const actions: Record<string, () => void> = {
  open: pickCase,
  "open-log": pickCase,
  "open-table": pickCase,
  "fitting-example": () => void opening(() => openExampleOf(tab())),
  "open-schedule": picking("schedule-file", checkSchedule),
  undo: () => {
    onView().editing.step("undo");
  },
  redo: () => {
    onView().editing.step("redo");
  },
  "save-case": () => {
    onView().editing.whenCurrent(({ text }) => {
      const name = others.find(({ panel }) => panel === onView())?.table ?? "case";
      download(`${name}.toml`, "application/toml", text);
    });
  },
  "save-figure": () => {
    download("figure.svg", "image/svg+xml", figureOnView() ?? "");
  },
  "save-scene": () => {
    const { study } = onView();
    if (study) study.saveArchive();
    else bench.saveScene();
  },
  share: () => {
    onView().editing.whenCurrent(copyLink);
  },
  // It waits for the answer. A second press prints the case without one.
  print: () => {
    awaitsPrint = !awaitsPrint && onView().isBusy;
    if (!awaitsPrint) print();
    update();
  },
};
for (const [id, action] of Object.entries(actions)) button(id).addEventListener("click", action);
for (const each of all(document, "nav button"))
  each.addEventListener("click", () => void opening(() => showTab(each.dataset.tab ?? "")));
more.addEventListener("change", () => void opening(() => showTab(more.value)));
addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
  event.preventDefault();
  onView().editing.step(key === "y" || event.shiftKey ? "redo" : "undo");
});
addEventListener("hashchange", () => void opening(openAddress));
void opening(openAddress);
