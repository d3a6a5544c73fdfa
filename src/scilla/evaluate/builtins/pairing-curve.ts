// alt_bn128, as in EIP-196 and EIP-197.
import { bn254 } from "@noble/curves/bn254.js";
import { bytesToNumberBE, numberToBytesBE } from "@noble/curves/utils.js";
import { attempt } from "../../../text/attempt.ts";
import { as, bool, elementsOf, option, pair, sized, type Value } from "../values.ts";
import type { Builtin, Builtins } from "./builtin.ts";
import { bytesIn } from "./crypto.ts";

const { G1, G2, fields } = bn254;
type Point1 = typeof G1.Point.ZERO;
type Point2 = typeof G2.Point.ZERO;

/** In steps, by the time that they take. */
const POINT_COST = 50_000;
const PAIRING_COST = 500_000;

/** The numbers in a pair of byte strings. Throws if one is outside the field. */
function coordinatesOf(value: Value | undefined): bigint[] {
  return as("data", value)
    .args.map(bytesIn)
    .flatMap((bytes) => {
      const words = bytes.length > 32 ? [bytes.subarray(0, 32), bytes.subarray(32)] : [bytes];
      return words.map((word) => fields.Fp.fromBytes(word));
    });
}

function readG1(value: Value | undefined): Point1 {
  const [x = 0n, y = 0n] = coordinatesOf(value);
  const point = G1.Point.fromAffine({ x, y });
  if (!point.is0()) point.assertValidity();
  return point;
}

/** The imaginary part of each coordinate comes first. */
function readG2(value: Value | undefined): Point2 {
  const [x1 = 0n, x0 = 0n, y1 = 0n, y0 = 0n] = coordinatesOf(value);
  const point = G2.Point.fromAffine({ x: { c0: x0, c1: x1 }, y: { c0: y0, c1: y1 } });
  if (!point.is0()) point.assertValidity();
  return point;
}

function givingPoint(compute: (args: readonly Value[]) => Point1): Builtin {
  return (args, meter) => {
    meter.spend(POINT_COST);
    const point = attempt(() => compute(args).toAffine());
    return option(
      point && pair(sized(numberToBytesBE(point.x, 32)), sized(numberToBytesBE(point.y, 32))),
    );
  };
}

function isProductOne(pairs: readonly Value[]): boolean {
  const points = pairs
    .map((each) => as("data", each).args)
    .map(([first, second]) => ({ g1: readG1(first), g2: readG2(second) }))
    .filter(({ g1, g2 }) => !g1.is0() && !g2.is0());
  return points.length === 0 || fields.Fp12.eql(bn254.pairingBatch(points), fields.Fp12.ONE);
}

export const PAIRING_CURVE_BUILTINS: Builtins = {
  alt_bn128_G1_add: givingPoint(([a, b]) => readG1(a).add(readG1(b))),
  alt_bn128_G1_neg: givingPoint(([a]) => readG1(a).negate()),
  alt_bn128_G1_mul: givingPoint(([a, scalar]) =>
    readG1(a).multiplyUnsafe(bytesToNumberBE(bytesIn(scalar)) % fields.Fr.ORDER),
  ),
  alt_bn128_pairing_product([list], meter) {
    const pairs = [...elementsOf(list)];
    meter.spend(PAIRING_COST * pairs.length);
    return option(attempt(() => bool(isProductOne(pairs))));
  },
};
