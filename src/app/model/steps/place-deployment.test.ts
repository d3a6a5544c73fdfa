import { expect, test } from "vitest";
import type { Step } from "../../../chain/index.ts";
import { placeDeployment } from "./place-deployment.ts";

const NEW = { deploy: "Token", as: "token" };
const place = (fitting: Step[], misfits: Step[], step = NEW) =>
  placeDeployment(step, ["transfer"], [...fitting, ...misfits], (each) =>
    fitting.includes(each) ? { ok: true } : { ok: false, misfit: true },
  );

test("goes last if no call lacks it", () => {
  expect(place([{ wait: 1 }], [{ call: "shop.buy" }])).toEqual({ step: NEW, index: 2 });
});

test("takes the name that stranded calls use, and goes before the first mention", () => {
  const misfits = [{ call: "shop.accept", args: [["coin"]] }, { call: "coin.transfer" }];
  expect(place([{ wait: 1 }], misfits)).toEqual({ step: { ...NEW, as: "coin" }, index: 1 });
});

test("stands in for a deployment that no longer fits, but not for one that does", () => {
  const [old, call, second] = [{ ...NEW }, { call: "token.transfer" }, { ...NEW, as: "token2" }];
  expect(place([], [old, call], second)).toEqual({ step: NEW, index: 1 });
  expect(place([old], [call], second)).toEqual({ step: second, index: 2 });
});

test("stays behind what its arguments name", () => {
  const step = { ...NEW, args: ["vault"] };
  expect(
    place([], [{ call: "token.transfer" }, { deploy: "Vault", as: "vault" }], step).index,
  ).toBe(2);
});

test("stays behind the results that it takes", () => {
  const step = { ...NEW, args: ["bob signs $d"] };
  expect(place([], [{ call: "token.transfer" }, { call: "a.f", keep: "d" }], step).index).toBe(2);
});
