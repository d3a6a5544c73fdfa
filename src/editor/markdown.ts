/** Markdown that shows `text` as it is, but for code between backticks. */
export function proseMarkdown(text: string): string {
  return text.replaceAll(
    /((?<!`)`[^`\n]+`(?!`))|[!-/:-@[-`{-~]/g,
    (match: string, code: string | undefined) => code ?? `\\${match}`,
  );
}

export function codeMarkdown(code: string, language: string): string {
  const longestRun = Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}
