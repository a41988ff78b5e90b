import { Board } from "./board.js";
import { cellFor, LIMITS } from "./cell.js";
import { button, distance, field, find, mountAll, pointer, takeKeys, wireButtons } from "./dom.js";

/** @type {Record<string, string>} What each tool does, in the order of the keys 1 to 7. */
const TOOLS = {
  town: "Click to place a town. Drag a town or a corner to move it.",
  built: "Click two towns to mark a road that exists already.",
  required: "Click two towns to mark a road that every plan must hold.",
  forbidden: "Click two towns to mark a road that no plan may hold.",
  river: "Click along the river, then on its last corner again to finish.",
  lake: "Click around the lake, then on its first or last corner to finish.",
  erase: "Click a town, a road or a shore to delete it.",
};

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The sketch pad's tools. The mouse and the keyboard both move a cursor and press at it. */
class Pad {
  tool = "town";
  /** @type {string[]} Every earlier state, then the present one. */
  history = [];
  /** @type {Point[]} The first town of a road, or the corners of a barrier so far. */
  draft = [];
  /** @type {Point | null} The town or corner being moved. */
  held = null;
  /** @type {Point | null} In pixels. */
  cursor = null;
  /** @type {Point | undefined} The pixel where it was picked up, until it has moved. */
  grabbed;

  /** @param {HTMLElement} app @param {Sketch} sketch */
  constructor(app, sketch) {
    this.app = app;
    this.sketch = sketch;
    this.board = new Board(find(app, ".board"), sketch);
    this.cell = field(app, "cell");
    this.listen();
    this.commit();
  }

  listen() {
    const { app } = this;
    const paper = find(app, ".board");
    wireButtons(app, {
      ...Object.fromEntries(Object.keys(TOOLS).map((tool) => [tool, () => this.choose(tool)])),
      undo: () => this.undo(),
      clear: () => {
        this.draft = [];
        this.sketch = { ...this.sketch, towns: [], roads: [], barriers: [] };
        this.commit();
      },
      copy: () => this.copy(),
    });
    paper.addEventListener("pointerdown", (event) => {
      if (event.button === 0) {
        paper.setPointerCapture(event.pointerId);
        this.press(pointer(paper, event));
      }
    });
    paper.addEventListener("pointermove", (event) => this.move(pointer(paper, event)));
    paper.addEventListener("pointerup", (event) => this.release(pointer(paper, event)));
    paper.addEventListener("pointerleave", () => this.move(null));
    for (const limit of this.limits()) {
      field(app, limit).addEventListener("input", () => {
        this.sketch[limit] = field(app, limit).value.trim();
        this.commit();
      });
    }
    takeKeys(
      app,
      (event) =>
        !(/** @type {Element} */ (event.target).matches("input, textarea")) && this.key(event),
    );
  }

  limits() {
    return /** @type {(keyof LIMITS)[]} */ (Object.keys(LIMITS));
  }

  /** @param {KeyboardEvent} event */
  key({ key, ctrlKey, metaKey, altKey, shiftKey }) {
    const { board } = this;
    const at = this.cursor ?? board.pixel(board.position(board.pixel(board.centre)));
    const tool = Object.keys(TOOLS)[Number(key) - 1];
    if (key === "z") {
      this.undo();
    } else if (ctrlKey || metaKey || altKey || (shiftKey && key === "Enter")) {
      return false;
    } else if (tool) {
      this.choose(tool);
    } else if (key in ARROWS) {
      const [x, y] = ARROWS[key].map((sign) => sign * board.square * board.scale);
      this.move(board.pixel(board.position({ x: at.x + x, y: at.y + y })));
    } else if ((key === "Enter" || key === " ") && this.held) {
      this.release(at);
    } else if (key === "Enter" || key === " ") {
      const placing = this.tool === "town" && !this.gripAt(at);
      this.press(at);
      if (placing) {
        this.release(at);
      }
    } else if (key === "Delete" || key === "Backspace") {
      this.erase(at);
      this.commit();
    } else if (key === "Escape" && this.draft.length) {
      this.choose(this.tool);
    } else {
      return false;
    }
    return true;
  }

  /** Changes tool, keeping an unfinished barrier if it has corners enough. @param {string} tool */
  choose(tool) {
    const filled = this.tool === "lake";
    if (this.draft.length >= (filled ? 3 : 2)) {
      this.sketch.barriers.push({ name: `the ${this.tool}`, points: this.draft, filled });
    }
    this.draft = [];
    this.held = null;
    this.tool = tool;
    this.commit();
  }

  /** @param {Point} at @returns {Town | undefined} */
  townAt(at) {
    const { towns } = this.sketch;
    return towns[this.board.pointAt(towns, at, this.board.radius(this.sketch) + 3)];
  }

  /** The town or corner that can be picked up here. @param {Point} at @returns {Point | undefined} */
  gripAt(at) {
    const corners = this.sketch.barriers.flatMap(({ points }) => points);
    const snapped = this.board.pixel(this.board.position(at));
    return this.townAt(at) ?? corners[this.board.pointAt(corners, at, 9)] ?? this.townAt(snapped);
  }

