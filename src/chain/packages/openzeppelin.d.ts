/** Made by `scripts/openzeppelin-plugin.ts`. */
declare module "virtual:openzeppelin" {
  const archive: {
    readonly version: string;
    /** Texts by their paths in the package. */
    readonly files: Readonly<Record<string, string>>;
  };
  export default archive;
}
