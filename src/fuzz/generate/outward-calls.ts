// The calls that a system writes: to its partner, its twin and its tokens, well meant or not.
import { toFunctionSelector } from "viem";
import { valueOf } from "./expressions.ts";
import { BYTES, ETHER, NAT, type Model } from "./model.ts";
import { precompile } from "./peer.ts";
import type { Site, System } from "./site.ts";

export const INTERFACES = `interface Partner {
  payable transaction keep()
  payable transaction tell(n : nat) returns nat
  payable transaction bounce(n : nat)
  payable transaction callBack()
  payable transaction give(token : address, n : nat)
  transaction idle()
  transaction take(token : address, n : nat)
  transaction swap(token : address, n : nat, other : address, back : nat)
  transaction sell(token : address, n : nat)
}
interface Token {
  payable transaction deposit()
  transaction withdraw(n : nat)
  transaction mint(to : address, n : nat)
  transaction burn(n : nat)
  transaction trade(id : nat)
  transaction merge(id : nat, other : nat)
  transaction transfer(to : address, n : nat) returns nat
  transaction transferFrom(owner : address, to : address, n : nat)
  transaction approve(to : address, n : nat)
  transaction increaseAllowance(to : address, n : nat)
  transaction setApprovalForAll(to : address, isApproved : bool)
}`;

export interface OutwardCall {
  readonly text: string;
  /** What it gives: a plain result, or what it yields. */
  readonly gives?: Model;
}

interface Planned {
  readonly via: "Partner" | "Token" | "Main";
  readonly to: string;
  /** Such as `take(address,uint256)`. */
  readonly signature: string;
  readonly args: readonly string[];
  readonly result?: Model;
  /** What comes back during it. */
  readonly brings?: Model;
}

type Options = [weight: number, plan: Planned][];

function plan(via: Planned["via"], to: string, signature: string, ...args: string[]): Planned {
  return { via, to, signature, args };
}

function partner(signature: string, ...args: string[]): Planned {
  return plan("Partner", "partner", signature, ...args);
}

function onToken({ text }: Model, signature: string, ...args: string[]): Planned {
  return plan("Token", `${text}.address`, signature, ...args);
}

function twin(signature: string, ...args: string[]): Planned {
  return plan("Main", "twin", signature, ...args);
}

/** Mostly a parameter or a small number, so that calls often succeed. */
export function smallNumber(site: Site): string {
  const { random } = site;
  const parameter = site.variables.find(
    ({ type, isField, name }) => type === NAT && !isField && !site.emptied.has(name),
  );
  if (random.chance(0.1)) return `${valueOf({ ...site, onlyReads: true }, NAT, 1)} % 4`;
  return parameter && random.chance(0.6) ? parameter.name : random.pick(["0", "1", "1", "2", "3"]);
}

/** An address that holds tokens, or is paid or called raw. */
export function counterpart({ random }: Site, { hasTwin }: System): string {
  const others = ["partner", "partner", "this.address", hasTwin ? "twin" : "0x1234"];
  return random.chance(0.6) ? "msg.sender" : random.pick(others);
}

/** With `offered`, it is a stage into which that flows. With `wanted`, it yields that. */
export function outwardCall(
  site: Site,
  system: System,
  offered?: Model,
  wanted?: Model,
): OutwardCall | undefined {
  const { random } = site;
  if (!wanted && random.chance(offered && offered !== ETHER ? 0.03 : 0.15))
    return oddCall(site, system, offered);
  const options = !offered
    ? withoutOffer(site, system)
    : offered === ETHER
      ? withEther(site, system)
      : (offered.shape === "amount" ? withCoins : withId)(site, system, offered);
  const chosen = random.attempt(
    options.map(
      ([weight, call]) => [wanted && call.brings !== wanted ? 0 : weight, () => call] as const,
    ),
  );
  if (!chosen) return undefined;
  const { via, to, signature, args, result, brings } = chosen;
  const isRaw = random.chance(0.25);
  const data =
    args.length > 0
      ? `concat(${toFunctionSelector(signature)}, encode(${args.join(", ")}))`
      : toFunctionSelector(signature);
  const text = isRaw
    ? `call(${to}, ${data})`
    : `${via}(${to}).${signature.replace(/\(.*/, "")}(${args.join(", ")})`;
  const stray = random.chance(0.15) ? random.pick([ETHER, ...system.coins]) : undefined;
  const yielded = wanted ?? (random.chance(0.7) ? brings : undefined) ?? stray;
  return yielded
    ? { text: `${text} yields ${yielded.text}`, gives: yielded }
    : { text, gives: isRaw ? BYTES : result };
}

