const ANSI_CODES = { bold: "1", dim: "2", red: "31", green: "32", yellow: "33", blue: "36" };

export type Style = keyof typeof ANSI_CODES;
export type Paint = (style: Style, text: string) => string;

/** Styles text for a terminal, or leaves it alone. */
export function painter(colour: boolean): Paint {
  return (style, text) => (colour && text ? `\x1b[${ANSI_CODES[style]}m${text}\x1b[0m` : text);
}
