/** @jsxImportSource preact */
import { useRef } from "preact/hooks";
import type { Fault } from "../../src/wire";
import { say } from "../app";

export function YamlView({
  text,
  faults,
  onText,
}: {
  text: string;
  faults: readonly Fault[];
  onText(text: string): void;
}) {
  const area = useRef<HTMLTextAreaElement>(null);
  const lines = text.split("\n");
  function show(line: number): void {
    const start = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
    area.current?.focus();
    area.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  }
  return (
    <div class="field">
      <div class="source">
        <div class="gutter" aria-hidden="true">
          {lines.map((_, i) => (
            <div class={faults.some(({ line }) => line === i + 1) ? "faulty" : undefined}>{i + 1}</div>
          ))}
        </div>
        <textarea
          ref={area}
          aria-label={say("editor.yaml_label")}
          aria-invalid={faults.length > 0}
          aria-describedby="yaml-notes"
          rows={Math.max(lines.length + 1, 10)}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          value={text}
          onInput={(event) => onText(event.currentTarget.value)}
        />
      </div>
      <div id="yaml-notes">
        <div class="faults" aria-live="polite">
          {faults.map(({ line, message }) => (
            <p>
              {line !== undefined && (
                <button type="button" class="link" onClick={() => show(line)}>
                  {say("editor.line", { line })}
                </button>
              )}{" "}
              {message}
            </p>
          ))}
        </div>
        <small>{say("editor.yaml_hint")}</small>
      </div>
    </div>
  );
}
