// Apart from the texts, so that a lesson can link to the manual without loading it.

/** The pages that can be read in the playground, by their names in `docs/`. A search prefers the earlier. */
export const PAGE_TITLES: ReadonlyMap<string, string> = new Map([
  ["language", "Language"],
  ["from-solidity", "From Solidity"],
  ["errors", "Errors"],
  ["playground", "Playground"],
  ["teaching", "Teaching"],
  ["scenarios", "Scenarios"],
  ["search", "Finding bugs"],
  ["solidity", "Running Solidity"],
  ["exercises", "Exercise files"],
  ["scilla", "Scilla"],
  ["command-line", "Command line"],
  ["editors", "Editors"],
  ["foundry", "Foundry"],
  ["json", "JSON output"],
  ["api", "API"],
  ["hosting", "Hosting"],
]);
