// Shows the report that the page holds. Text from the input only ever becomes a text node.
import { layOut } from "./layout.js";

/**
 * @typedef {"rejected" | "warned" | "unreached" | "verified"} Verdict
 * @typedef {{tone: Verdict, headline: string, cause: string, details: string[], fix: string, hint: string}} Finding
 * @typedef {{stack: number[], scopes: number[], locals: number[]}} Change From the frame of the row before. A stack
 *   is the number of entries kept, then the new types; `locals` holds pairs of a register and its type.
 * @typedef {{offset: number, text: string, change?: Change, tone?: string, note?: string}} Row
 * @typedef {{from: number, to: number, label: string, throws: boolean, tone?: string}} Edge
 * @typedef {{name: string, verdict: Verdict, findings: Finding[], blocks: Row[][], edges: Edge[],
 *   types: string[]}} Method A change gives each type as an index into `types`.
 * @typedef {{path: string, summary: string, methods: Method[]}} Input
 * @typedef {import("./layout.js").Point} Point
 */

/** @type {Verdict[]} */
const VERDICTS = ["rejected", "warned", "unreached", "verified"];
const MAX_LISTED_METHODS = 2000;

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const search = /** @type {HTMLInputElement} */ (byId("search"));
/** @type {Input[]} */
const inputs = JSON.parse(byId("report").textContent || "");
const shownVerdicts = new Set(VERDICTS);
/** @type {Method | undefined} */
let shownMethod;

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 * @returns {HTMLElement}
 */
