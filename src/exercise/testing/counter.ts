import type { Exercise } from "../exercise.ts";

export function counter(body: string): string {
  return `contract Counter {
  count : nat
  transaction add(n : nat) {
    ${body}
  }
  view sum() returns nat := count
}
`;
}

export const RIGHT = counter("only when n <= 10; count := count + n");

export const COUNTER: Exercise = {
  title: "Count",
  text: "A counter.",
  task: "Make `add` add at most 10.",
  hint: "",
  fileName: "counter.flow",
  start: counter("pass"),
  solution: RIGHT,
  check: [
    { deploy: "Counter", as: "c" },
    { call: "c.add", args: ["2"] },
    { call: "c.sum", expect: { returns: "2" }, points: 1 },
  ],
  hiddenCheck: [
    { deploy: "Counter", as: "c" },
    { call: "c.add", args: ["11"], expect: { fails: true }, name: "too much", points: 2.5 },
  ],
  uses: [],
  files: [],
  isSearchOff: false,
  notes: "",
};
