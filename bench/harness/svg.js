import { formatFigure, formatRange, formatRatio } from "./report.js";
import { bestFirst } from "./statistics.js";

const WIDTH = 760;
const BARS_LEFT = 130;
const LONGEST_BAR = 320;
const LINE = 22;

// A page's theme does not reach an <img>, so these are mid tones that read on white and on near black.
const TEXT_COLOUR = "#737b87";
const GCDJS_COLOUR = "#2f7de1";
const PEER_COLOUR = "#8c959f";

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const text = (x, y, content, attributes = "") => `<text x="${x}" y="${y}"${attributes}>${escape(content)}</text>`;

/** A row's heading and its bars, each as a function from a baseline to SVG. Bars are linear and start at zero. */
function linesOf(row) {
  const shown = row.contenders.filter(({ role }) => role !== "reference");
  const largest = Math.max(...shown.map(({ median }) => median));
  const heading = (y) => text(0, y, `${row.title} (${row.unit}, ${row.better} is better)`, ' font-weight="600"');
  const bars = bestFirst(shown, row.better).map(({ name, role, median }) => (y) => {
    const ours = role === "subject";
    const length = Math.max(1, Math.round((LONGEST_BAR * median) / largest || 0));
    const style = ours ? ` fill="${GCDJS_COLOUR}" font-weight="600"` : "";
    const ratio = ours && row.ratio ? `: ${formatRatio(row.ratio)}${formatRange(row.ratioRange)} the best peer` : "";
    return [
      text(BARS_LEFT - 8, y, name, `${style} text-anchor="end"`),
      `<rect x="${BARS_LEFT}" y="${y - 12}" width="${length}" height="15" fill="${ours ? GCDJS_COLOUR : PEER_COLOUR}"/>`,
      text(BARS_LEFT + length + 6, y, formatFigure(median) + ratio, style),
    ].join("");
  });
  return [heading, ...bars, () => ""];
}

export function drawChart({ machine, rows }) {
  const footer = (y) => text(0, y, `Node ${machine.node}, ${machine.cores} cores of ${machine.cpu}`, ' font-size="12"');
  const lines = [...rows.flatMap(linesOf), footer];
  const size = `width="${WIDTH}" height="${lines.length * LINE}" viewBox="0 0 ${WIDTH} ${lines.length * LINE}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="system-ui, sans-serif" font-size="13" fill="${TEXT_COLOUR}">`,
    "<title>gcdjs beside other libraries</title>",
    ...lines.map((draw, i) => draw(i * LINE + 16)).filter(Boolean),
    "</svg>\n",
  ].join("\n");
}
