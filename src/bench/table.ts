export interface Table {
  readonly heads: readonly string[];
  /** `isMet` is false where a row has a target and misses it. */
  readonly rows: readonly { readonly cells: readonly string[]; readonly isMet: boolean }[];
}

/** As Markdown, to paste into the docs. */
export function printTable({ heads, rows }: Table): string {
  const lines = [
    heads,
    heads.map(() => "---"),
    ...rows.map(({ cells, isMet }) => (isMet ? cells : cells.with(0, `${cells[0]} **(missed)**`))),
  ];
  const widths = heads.map((_, column) =>
    Math.max(...lines.map((line) => line[column]?.length ?? 0)),
  );
  return lines
    .map(
      (line) => `| ${line.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`,
    )
    .join("\n");
}