/** A deployment, or a raw call that is no call of a function. */
function oddCall(site: Site, system: System, offered: Model | undefined): OutwardCall {
  const { random } = site;
  if (random.chance(0.3))
    return { text: `new Child(${offered && random.chance(0.5) ? "_" : "1"}) --> consume` };
  const to = random.pick([
    counterpart(site, system),
    counterpart(site, system),
    "this.address",
    precompile(random),
    `${system.coins[0].text}.address`,
  ]);
  const text = `call(${to}, ${random.pick(['""', '""', "0x12345678", "0x01"])})`;
  return random.chance(0.3)
    ? { text: `${text} yields ether`, gives: ETHER }
    : { text, gives: BYTES };
}

function withoutOffer(site: Site, { coins, deed, hasTwin }: System): Options {
  const [coin, n] = [site.random.pick(coins), smallNumber(site)];
  const granting = site.random.pick(["approve", "increaseAllowance"]);
  const ofDeed: Options = deed
    ? [
        [1, onToken(deed, "trade(uint256)", n)],
        [0.3, onToken(deed, "approve(address,uint256)", "partner", n)],
      ]
    : [];
  return [
    [3, { ...partner("bounce(uint256)", n), brings: ETHER }],
    [2, { ...partner("give(address,uint256)", `${coin.text}.address`, n), brings: coin }],
    [1.5, partner("callBack()")],
    [1, { ...onToken(coin, "transfer(address,uint256)", "msg.sender", n), result: NAT }],
    [0.5, onToken(coin, "burn(uint256)", n)],
    [
      1,
      {
        ...onToken(coin, "transferFrom(address,address,uint256)", "msg.sender", "this.address", n),
        brings: coin,
      },
    ],
    [2, onToken(coin, `${granting}(address,uint256)`, "partner", n)],
    [Number(hasTwin), { ...twin("release(uint256)", n), brings: coins[0] }],
    ...ofDeed,
  ];
}

function withEther(site: Site, { coins, hasTwin }: System): Options {
  const [coin, n] = [site.random.pick(coins), smallNumber(site)];
  return [
    [1, partner("keep()")],
    [1, { ...partner("tell(uint256)", "_"), result: NAT }],
    [4, { ...partner("bounce(uint256)", site.random.pick([n, "_", "1"])), brings: ETHER }],
    [1, partner("callBack()")],
    // The interface says that the first is payable, and it is not. Nothing says so of the second.
    [0.3, { ...partner("give(address,uint256)", `${coin.text}.address`, n), brings: coin }],
    [0.2, partner("idle()")],
    [2, { ...onToken(coin, "deposit()"), brings: coin }],
    [2 * Number(hasTwin), twin("fund()")],
  ];
}

function withCoins(site: Site, { coins, hasTwin }: System, coin: Model): Options {
  const { random } = site;
  const [address, other] = [`${coin.text}.address`, random.pick(coins)];
  const taken = random.pick(["_", "_", "_", "_ / 2", "_ / 2", "_ + 1", smallNumber(site)]);
  const back = [`${other.text}.address`, smallNumber(site)];
  return [
    [4, { ...partner("take(address,uint256)", address, taken), brings: coin }],
    [
      2,
      {
        ...partner("swap(address,uint256,address,uint256)", address, taken, ...back),
        brings: other,
      },
    ],
    [1, { ...partner("sell(address,uint256)", address, taken), brings: ETHER }],
    [1, onToken(coin, "burn(uint256)", taken)],
    [1, { ...onToken(coin, "withdraw(uint256)", taken), brings: ETHER }],
    [0.5, { ...onToken(coin, "transfer(address,uint256)", "msg.sender", taken), result: NAT }],
    [0.5, { ...onToken(coin, "approve(address,uint256)", "partner", "1"), brings: coin }],
    [2 * Number(hasTwin), { ...twin("accept(uint256)", taken), brings: coin }],
  ];
}

function withId(site: Site, { hasTwin }: System, deed: Model): Options {
  const other = site.random.pick(["5 - _", "5 - _", smallNumber(site)]);
  const id = site.random.chance(0.6) ? "_" : other;
  return [
    [3, partner("take(address,uint256)", `${deed.text}.address`, id)],
    [2, onToken(deed, "burn(uint256)", id)],
    [3, onToken(deed, "merge(uint256,uint256)", "_", other)],
    [1, onToken(deed, "transferFrom(address,address,uint256)", "this.address", "msg.sender", id)],
    [0.3, onToken(deed, "setApprovalForAll(address,bool)", "partner", "true")],
    [2 * Number(hasTwin), twin("acceptId(uint256)", id)],
  ];
}
