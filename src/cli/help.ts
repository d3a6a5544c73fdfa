export const HELP = `Psamathe: smart contracts in which assets move by flows.

Usage
  psamathe [--port N]               Serve the playground at 127.0.0.1
  psamathe check FILE…              Print errors and warnings
  psamathe fmt FILE… [--check]      Settle the indentation and spacing of .flow files, in place
  psamathe compile FILE [-o DIR]    Print the Solidity, or write Solidity, ABI and bytecode
  psamathe run FILE…                Run the script, if there is one, then a scenario
  psamathe run FILE.scilexp         Check a Scilla expression, and print its value
  psamathe map FILE                 Print where its assets can go, as a Mermaid diagram
  psamathe search FILE…             Look for steps that break an invariant, or show a difference
  psamathe export FILE… -o DIR      Write a Foundry project, with the scenario as its test
  psamathe grade EXERCISE.md ANSWER…
                                    Mark answers: files, zips, links, folders, .txt lists of links
  psamathe lsp --stdio              Be the language server of an editor, such as VS Code or Neovim

Files are .flow or .sol. check also takes Scilla: .scilla, .scillib and .scilexp.
check, run, search and export also take a link or a zip from the playground.

Options
  --port N         The port to serve on; 0 takes any free one
  -o, --out PATH   The folder that compile or export writes to, or the scenario that search does
  --scenario S     The scenario to run, export or search from; by default NAME.scenario.json beside NAME.flow
  --engine E       What runs the program: evm (the default) or interpreter
  --libdir DIR     Where check, run and lsp also look for Scilla's libraries; it may be repeated
  --check          Only list the files that fmt would change
  --against FILE   What search puts in the place of the first file, to compare the two
  --seconds N      How long search may take; 10 if it has no other bound
  --calls N        How many calls search may try
  --seed N         Which calls it tries; with --calls, one seed always gives one result
  --csv FILE       Where grade writes the marks, for a spreadsheet
  --json           Print one JSON object, whatever happens
  -h, --help       Print this
  -v, --version    Print the version

Exit status
  0  fine
  1  errors, a failed script, a step that did not do what it expects,
     a finding of search, or a file that fmt --check would change
  2  wrong usage`;
