import { find, html, svg } from "./dom.js";
import { drawForest } from "./forest.js";
import { itemsAt, MapView, members } from "./map.js";

/** @param {number} number */
export function grouped(number) {
  return number.toLocaleString("en-US");
}

/** Puts a sentence in its box; a long one gets smaller type. @param {HTMLElement} box @param {...(Node | string)} parts */
export function say(box, ...parts) {
  box.replaceChildren(...parts);
  const length = box.textContent?.length ?? 0;
  box.dataset.length = length > 190 ? "longest" : length > 115 ? "long" : "short";
}

/** One run's map, pseudocode, data structures and narration. A frame alone decides all of it. */
export class Stage {
  /** @param {HTMLElement} element @param {Run} run */
  constructor(element, run) {
    this.element = element;
    this.run = run;
    this.map = new MapView(this.part("map"), run.map);
    this.part("algorithm").textContent = run.algorithm;
    this.part("place").textContent = this.part("place").title = run.place;
    this.part("code").hidden = run.code.length === 0;
    this.part("forest").hidden = run.forest.length === 0;
    const states = run.layers.filter(({ fixed, spans }) => fixed || spans.length);
    this.part("legend").classList.toggle("tall", states.length > 3);
    this.lines = run.code.map(({ text, used }) => {
      const indent = text.length - text.trimStart().length;
      return html("li", { class: used ? "" : "unused", style: `--indent:${indent}` }, text.trim());
    });
    this.part("code").append(...this.lines);
  }

  /** @param {string} name */
  part(name) {
    return find(this.element, `.${name}`);
  }

  /** @param {Frame} frame @param {boolean} folding whether folded steps are being passed over */
  show(frame, folding) {
    const fold = folding ? frame.fold : null;
    this.element.dataset.tone = frame.tone;
    this.part("step").textContent = grouped(frame.step);
    this.part("steps").textContent = grouped(this.run.frames[this.run.frames.length - 1].step);
    this.part("cost").textContent = frame.cost;
    this.part("count").textContent = grouped(frame.roads);
    this.part("groups").textContent = grouped(frame.groups);
    say(this.part("say"), fold ? html("b", {}, `${fold.text} `) : "", frame.text);
    this.map.over.setAttribute("aria-label", `Map at step ${frame.step}`);
    this.drawMap(frame, fold);
    this.showCode(frame.lines);
    this.showList(frame.list);
    if (this.run.forest.length) {
      const links = itemsAt(this.run.forest, frame.step);
      const left = drawForest(this.part("trees"), links, this.run.map.towns, frame.towns);
      this.part("unseen").textContent = left ? `${grouped(left)} more, not drawn` : "roots on top";
    }
  }

  /** @param {Frame} frame @param {Fold | null} fold */
  drawMap(frame, fold) {
    const { map } = this;
    /** @type {Element[]} */
    const under = [];
    /** @type {Element[]} */
    const over = [];
    /** @type {Element[]} */
    const keys = [];
    for (const { ink, label, fixed, spans } of this.run.layers) {
      const roads = itemsAt(spans, frame.step);
      const passed = ink === "rejected" || ink === "refused";
      const fresh =
        fold && passed
          ? itemsAt(
              spans.filter(([, from]) => from >= fold.first),
              frame.step,
            )
          : [];
      if (passed && map.sheet.costs.length) {
        over.push(map.strokes("cover", roads)); // The base map's line would fill the gaps.
      }
      over.push(map.strokes(`${ink} ${roads.length > 90 ? "throng" : ""}`, roads));
      over.push(map.strokes(`${ink} fresh`, fresh));
      if (roads.length || fixed) {
        keys.unshift(legendKey(`${ink} ${fixed ? "fixed" : ""}`, label));
      }
    }
    for (const { ink, label, towns, roads } of frame.marks) {
      const marked = new Set(members(towns));
      under.push(map.halos(ink, [...marked]));

      if (ink === "context") {
        under.push(map.strokes(ink, [...roads, ...this.plannedAmong(marked, frame)]));
      } else {
        over.push(map.strokes(`bold casing ${ink}`, roads), map.strokes(`bold ${ink}`, roads));
      }
      keys.push(legendKey(roads.length ? ink : `${ink} spot`, label));
    }
    // At a mistake, the audit's witness says what is wrong with the road.
    const road = frame.tone === "mistake" && frame.marks.length ? -1 : frame.road;
    const ink = frame.tone === "mistake" ? "bad" : frame.tone;
    if (road >= 0) {
      over.push(...map.spotlight(ink, road));
    } else if (frame.towns.length === 1) {
      under.push(map.halos("good", frame.towns));
    }
    map.under.replaceChildren(...under);
    map.roads.replaceChildren(...over);
    map.tags.replaceChildren(...(road >= 0 ? map.tag(ink, road) : []));
    this.part("legend").replaceChildren(...keys);
  }

  /** The new roads between these towns, which tie their halos into one shape. @param {Set<number>} towns @param {Frame} frame */
  plannedAmong(towns, frame) {
    const { layers, map } = this.run;
    return layers
      .flatMap(({ ink, spans }) => (ink === "chosen" ? itemsAt(spans, frame.step) : []))
      .filter((road) => towns.has(map.roads[road].from) && towns.has(map.roads[road].to));
  }

  /** @param {number[]} current the lines of this step, from 1 */
  showCode(current) {
    this.lines.forEach((line, i) =>
      line.setAttribute("aria-current", String(current.includes(i + 1))),
    );
    const line = /** @type {HTMLElement | undefined} */ (this.lines[Math.max(1, ...current) - 1]);
    if (line && this.lines.length > 8) {
      this.part("code").scrollTop = line.offsetTop - 3 * line.offsetHeight;
    }
  }

  /** @param {Listing} list */
  showList({ title, size, rows }) {
    this.part("title").textContent = title;
    this.part("size").textContent = size;
    this.part("rows").replaceChildren(
      ...rows.map(({ name, cost, note, tone }) =>
        html(
          "li",
          { "data-tone": tone },
          html("b", { title: name }, name),
          html("i", {}, note),
          html("span", {}, cost),
        ),
      ),
    );
  }
}

/** @param {string} ink @param {string} label */
export function legendKey(ink, label) {
  const sample = svg("path", {
    class: `road ${ink}`,
    d: ink.endsWith("spot") ? "M17 8h0" : "M8 8h20",
  });
  return html("li", {}, svg("svg", { viewBox: "0 0 36 16" }, sample), label);
}