function element(tag, className, children) {
  const made = document.createElement(tag);
  made.className = className;
  for (const child of children) made.append(child);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @returns {SVGElement}
 */
function shape(tag, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}

/**
 * @param {HTMLElement} container
 * @param {HTMLElement} current
 */
function markCurrent(container, current) {
  for (const old of container.querySelectorAll("[aria-current]")) old.removeAttribute("aria-current");
  current.setAttribute("aria-current", "true");
}

/**
 * @param {Method} method
 * @param {Row} target
 * @returns {{stack: number[], scopes: number[], locals: number[]}}
 */
function frameAt(method, target) {
  /** @type {Change} */
  const frame = { stack: [], scopes: [], locals: [] };
  for (const row of method.blocks.flat()) {
    if (row.change) {
      for (const part of /** @type {const} */ (["stack", "scopes"])) {
        frame[part].length = row.change[part][0];
        for (const type of row.change[part].slice(1)) frame[part].push(type);
      }
      const { locals } = row.change;
      for (let i = 0; i < locals.length; i += 2) frame.locals[locals[i]] = locals[i + 1];
    }
    if (row === target) break;
  }
  return frame;
}

/**
 * @param {string} title
 * @param {string[]} types
 * @returns {HTMLElement[]}
 */
function frameSection(title, types) {
  const cell = (/** @type {string} */ text) => element("td", "", [text]);
  const rows = types.map((type, index) => element("tr", "", [cell(String(index)), cell(type)]));
  return [element("h3", "", [title]), rows.length > 0 ? element("table", "", rows) : element("p", "quiet", ["empty"])];
}

/**
 * @param {Method} method
 * @param {Row} row
 */
function showFrame(method, row) {
  const heading = [element("h3", "", [`Frame before ${row.offset}`]), element("p", "instruction", [row.text])];
  if (!row.change) {
    byId("frame").replaceChildren(...heading, element("p", "quiet", ["Verification did not get this far."]));
    return;
  }
  const frame = frameAt(method, row);
  const parts = [frame.stack, frame.scopes, frame.locals];
  const [stack, scopes, locals] = parts.map((part) => part.map((type) => method.types[type]));
  const sections = [frameSection("Stack", stack), frameSection("Scopes", scopes), frameSection("Locals", locals)];
  byId("frame").replaceChildren(...heading, ...sections.flat());
}

/**
 * @param {Method} method
 * @param {Row} row
 * @returns {HTMLElement}
 */
function drawRow(method, row) {
  const parts = [element("span", "offset", [String(row.offset)]), element("span", "text", [row.text])];
  if (row.note) parts.push(element("span", "note", [row.note]));
  const button = element("button", `row ${row.tone || ""}`, parts);
  button.onfocus = button.onclick = () => {
    markCurrent(byId("graph"), button);
    showFrame(method, row);
  };
  return button;
}

/**
 * A curve that leaves and enters each straight run in the direction of that run.
 * @param {Point[][]} runs
 * @param {boolean} leadsUp
 * @returns {string}
 */
function curve(runs, leadsUp) {
  const pull = (/** @type {number} */ index) => (leadsUp && index > 0 && index < runs.length - 1 ? -24 : 24);
  const pieces = runs.map(([start, end], index) => {
    if (index === 0) return `M${start.x},${start.y} V${end.y}`;
    const last = runs[index - 1][1];
    return `C${last.x},${last.y + pull(index - 1)} ${start.x},${start.y - pull(index)} ${start.x},${start.y} V${end.y}`;
  });
  return pieces.join(" ");
}

/**
 * @param {Edge} edge
 * @param {Point[][]} runs
 * @returns {SVGElement}
 */
function drawEdge(edge, runs) {
  const start = runs[0][0];
  const end = runs[runs.length - 1][1];
  const label = shape("text", { x: start.x + 7, y: start.y + 14 });
  label.append(edge.label);
  const group = shape("g", { class: `edge ${edge.tone || ""} ${edge.throws ? "throws" : ""}` });
  group.append(
    shape("path", { class: "curve", d: curve(runs, end.y < start.y) }),
    shape("path", { class: "head", d: `M${end.x - 5},${end.y - 3} h10 l-5,9 z` }),
    label,
  );
  return group;
}

/** @param {Method} method */
function drawGraph(method) {
  const graph = byId("graph");
  const canvas = shape("svg", {});
  const blocks = method.blocks.map((rows) => element("div", "block", rows.map((row) => drawRow(method, row))));
  graph.replaceChildren(canvas);
  for (const block of blocks) graph.append(block);
  const sizes = blocks.map((block) => ({ width: block.offsetWidth, height: block.offsetHeight }));
  const { width, height, corners, routes } = layOut(sizes, method.edges);
  blocks.forEach((block, i) => Object.assign(block.style, { left: `${corners[i].x}px`, top: `${corners[i].y}px` }));
  method.edges.forEach((edge, i) => canvas.append(drawEdge(edge, routes[i])));
  Object.assign(graph.style, { width: `${width}px`, height: `${height}px` });
}

/**
 * @param {Finding} finding
 * @returns {HTMLElement}
 */
function drawFinding({ tone, headline, cause, details, fix, hint }) {
  const parts = [element("p", "headline", [headline]), element("p", "", [cause])];
  if (details.length > 0) parts.push(element("pre", "", [details.join("\n")]));
  if (fix) parts.push(element("p", "", [element("span", "badge verified", ["fix"]), fix]));
  if (hint) parts.push(element("p", "", [element("span", "badge unreached", ["hint"]), hint]));
  return element("article", `finding ${tone}`, parts);
}

/**
 * @param {Input} input
 * @param {Method} method
 */
function showMethod(input, method) {
  shownMethod = method;
  byId("title").replaceChildren(
    element("h2", "", [method.name]),
    element("span", `badge ${method.verdict}`, [method.verdict]),
    element("span", "quiet", [input.path]),
  );
  byId("findings").replaceChildren(...method.findings.map(drawFinding));
  byId("frame").replaceChildren();
  drawGraph(method);
  const graph = byId("graph");
  const first = graph.querySelector(".row.rejected, .row.warned") || graph.querySelector(".row");
  if (first instanceof HTMLElement) first.click();
}

/**
 * @param {Input} input
 * @param {Method} method
 * @returns {HTMLElement}
 */
function methodButton(input, method) {
  const button = element("button", `method ${method.verdict}`, [method.name]);
  button.title = method.name;
  if (method === shownMethod) button.setAttribute("aria-current", "true");
  button.onclick = () => {
    markCurrent(byId("methods"), button);
    showMethod(input, method);
  };
  return button;
}

function listMethods() {
  const wanted = search.value.toLowerCase();
  const sections = inputs.map((input) => {
    const found = input.methods.filter((m) => shownVerdicts.has(m.verdict) && m.name.toLowerCase().includes(wanted));
    const buttons = found.slice(0, MAX_LISTED_METHODS).map((method) => methodButton(input, method));
    const parts = [element("h4", "", [input.path]), element("p", "quiet", [input.summary]), ...buttons];
    const left = found.length - buttons.length;
    if (left > 0) parts.push(element("p", "quiet", [`${left} more: search to narrow the list`]));
    return element("section", "", parts);
  });
  byId("methods").replaceChildren(...sections);
}

/**
 * @param {Verdict} verdict
 * @returns {HTMLElement[]} Empty if no method has that verdict.
 */
function filterButton(verdict) {
  const count = inputs.flatMap((input) => input.methods).filter((method) => method.verdict === verdict).length;
  const button = element("button", `badge ${verdict}`, [`${count} ${verdict}`]);
  button.setAttribute("aria-pressed", "true");
  button.onclick = () => {
    if (!shownVerdicts.delete(verdict)) shownVerdicts.add(verdict);
    button.setAttribute("aria-pressed", String(shownVerdicts.has(verdict)));
    listMethods();
  };
  return count > 0 ? [button] : [];
}

/** @param {KeyboardEvent} event */
function stepThroughRows(event) {
  if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
  const rows = [...byId("graph").querySelectorAll("button")];
  const current = rows.findIndex((row) => row.hasAttribute("aria-current"));
  const next = rows[current + (event.key === "ArrowDown" ? 1 : -1)];
  if (next) next.focus();
  event.preventDefault();
}

function showReport() {
  for (const input of inputs) {
    input.methods.sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));
  }
  byId("filters").append(...VERDICTS.flatMap(filterButton));
  search.oninput = listMethods;
  byId("graph").onkeydown = stepThroughRows;
  listMethods();
  const worst = VERDICTS.map((verdict) => document.querySelector(`.method.${verdict}`)).find(Boolean);
  if (worst instanceof HTMLElement) worst.click();
}

showReport();
