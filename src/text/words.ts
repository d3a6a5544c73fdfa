/** `1234567` as `1,234,567`, whatever the user's locale. */
export function grouped(number: number | bigint): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 step`, `2 steps`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** `a, b and c`. */
export function listed(items: readonly string[], conjunction: "and" | "or" = "and"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** The user's text in backticks, cut short enough to stand in a sentence. */
export function quoted(text: string): string {
  return `\`${text.length > 90 ? `${text.slice(0, 80)}…` : text}\``;
}

/** `a, b, c, d, e and 7 more`. */
export function listedSome(items: readonly string[], most = 5): string {
  const rest = items.length - most;
  return listed(rest > 1 ? [...items.slice(0, most), `${grouped(rest)} more`] : items);
}

/** Each line break, with the spaces around it, as one space. */
export function inOneLine(text: string): string {
  return text.replace(/\s+/g, (spaces) => (spaces.includes("\n") ? " " : spaces));
}
