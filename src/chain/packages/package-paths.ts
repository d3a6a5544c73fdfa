// The paths by which Solidity can import files that are not the user's.

export const OPEN_ZEPPELIN = "@openzeppelin/contracts/";
export const CONSOLE = "hardhat/console.sol";
export const CONSOLE_2 = "forge-std/console2.sol";
/** Foundry's path for the same library. */
export const FOUNDRY_CONSOLE = "forge-std/console.sol";

/** Remix takes a version after the package's name. */
const IN_OPEN_ZEPPELIN = /^@openzeppelin\/contracts(?:@[\^~]?v?(?<major>\d+)[^/]*)?\/(?<path>.*)$/;

export function inOpenZeppelin(path: string): { major?: string; path: string } | undefined {
  const found = IN_OPEN_ZEPPELIN.exec(path)?.groups;
  return found && { major: found.major, path: found.path ?? "" };
}

export function isPackageFile(name: string): boolean {
  return name.startsWith(OPEN_ZEPPELIN) || name === CONSOLE || name === CONSOLE_2;
}
