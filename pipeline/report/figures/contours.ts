import type { Field, Point } from '../../core/figure.ts';

/** An outline, and the level of what lies just inside it: 0 below the first threshold, 1 above it, and so on. */
export interface Contour {
  level: number;
  points: Point[];
}

/** Where the cells' values stand: at their centres, again at the border, and a ring without values that closes each outline. */
function stationsOf(spans: number[][]): { at: number[]; centre: number[] } {
  const centres = [...new Set(spans.map(([from, to]) => (from + to) / 2))].sort((a, b) => a - b);
  const first = Math.min(...spans.map(([from]) => from));
  const last = Math.max(...spans.map(([, to]) => to));
  return { at: [first, first, ...centres, last, last], centre: [NaN, centres[0], ...centres, centres[centres.length - 1], NaN] };
}

/** Marching squares. The outlines run anticlockwise about the values above the threshold. */
function outlinesAt(nodes: (Point & { value: number })[], columns: number, threshold: number): Point[][] {
  const isAbove = (node: number): boolean => nodes[node].value > threshold;
  const steps = new Map<string, { point: Point; next: string }>();
  const nameOf = ([a, b]: number[]): string => `${Math.min(a, b)} ${Math.max(a, b)}`;
  for (let node = 0; node < nodes.length - columns; node++) {
    if (node % columns === columns - 1) continue;
    const corners = [node, node + 1, node + columns + 1, node + columns];
    const crossed = corners.map((corner, i) => [corner, corners[(i + 1) % 4]]).filter(([a, b]) => isAbove(a) !== isAbove(b));
    crossed.forEach((edge, i) => {
      if (!isAbove(edge[0])) return;
      const [from, to] = edge.map((end) => nodes[end]);
      const share = (from.value - threshold) / (from.value - to.value) || 0;
      const point = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
      steps.set(nameOf(edge), { point, next: nameOf(crossed[(i + 1) % crossed.length]) });
    });
  }
  const outlines: Point[][] = [];
  for (let name of steps.keys()) {
    const outline: Point[] = [];
    for (let step = steps.get(name); step; step = steps.get(name)) {
      outline.push(step.point);
      steps.delete(name);
      name = step.next;
    }
    outlines.push(outline);
  }
  return outlines;
}

function signedArea(points: Point[]): number {
  return points.reduce((area, { x, y }, i) => {
    const next = points[(i + 1) % points.length];
    return area + (x * next.y - next.x * y) / 2;
  }, 0);
}

/** The contours of cells on a rectangular grid, largest first: filled in that order, they paint the field. */
export function contoursOf(cells: Field['cells'], thresholds: number[]): Contour[] {
  const across = stationsOf(cells.map(({ x, x2 }) => [x, x2]));
  const up = stationsOf(cells.map(({ y, y2 }) => [y, y2]));
  const values = new Map(cells.map(({ x, x2, y, y2, value }) => [`${(x + x2) / 2} ${(y + y2) / 2}`, value]));
  const nodes = up.at.flatMap((y, row) =>
    across.at.map((x, column) => ({ x, y, value: values.get(`${across.centre[column]} ${up.centre[row]}`) ?? NaN })),
  );
  return [-Number.MAX_SAFE_INTEGER, ...thresholds]
    .flatMap((threshold, level) =>
      outlinesAt(nodes, across.at.length, threshold).map((points) => ({ level, points, area: signedArea(points) })),
    )
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area))
    .map(({ level, points, area }) => ({ level: area < 0 ? Math.max(0, level - 1) : level, points }));
}
