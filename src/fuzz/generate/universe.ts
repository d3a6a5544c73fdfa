import type { Random } from "../../chain/search/random.ts";
import {
  ADDRESS,
  BYTE,
  ENUM,
  ETHER,
  NAT,
  SCALARS,
  STRING,
  collection,
  containerOf,
  isComparable,
  record,
} from "./model.ts";
import type { Field, Model } from "./model.ts";
import type { NameSupply } from "./names.ts";
import { qualified } from "./style.ts";
import type { Style } from "./style.ts";

/** The types of one program. There are few, so that most places can flow into some other. */
export interface Universe {
  readonly declarations: readonly string[];
  readonly elements: readonly Model[];
  readonly keys: readonly Model[];
}

/** A script has no fields and no ether, so all that it makes must be consumable. A system's ether and tokens are `given`. */
export function inventTypes(
  random: Random,
  names: NameSupply,
  style: Style,
  forScript: boolean,
  given: readonly Model[],
): Universe {
  const declarations: string[] = [];
  const elements = [...given];
  const keys = [
    NAT,
    ADDRESS,
    ADDRESS,
    random.pick([STRING, BYTE, ENUM]),
    ...given.filter(({ isUnique }) => isUnique),
  ];
  const declare = (modifiers: string, base: Model, facts: Partial<Model>): Model => {
    const text = names.plain("T");
    const isConsumable = !facts.isAsset || forScript || random.chance(0.7);
    declarations.push(
      `type ${text} is ${facts.isAsset && isConsumable ? "consumable " : ""}${modifiers}${base.text}`,
    );
    return {
      ...base,
      shape: "slot",
      ...facts,
      text,
      isDeclared: true,
      isConsumable: isConsumable && base.isConsumable,
    };
  };
  const fields = (types: readonly Model[]): Field[] =>
    types.map((type) => qualified({ random, style }, { name: names.any("part"), type }));
  const plainRecord = (): Model =>
    record(fields(random.times(random.chance(0.1) ? 0 : 1, 2, () => random.pick(SCALARS))));
  const deepRecord = (): Model =>
    record(
      fields([
        NAT,
        random.pick([NAT, collection("list", NAT), collection("option", BYTE), plainRecord()]),
      ]),
    );
  const identity = (): Model =>
    random.chance(0.2) ? plainRecord() : random.pick([NAT, NAT, NAT, BYTE, STRING, ADDRESS, ENUM]);
  const part = (): Model => {
    const element = random.any(elements) ?? NAT;
    return random.chance(0.5) ? element : containerOf(random, element, keys, 1);
  };
  const holder = (): Model => record(fields([NAT, ...random.times(1, 2, part)]));

  const count = given.length > 0 ? given.length + random.between(0, 1) : random.between(2, 3);
  while (elements.length < count) {
    const later = elements.length > 0 ? 1 : 0;
    const element = random.attempt<Model>([
      [
        5,
        () =>
          declare("fungible asset ", random.pick([NAT, NAT, BYTE]), {
            shape: "amount",
            isAsset: true,
          }),
      ],
      [
        5,
        () =>
          declare("unique asset ", identity(), {
            isAsset: true,
            isUnique: true,
            isImmutable: true,
          }),
      ],
      [2, () => declare("asset ", identity(), { isAsset: true })],
      [1, () => declare("immutable asset ", identity(), { isAsset: true, isImmutable: true })],
      [
        20 * style.quantities,
        () => (random.chance(0.5) ? deepRecord() : declare("", deepRecord(), {})),
      ],
      [
        10 * (style.quantities + style.effects),
        () => declare("asset ", deepRecord(), { isAsset: true }),
      ],
      [10 * style.effects, () => NAT],
      [forScript ? 0 : style.hasPeer ? 12 : 3, () => !elements.includes(ETHER) && ETHER],
      [
        5 * later * (1 + 3 * style.quantities),
        () => declare("asset ", holder(), { isAsset: true }),
      ],
      [2 * later, holder],
      [later, () => collection("list", random.pick(elements))],
      [3, () => random.pick(SCALARS)],
      [1, plainRecord],
      [1, () => declare("", plainRecord(), {})],
      [1, () => declare("fungible ", random.pick([NAT, BYTE]), { shape: "amount" })],
    ]);
    if (!element) continue;
    elements.push(element);
    if (element.isAsset ? element.isImmutable : element.fields && isComparable(element))
      keys.push(element);
  }
  return { declarations, elements, keys };
}
