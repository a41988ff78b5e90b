import { distance, nearest, offSegment, svg, through } from "./dom.js";

const BOARD_WIDTH = 750;
const BOARD_HEIGHT = 510;

/** The pad's squared paper: it turns map positions into pixels and back, and draws a sketch. */
export class Board {
  /** Fits the sketch that the pad starts from, with room to add to it. @param {Element} drawing @param {Sketch} sketch */
  constructor(drawing, { towns, barriers }) {
    const given = [...towns, ...barriers.flatMap(({ points }) => points)];
    const points = given.length
      ? given
      : [
          { x: 2, y: 2 },
          { x: 26, y: 16 },
        ];
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
    const [left, right, bottom, top] = [
      Math.min(...xs),
      Math.max(...xs),
      Math.min(...ys),
      Math.max(...ys),
    ];
    const whole = [...xs, ...ys].every(Number.isInteger);
    const unit = Math.max((right - left) / BOARD_WIDTH, (top - bottom) / BOARD_HEIGHT) * 1.25;
    this.drawing = drawing;
    this.centre = { x: (left + right) / 2, y: (bottom + top) / 2 };
    this.scale = whole ? Math.min(50, 1 / unit) : 1 / (unit || 0.02);
    /** Positions are rounded to so many decimals. */
    this.decimals = whole ? 0 : Math.max(0, Math.min(100, Math.ceil(Math.log10(this.scale / 10))));
    /** The side of a square: a power of ten, at least 10 pixels long. */
    this.square = 10 ** Math.max(-this.decimals, Math.ceil(Math.log10(10 / this.scale)));
    drawing.setAttribute("viewBox", `0 0 ${BOARD_WIDTH} ${BOARD_HEIGHT}`);
    const corner = this.pixel({ x: this.onLine(this.centre.x), y: this.onLine(this.centre.y) });
    const side = this.square * this.scale;
    const lines = (/** @type {number} */ first, /** @type {number} */ length) =>
      Array.from({ length: Math.ceil(length / side) }, (_, i) => (first % side) + i * side).filter(
        (at) => at <= length,
      );
    const down = lines(corner.x, BOARD_WIDTH).map((x) => `M${x} 0v${BOARD_HEIGHT}`);
    const across = lines(corner.y, BOARD_HEIGHT).map((y) => `M0 ${y}h${BOARD_WIDTH}`);
    this.grid = svg("path", { class: "grid", d: [...down, ...across].join("") });
  }

  /** @param {number} value */
  onLine(value) {
    return Math.round(value / this.square) * this.square;
  }

  /** @param {Point} at on the map */
  pixel({ x, y }) {
    return {
      x: BOARD_WIDTH / 2 + (x - this.centre.x) * this.scale,
      y: BOARD_HEIGHT / 2 - (y - this.centre.y) * this.scale,
    };
  }

  /** The map position nearest to a pixel, kept on the paper. @param {Point} pixel */
  position({ x, y }) {
    const round = (
      /** @type {number} */ centre,
      /** @type {number} */ offset,
      /** @type {number} */ size,
    ) => {
      const reach = size / 2 - 15 - (this.scale * 10 ** -this.decimals) / 2;
      return (
        Number(
          (centre + Math.max(-reach, Math.min(reach, offset)) / this.scale).toFixed(this.decimals),
        ) + 0
      );
    };
    return {
      x: round(this.centre.x, x - BOARD_WIDTH / 2, BOARD_WIDTH),
      y: round(this.centre.y, BOARD_HEIGHT / 2 - y, BOARD_HEIGHT),
    };
  }

  /** @param {Sketch} sketch */
  radius({ towns }) {
    return towns.length < 100 ? 13 : 3.5;
  }

  /** The index of the point under a pixel, or −1. @param {Point[]} points @param {Point} at @param {number} reach */
  pointAt(points, at, reach) {
    return nearest(points, (point) => distance(this.pixel(point), at), reach);
  }

  /** The index of the line under a pixel, or −1. @param {Point[][]} lines @param {Point} at */
  lineAt(lines, at) {
    const gap = (/** @type {Point[]} */ line) =>
      Math.min(
        ...line.slice(1).map((end, i) => offSegment(at, this.pixel(line[i]), this.pixel(end))),
      );
    return nearest(lines, gap, 9);
  }

  /**
   * @param {Sketch} sketch
   * @param {Point[]} draft the road or barrier being drawn, up to the cursor
   * @param {Point | null} cursor
   */
  draw(sketch, draft, cursor) {
    const { towns, roads, barriers } = sketch;
    const r = this.radius(sketch);
    const course = (/** @type {Point[]} */ points) =>
      through(points.map((point) => this.pixel(point)));
    const disc = (
      /** @type {string} */ kind,
      /** @type {Point} */ point,
      /** @type {number} */ size,
    ) => svg("circle", { class: kind, cx: this.pixel(point).x, cy: this.pixel(point).y, r: size });
    const labelled = r > 10 ? towns : [];
    this.drawing.setAttribute("style", `--weight:${r > 10 ? 1 : 0.4}`);
    this.drawing.replaceChildren(
      this.grid,
      ...barriers.flatMap(({ points, filled }) => [
        svg("path", { class: filled ? "lake" : "river", d: course(points) + (filled ? "z" : "") }),
        ...points.map((point) => disc("corner", point, 4)),
      ]),
      ...roads.map(({ kind, from, to }) =>
        svg("path", { class: `road ${kind}`, d: course([towns[from], towns[to]]) }),
      ),
      svg("path", { class: "road candidate", d: course(draft) }),
      ...towns.map((town) => disc("town", town, r)),
      ...labelled.map((town, i) => svg("text", this.pixel(town), String(i + 1))),
      ...(cursor ? [disc("cursor", cursor, r + 4)] : []),
    );
  }
}