  /** @param {Point} at */
  press(at) {
    const { board, draft, sketch, tool } = this;
    const position = board.position(at);
    this.cursor = at;
    if (tool === "town") {
      this.held = this.gripAt(at) ?? sketch.towns[sketch.towns.push({ name: "", ...position }) - 1];
      this.grabbed = at;
      this.show();
      return;
    } else if (tool === "erase") {
      this.erase(at);
    } else if (tool !== "river" && tool !== "lake") {
      this.join(this.townAt(at));
    } else {
      const ends = [...draft.slice(-1), ...draft.slice(0, tool === "lake" ? 1 : 0)];
      if (board.pointAt(ends, board.pixel(position), 8) >= 0) {
        this.choose(tool);
      } else {
        draft.push(position);
      }
    }
    this.commit();
  }

  /** @param {Point | null} at */
  move(at) {
    this.cursor = at;
    // A click that shakes a little must not round a town's position.
    if (at && this.held && !(this.grabbed && distance(at, this.grabbed) < 4)) {
      const position = this.board.position(at);
      this.grabbed = undefined;
      if (!this.sketch.towns.some((town) => distance(town, position) === 0)) {
        Object.assign(this.held, position);
      }
    }
    this.show();
  }

  /** Lets go of what is held, or ends a drag from town to town. @param {Point} at */
  release(at) {
    const town = this.townAt(at);
    const first = /** @type {Town} */ (this.draft[0]);
    if (town && town !== first && this.sketch.towns.includes(first)) {
      this.join(town);
    }
    this.held = null;
    this.commit();
  }

  /** Begins or ends a road. A pair holds one kind of road; marking it twice removes it. @param {Town | undefined} town */
  join(town) {
    const { sketch, tool: kind } = this;
    const first = /** @type {Town | undefined} */ (this.draft.pop());
    if (town && !first) {
      this.draft.push(town);
    } else if (town && first && town !== first) {
      const [from, to] = [sketch.towns.indexOf(first), sketch.towns.indexOf(town)];
      const old = sketch.roads.filter((road) =>
        [from, to].every((end) => end === road.from || end === road.to),
      );
      sketch.roads = sketch.roads.filter((road) => !old.includes(road));
      if (old[0]?.kind !== kind) {
        sketch.roads.push({ kind, from, to });
      }
    }
  }

  /** @param {Point} at */
  erase(at) {
    const { board, sketch } = this;
    const { towns, roads, barriers } = sketch;
    const town = towns.indexOf(/** @type {Town} */ (this.townAt(at)));
    const road = board.lineAt(
      roads.map(({ from, to }) => [towns[from], towns[to]]),
      at,
    );
    const shore = board.lineAt(
      barriers.map(({ points, filled }) => (filled ? [...points, points[0]] : points)),
      at,
    );
    if (town >= 0) {
      const shift = (/** @type {number} */ end) => (end > town ? end - 1 : end);
      towns.splice(town, 1);
      sketch.roads = roads
        .filter(({ from, to }) => from !== town && to !== town)
        .map(({ kind, from, to }) => ({ kind, from: shift(from), to: shift(to) }));
    } else if (road >= 0) {
      roads.splice(road, 1);
    } else if (shore >= 0) {
      barriers.splice(shore, 1);
    }
    this.draft = [];
    this.held = null;
  }

  undo() {
    if (!this.draft.pop() && this.history.length > 1) {
      this.history.pop();
      this.sketch = JSON.parse(this.history[this.history.length - 1]);
    }
    this.held = null;
    this.commit();
  }

  async copy() {
    this.choose(this.tool);
    this.cell.select();
    try {
      await navigator.clipboard.writeText(this.cell.value);
      find(this.app, ".advice").textContent = "Copied. Paste it into a code cell.";
    } catch {
      this.cell.focus();
      find(this.app, ".advice").textContent =
        "The cell is selected: press Ctrl+C or ⌘C to copy it.";
    }
  }

  /** Records the sketch for undo if it has changed, and writes its cell. */
  commit() {
    const { app, sketch, history } = this;
    const state = JSON.stringify(sketch);
    if (state !== history[history.length - 1]) {
      history.push(state);
    }
    this.cell.value = cellFor(sketch);
    let advice = TOOLS[this.tool];
    for (const limit of this.limits()) {
      const input = field(app, limit);
      const wrong = sketch[limit] !== "" && !LIMITS[limit].test(sketch[limit]);
      input.value = sketch[limit];
      input.setAttribute("aria-invalid", String(wrong));
      advice = wrong ? `“${sketch[limit]}” is left out: expected ${input.title}.` : advice;
    }
    find(app, ".advice").textContent = advice;
    Object.keys(TOOLS).forEach((tool) =>
      button(app, tool).setAttribute("aria-pressed", String(tool === this.tool)),
    );
    button(app, "copy").disabled = sketch.towns.length === 0;
    this.show();
  }

  show() {
    const { board, cursor, draft } = this;
    const position = cursor && (this.held ?? this.townAt(cursor) ?? board.position(cursor));
    board.draw(this.sketch, position && draft.length ? [...draft, position] : draft, position);
    find(this.app, ".where").textContent = position ? `${position.x}, ${position.y}` : "";
  }
}

mountAll("pad", (app, /** @type {Sketch} */ sketch) => new Pad(app, sketch));
