/** A sketch as a notebook cell: Highways text, or a list of towns if any has a name to keep. */

/** Whether a limit's text is a value that Java accepts. */
export const LIMITS = {
  maxLength: /^-?\d+(\.\d+)?$/,
  networks: /^[1-9]\d{0,8}$/,
  maxDegree: /^(0|[1-9]\d{0,8})$/,
};

/** @param {Sketch} sketch */
export function cellFor(sketch) {
  const { towns, roads, barriers } = sketch;
  if (towns.length === 0) {
    return "";
  }
  const named = towns.some(({ name }) => name);
  const built = named ? [] : roads.filter(({ kind }) => kind === "built");
  const calls = [
    ...["built", "required", "forbidden"].flatMap((kind) =>
      roadCalls(
        kind,
        roads.filter((road) => road.kind === kind && !built.includes(road)),
      ),
    ),
    ...barriers.map(barrierCall),
    ...Object.entries(LIMITS).flatMap(([limit, form]) => {
      const value = sketch[/** @type {keyof LIMITS} */ (limit)];
      return form.test(value) ? [`.with${capital(limit)}(${literal(Number(value))})`] : [];
    }),
  ];
  const start = named ? townList(towns) : highways(towns, built);
  return `var map = ${[start, ...calls].join("\n    ")};\nmap`;
}

/** @param {Town[]} towns @param {Link[]} built */
function highways(towns, built) {
  const lines = [
    towns.length,
    ...towns.map(({ x, y }) => `${x} ${y}`),
    built.length,
    ...built.map(({ from, to }) => `${from + 1} ${to + 1}`),
    '""")',
  ];
  return ['parse("""', ...lines].join("\n    ");
}

/** @param {Town[]} towns */
function townList(towns) {
  const each = towns.map(
    ({ name, x, y }, i) =>
      `\n    new Town(${i + 1}, ${JSON.stringify(name)}, ${literal(x)}, ${literal(y)})`,
  );
  return `Network.of(List.of(${each.join(",")}), Metric.PLANE)`;
}

/** A chain of hundreds of calls would overflow the compiler's stack. @param {string} kind @param {Link[]} roads */
function roadCalls(kind, roads) {
  const ends = roads.map(({ from, to }) => `(${from + 1}, ${to + 1})`);
  return ends.length > 12
    ? [
        `.with${capital(kind)}(List.of(${ends.map((pair) => `\n        new Road${pair}`).join(",")}))`,
      ]
    : ends.map((pair) => `.with${capital(kind)}${pair}`);
}

/** @param {Barrier} barrier */
function barrierCall({ name, points, filled }) {
  const kind = filled ? "lake" : "river";
  const corners = points.flatMap(({ x, y }) => [literal(x), literal(y)]).join(", ");
  const naming = name === `the ${kind}` ? "" : `.named(${JSON.stringify(name)})`;
  return `.withBarrier(${kind}(${corners})${naming})`;
}

/** A whole number too large for an int must be written as a double. @param {number} number */
function literal(number) {
  return Math.abs(number) < 2 ** 31 ? String(number) : number.toExponential();
}

/** @param {string} word */
function capital(word) {
  return word[0].toUpperCase() + word.slice(1);
}
