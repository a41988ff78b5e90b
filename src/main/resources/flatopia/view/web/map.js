import { bytes, distance, find, svg, through } from "./dom.js";

/** The items that are there at a time. @param {Span[]} spans @param {number} time */
export function itemsAt(spans, time) {
  return spans.filter(([, from, until]) => from <= time && time < until).map(([item]) => item);
}

/** @param {Bits} bits */
export function members(bits) {
  return [...bytes(bits)].flatMap((byte, i) =>
    [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => byte & (1 << bit)).map((bit) => 8 * i + bit),
  );
}

/** JFreeChart's base map, with a step's highlighter under it and its roads and towns on top. */
export class MapView {
  /** @param {HTMLElement} element @param {Sheet} sheet */
  constructor(element, sheet) {
    this.sheet = sheet;
    this.under = find(element, ".under");
    this.over = find(element, ".over");
    this.roads = find(element, ".roads");
    this.tags = find(element, ".tags");
    this.guess = find(element, ".guess");
    element.style.setProperty("--weight", String(sheet.weight));
    element.style.setProperty("--radius", `${sheet.radius}px`);
    find(element, "img").setAttribute("src", `data:image/svg+xml,${encodeURIComponent(sheet.svg)}`);
    for (const drawing of [this.under, this.over]) {
      drawing.setAttribute("viewBox", `0 0 ${sheet.width} ${sheet.height}`);
    }
    const write = (/** @type {Inscription} */ { text, x, y, size }) =>
      svg("text", { x, y, "font-size": size }, text);
    const towns = find(element, ".towns");
    towns.classList.toggle("badges", sheet.badges);
    const dots = this.dots([...sheet.towns.keys()]);
    towns.append(
      svg("g", { class: "costs" }, ...sheet.costs.map(write)),
      svg("path", { class: "rims", d: dots }),
      svg("path", { class: "dots", d: dots }),
      svg("g", { class: "names" }, ...sheet.names.map(write)),
    );
  }

  /** Path data for a dot at each town, as large as the stroke is wide. @param {number[]} towns */
  dots(towns) {
    return towns.map((town) => through([this.sheet.towns[town]]) + "h0").join("");
  }

  /** @param {number} from @param {number} to */
  line(from, to) {
    return through([this.sheet.towns[from], this.sheet.towns[to]]);
  }

  /** @param {string} classes @param {number[]} roads */
  strokes(classes, roads) {
    const courses = roads.map((road) => this.sheet.roads[road]);
    const d = courses.map(({ from, to, path }) => path || this.line(from, to)).join("");
    return svg("path", { class: `road ${classes}`, d });
  }

  /** @param {string} ink @param {number[]} towns */
  halos(ink, towns) {
    return svg("path", { class: `halo ${ink}`, d: this.dots(towns) });
  }

  /** The road of the moment: bold, and on a crowded map ringed. @param {string} ink @param {number} road */
  spotlight(ink, road) {
    const { middle, length } = this.measure(road);
    const parts = [this.strokes(`bold casing ${ink}`, [road]), this.strokes(`bold ${ink}`, [road])];
    if (this.sheet.weight < 0.6 && length < 40) {
      const ring = { class: `ring ${ink}`, cx: middle.x, cy: middle.y, r: 10 + length / 2 };
      parts.push(svg("circle", ring));
    }
    return parts;
  }

  /** What the map does not say of a road, wherever it hides least. @param {string} ink @param {number} road */
  tag(ink, road) {
    const { width, height, towns, names, costs, roads, radius } = this.sheet;
    const { from, to, cost } = roads[road];
    const { middle } = this.measure(road);
    const name = names.length < towns.length ? `${towns[from].label}–${towns[to].label}` : "";
    const price = costs.length || cost === "0" ? "" : cost;
    const text = [name.length < 16 ? name : "", price].filter(Boolean).join(": ");
    if (!text) {
      return [];
    }
    const half = { x: 7 + 4.8 * text.length, y: 12 };
    const across =
      Math.atan2(towns[to].y - towns[from].y, towns[to].x - towns[from].x) + Math.PI / 2;
    const gaps = this.sheet.weight < 0.6 ? [19, 34] : [7, 19, 34];
    const tries = gaps.flatMap((gap) =>
      [0, 5, 1, 4, 6, 9].map((turn) => [gap, across + (turn * Math.PI) / 5]),
    );
    const places = tries.map(([gap, angle]) => {
      const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
      const away = gap + Math.abs(dx) * half.x + Math.abs(dy) * half.y;
      const x = Math.max(half.x + 1, Math.min(width - half.x - 1, middle.x + dx * away));
      const y = Math.max(half.y + 1, Math.min(height - half.y - 1, middle.y + dy * away));
      const hides = (/** @type {Point} */ p, /** @type {number} */ w, /** @type {number} */ h) =>
        Math.abs(p.x - x) < half.x + w && Math.abs(p.y - y) < half.y + h;
      const hidden =
        towns.filter((town) => hides(town, radius, radius)).length +
        names.filter((name) => hides(name, 0.3 * name.size * name.text.length, name.size / 2))
          .length +
        (hides(middle, 0, 0) ? 9 : 0);
      return { x, y, hidden };
    });
    const { x, y, hidden } = places.reduce((best, place) =>
      place.hidden < best.hidden ? place : best,
    );
    if (hidden && names.length) {
      return []; // The list and the narration give the cost too.
    }
    const box = { x: x - half.x, y: y - half.y, width: 2 * half.x, height: 2 * half.y, rx: 7 };
    return [svg("g", { class: `tag ${ink}` }, svg("rect", box), svg("text", { x, y }, text))];
  }

  /** @param {number} road */
  measure(road) {
    const { from, to, path } = this.sheet.roads[road];
    const [a, b] = [this.sheet.towns[from], this.sheet.towns[to]];
    const straight = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    const curve = /** @type {SVGPathElement} */ (svg("path", { d: path }));
    const middle = path ? curve.getPointAtLength(curve.getTotalLength() / 2) : straight;
    return { middle, length: distance(a, b) };
  }
}
