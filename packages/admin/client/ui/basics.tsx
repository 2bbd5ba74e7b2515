/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import { useEffect, useId, useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../app";
import type { Asked } from "../hooks";
import { Icon, type IconName } from "./icon";

type Children = { children?: ComponentChildren };

interface ButtonProps extends Children {
  kind?: "primary" | "danger" | "quiet";
  icon?: IconName;
  /** What it is called, where its text says less or it has none. */
  label?: string;
  disabled?: boolean;
  /** Without it, the button sends its form. */
  onClick?: () => unknown;
}

export const Button = ({ kind, icon, label, children, disabled, onClick }: ButtonProps) => (
  <button
    type={onClick ? "button" : "submit"}
    class={`button ${kind ?? (children ? "" : "quiet square")}`}
    aria-label={label}
    title={children ? undefined : label}
    disabled={disabled}
    onClick={onClick}
  >
    {icon && <Icon name={icon} />}
    {children}
  </button>
);

export const Badge = ({ kind, children }: Children & { kind?: "yes" | "no" | "maybe" }) => (
  <span class={`badge ${kind ?? ""}`}>{children}</span>
);

export const Notice = ({ kind = "info", children }: Children & { kind?: "info" | "warning" | "error" }) => (
  <div class={`notice ${kind}`} role={kind === "info" ? undefined : "alert"}>
    <Icon name={kind === "info" ? "info" : "warning"} />
    <div>{children}</div>
  </div>
);

interface HeadProps extends Children {
  title: string;
  lead?: ComponentChildren;
  back?: { href: string; name: string };
}

export function Head({ title, lead, back, children }: HeadProps) {
  useEffect(() => {
    document.title = `${title} · ${say("app.title")}`;
  }, [title]);
  return (
    <div class="head">
      <div>
        {back && (
          <a class="back" href={back.href}>
            <Icon name="back" />
            {back.name}
          </a>
        )}
        <h1>{title}</h1>
        {lead && <p class="quiet">{lead}</p>}
      </div>
      <div class="actions">{children}</div>
    </div>
  );
}

export function Card({
  title,
  lead,
  actions,
  children,
}: Children & { title: string; lead?: string; actions?: ComponentChildren }) {
  const id = useId();
  return (
    <section class="card" aria-labelledby={id}>
      <div class="head">
        <div>
          <h2 id={id}>{title}</h2>
          {lead && <p class="quiet">{lead}</p>}
        </div>
        <div class="actions">{actions}</div>
      </div>
      {children}
    </section>
  );
}

/** An answer, once it is there. A failure stands above the last answer, so that work on the page stays. */
export function Loaded<Answer>({
  asked,
  children,
}: {
  asked: Asked<Answer>;
  children: (answer: Answer) => ComponentChildren;
}) {
  const { answer, error, retry } = asked;
  return (
    <>
      {error && (
        <Notice kind="error">
          <p class="sentence">{error}</p>
          <Button onClick={retry}>{say("common.retry")}</Button>
        </Notice>
      )}
      {answer === undefined ? !error && <p class="loading">{say("common.loading")}</p> : children(answer)}
    </>
  );
}

interface DialogProps extends Children {
  title: string;
  footer: ComponentChildren;
  isWide?: boolean;
  onSubmit(): unknown;
  onClose(): void;
}

export function Dialog({ title, footer, isWide, children, onSubmit, onClose }: DialogProps) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing it gives the focus back to what opened it.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} class={isWide ? "wide" : undefined} aria-labelledby={id} onCancel={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit();
        }}
      >
        <h2 id={id}>{title}</h2>
        {/* What scrolls must be within the keyboard's reach. */}
        <div class="body" tabIndex={isWide ? 0 : undefined}>
          {children}
        </div>
        <div class="actions">
          <Button onClick={onClose}>{say("common.cancel")}</Button>
          {footer}
        </div>
      </form>
    </dialog>
  );
}
