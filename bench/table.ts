/** Markdown tables that also read well in a terminal, printed a row at a time as the results come in. */
import { cpus, totalmem } from 'node:os';

export type Cell = string | number | undefined;

/** Prints the headings, and returns the function that prints a row. The first column is set left. */
export function startTable(headings: readonly string[], firstWidth = 0): (cells: readonly Cell[]) => void {
  const widths = headings.map((heading, k) => Math.max(heading.length, k === 0 ? firstWidth : 7));
  const printRow = (cells: readonly Cell[]): void => {
    const texts = cells.map((cell, k) => String(cell ?? '–')[k === 0 ? 'padEnd' : 'padStart'](widths[k]));
    console.log(`| ${texts.join(' | ')} |`);
  };
  printRow(headings);
  printRow(widths.map((width, k) => (k === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`)));
  return printRow;
}

export function describeMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus().length} × ${cpus()[0]?.model ?? process.arch}, ${memory} GB, Node ${process.versions.node}`;
}
