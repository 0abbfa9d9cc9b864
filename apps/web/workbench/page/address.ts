// The address holds the case that is on view, as a link. The browser's own record of the page holds
// every case, so that a reload loses none.

export interface Kept {
  tab: string;
  cases: string[];
}

/** Firefox takes no address of over 1 MiB. */
const longestLink = 1_000_000;
/** A link may give options beside its case. The program passes over those that it does not know. */
const isOption = (key: string) => key !== "case" && /^[a-z]\w*$/.test(key);

let written = "";

/** The case says which tab is its own, unless that is a study of a section. */
export function linkFor(text: string, study: string): string | undefined {
  const given = new URLSearchParams({ ...(study && { tab: study }), case: text });
  const link = new URL(`#${given.toString()}`, location.href).href;
  return link.length > longestLink ? undefined : link;
}

/** False if the browser will not hold so much. */
export function keep(kept: Kept, link: () => string | undefined): boolean {
  const record = JSON.stringify(kept);
  if (record === written) return true;
  try {
    history.replaceState(kept, "", link() ?? "#");
  } catch {
    return false;
  }
  written = record;
  return true;
}

export function recalled(): Kept | undefined {
  written = "";
  return (history.state as Kept | null) ?? undefined;
}

export function linked(): { text: string; options: Record<string, string> } | undefined {
  const given = new URLSearchParams(location.hash.slice(1));
  const text = given.get("case");
  const options = Object.fromEntries([...given].filter(([key]) => isOption(key)));
  return text === null ? undefined : { text, options };
}
