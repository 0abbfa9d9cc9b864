// A drawing as straight lines. Lines are joined where their ends are the same point.

export type Point = readonly [number, number];
export type Line = readonly [Point, Point];

export const same = (a: Point | undefined, b: Point): boolean => a?.[0] === b[0] && a[1] === b[1];
export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const rounded = ([x, y]: Point, decimals: number): Point => [
  Number(x.toFixed(decimals)),
  Number(y.toFixed(decimals)),
];

/** From "x,y,x,y;x,y,x,y". Undefined if that is not what it holds. */
export function parse(text: string): Line[] | undefined {
  const rows = text === "" ? [] : text.split(";").map((row) => row.split(",").map(parseFloat));
  if (!rows.every((row) => row.length === 4 && row.every(Number.isFinite))) return undefined;
  return rows.map(([a = 0, b = 0, c = 0, d = 0]) => [
    [a, b],
    [c, d],
  ]);
}

export const write = (lines: Line[]): string => lines.map((line) => line.join()).join(";");

export const straightened = (paths: Point[][]): Line[] =>
  paths.flatMap((path) => path.slice(1).map((to, i): Line => [path[i] ?? to, to]));

/** Each point once, in the order in which it first appears. */
export const pointsOf = (lines: Line[]): Point[] =>
  lines.flat().filter((point, i, all) => all.findIndex((other) => same(other, point)) === i);

/** Without lines of no length, and repeats. */
export const tidy = (lines: Line[]): Line[] =>
  lines.filter(
    ([a, b], i) =>
      !same(a, b) &&
      lines.findIndex((line) => [a, b].every((end) => line.some((own) => same(own, end)))) === i,
  );

export const moved = (lines: Line[], from: Point, to: Point): Line[] =>
  lines.map(([a, b]) => [same(a, from) ? to : a, same(b, from) ? to : b]);

export const without = (lines: Line[], point: Point): Line[] =>
  lines.filter((line) => !line.some((end) => same(end, point)));

/** The nearest place on a line. */
export function footOn([a, b]: Line, point: Point): Point {
  const along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
  const share = Math.min(Math.max(along / distance(a, b) ** 2, 0), 1);
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** Each line that passes within reach of the point is bent through it. */
export const splitAt = (lines: Line[], point: Point, reach: number): Line[] =>
  lines.flatMap((line): Line[] =>
    distance(footOn(line, point), point) > reach
      ? [line]
      : [
          [line[0], point],
          [point, line[1]],
        ],
  );
