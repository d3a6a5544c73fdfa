const CODE = /(?<!`)`[^`\n]+`(?!`)/;
/** Some editors show the backslashes, so the marks of ordinary sentences go without. */
const HARMLESS = /[,;'"?(]|(?<!\d)[.:)](?![^\s.,;])|(?<=[a-z])-(?=[a-z])/;
const PUNCTUATION = new RegExp(`(${CODE.source}|${HARMLESS.source})|[!-/:-@[-\`{-~]`, "g");

/** Markdown that shows `text` as it is, but for code between backticks. */
export function proseMarkdown(text: string): string {
  return text.replaceAll(
    PUNCTUATION,
    (match: string, kept: string | undefined) => kept ?? `\\${match}`,
  );
}

export function codeMarkdown(code: string, language: string): string {
  const longestRun = Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}
