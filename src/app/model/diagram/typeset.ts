// Sets the text of a diagram. It is all in one fixed-width font, so it can be measured without a page.

export type Tone = "plain" | "muted" | "strong" | "struck" | "ink" | "arriving";

export interface Run {
  readonly text: string;
  readonly tone: Tone;
}

/** An element as a chip, a record as a card, or one place among many. */
export interface Tile {
  readonly lines: readonly (readonly Run[])[];
  readonly state: "kept" | "arrived" | "left" | "undone" | "current" | "failed";
  /** The same for one element in every place. */
  readonly element?: string;
  readonly exact?: string;
}

export type Row =
  | { readonly runs: readonly Run[]; readonly size: number; readonly exact?: string }
  /** With `columns` they stand in a grid, and otherwise they wrap. */
  | { readonly tiles: readonly Tile[]; readonly columns?: number };

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

/** Positions count from the middle of the top. */
export interface Block extends Size {
  readonly lines: readonly { readonly y: number; readonly row: Row & { readonly size: number } }[];
  readonly tiles: readonly (Rect & { readonly tile: Tile })[];
}

export const FONT_SIZE = { small: 11.5, usual: 13, large: 15, tile: 12 };
export const LINE_HEIGHT = 1.35;
export const TILE_PADDING = { x: 6, y: 2 };
const CHARACTER_WIDTH = 0.6;
const TILE_GAP = 4;
const WRAP_WIDTH = 230;
/** These come from another font, and take about two cells. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

export function widthOf(text: string, size: number): number {
  return (text.length + (text.match(WIDE)?.length ?? 0)) * size * CHARACTER_WIDTH;
}

export function line(text: string, tone: Tone, size = FONT_SIZE.usual, exact?: string): Row {
  return { runs: [{ text, tone }], size, exact: exact === text ? undefined : exact };
}

function widthOfRuns(runs: readonly Run[], size: number): number {
  return widthOf(runs.map(({ text }) => text).join(""), size);
}

export function sizeOfTile({ lines }: Tile): Size {
  return {
    width: Math.max(...lines.map((runs) => widthOfRuns(runs, FONT_SIZE.tile))) + 2 * TILE_PADDING.x,
    height: lines.length * FONT_SIZE.tile * LINE_HEIGHT + 2 * TILE_PADDING.y,
  };
}

export function largest(sizes: readonly Size[]): Size {
  return sizes.reduce(
    (most, { width, height }) => ({
      width: Math.max(most.width, width),
      height: Math.max(most.height, height),
    }),
    { width: 0, height: 0 },
  );
}

export function typeset(rows: readonly Row[]): Block {
  const block = {
    width: 0,
    height: 0,
    lines: Array<Block["lines"][number]>(),
    tiles: Array<Block["tiles"][number]>(),
  };
  for (const row of rows) {
    if ("runs" in row) {
      block.lines.push({ y: block.height + (row.size * LINE_HEIGHT) / 2, row });
      block.width = Math.max(block.width, widthOfRuns(row.runs, row.size));
      block.height += row.size * LINE_HEIGHT;
      continue;
    }
    const cell = row.columns === undefined ? undefined : largest(row.tiles.map(sizeOfTile));
    const sized = row.tiles.map((tile) => ({ tile, ...(cell ?? sizeOfTile(tile)) }));
    const spanOf = (tiles: readonly Size[]): number =>
      tiles.reduce((sum, { width }) => sum + width + TILE_GAP, -TILE_GAP);
    const most = cell ? (row.columns ?? 1) * (cell.width + TILE_GAP) : WRAP_WIDTH;
    const shelves: (typeof sized)[] = [];
    for (const each of sized) {
      const last = shelves.at(-1);
      if (last && spanOf([...last, each]) <= most) last.push(each);
      else shelves.push([each]);
    }
    for (const shelf of shelves) {
      const width = spanOf(cell ? (shelves[0] ?? shelf) : shelf);
      let x = -width / 2;
      for (const each of shelf) {
        block.tiles.push({ ...each, x, y: block.height + TILE_GAP });
        x += each.width + TILE_GAP;
      }
      block.width = Math.max(block.width, width);
      block.height += largest(shelf).height + TILE_GAP;
    }
  }
  return block;
}
