import { type ComponentChildren, createContext, type InputHTMLAttributes, type VNode } from 'preact'
import { useContext, useEffect, useId, useMemo, useRef } from 'preact/hooks'
import { type Action, type AnyFinding, withLabels } from './action.ts'
import { language, t } from './language.ts'
import { common } from './messages.ts'

const MOST_ERRORS = 30

/** Each field leaves its label here when it is drawn, for the summary to call it by. */
const FormState = createContext({
  findings: [] as readonly AnyFinding[],
  labels: new Map<string, string>(),
})

interface FormProps {
  action: Action
  onSubmit(): Promise<unknown> | unknown
  children: ComponentChildren
}

/** Shows what went wrong in a summary, and in the same words at each field. */
export function Form({ action, onSubmit, children }: FormProps): VNode {
  function submit(event: Event): void {
    event.preventDefault()
    event.stopPropagation()
    action.run(onSubmit)
  }
  const labels = useRef(new Map<string, string>()).current
  const findings = useMemo(
    () => withLabels(action.findings, (name) => labels.get(name)),
    [action.findings, language()],
  )
  return (
    <form class="stack" noValidate onSubmit={submit}>
      <ErrorSummary findings={findings} />
      <FormState.Provider value={{ findings, labels }}>{children}</FormState.Provider>
    </form>
  )
}

export function ErrorSummary({ findings }: { findings: readonly AnyFinding[] }): VNode | null {
  const box = useRef<HTMLDivElement>(null)
  useEffect(() => box.current?.focus(), [findings])
  const errors = findings.filter(({ severity }) => severity === 'error').slice(0, MOST_ERRORS)
  if (errors.length === 0) {
    return null
  }

  function jump(event: Event, field: string): void {
    event.preventDefault()
    const control = box.current?.closest('form')?.elements.namedItem(field)
    if (!(control instanceof HTMLElement)) {
      return
    }
    control.closest('.field')?.scrollIntoView()
    control.focus({ preventScroll: true })
  }
  return (
    <div class="notice error tight" role="alert" tabIndex={-1} ref={box}>
      <strong>{t(common.problem)}</strong>
      <ul>
        {errors.map(({ code, field, personId, message }, index) => (
          <li key={index}>
            {personId && `${personId}: `}
            {field ? (
              <a href={`#${field}`} onClick={(event) => jump(event, field)}>
                {t(message)}
              </a>
            ) : (
              t(message)
            )}{' '}
            {code === 'changed-meanwhile' && (
              <Button look="link" onClick={() => location.reload()}>
                {t(common.reload)}
              </Button>
            )}
          </li>
        ))}
      </ul>
    </div>
  )
}

export interface FieldProps {
  /** Findings about this field carry the same name. */
  name?: string
  label: string
  hint?: string
  optional?: boolean
  error?: string
  /** In a table or a list, where a heading already says it. */
  labelHidden?: boolean
  /** Shown under the control. */
  children?: ComponentChildren
}

export interface ControlAttributes {
  id: string
  name?: string
  'aria-invalid': boolean
  'aria-describedby': string
}

function useError(name: string | undefined, label: string): string | undefined {
  const { findings, labels } = useContext(FormState)
  if (name) {
    labels.set(name, label)
  }
  const finding = findings.find(
    ({ field, severity }) => name && field === name && severity === 'error',
  )
  return finding && t(finding.message)
}

export function Field({
  control,
  ...props
}: FieldProps & { control(attributes: ControlAttributes): VNode }): VNode {
  const { name, label, hint, optional, labelHidden, children } = props
  const id = useId()
  const error = useError(name, label) ?? props.error
  return (
    <div class="field">
      <label for={id} class={labelHidden ? 'unseen' : undefined}>
        {label} {optional && <span class="muted">{t(common.optional)}</span>}
      </label>
      <div id={`${id}-about`} class="small" hidden={!hint && !error}>
        {hint && <p class="muted">{hint}</p>}
        {error && <p class="field-error">{error}</p>}
      </div>
      {control({ id, name, 'aria-invalid': Boolean(error), 'aria-describedby': `${id}-about` })}
      {children}
    </div>
  )
}

interface TextFieldProps extends FieldProps {
  value: string | undefined
  onInput(value: string): void
  onBlur?(): void
  type?: 'text' | 'tel' | 'email' | 'password' | 'search'
  placeholder?: string
  inputMode?: 'numeric' | 'decimal'
  autoComplete?: string
}

export function TextField({
  value,
  onInput,
  onBlur,
  type = 'text',
  inputMode,
  placeholder,
  autoComplete = 'off',
  ...field
}: TextFieldProps): VNode {
  const input = {
    type,
    inputMode,
    placeholder,
    autoComplete,
    onBlur,
    value: value ?? '',
    spellcheck: false,
  } as InputHTMLAttributes
  return (
    <Field
      {...field}
      control={(attributes) => (
        <input {...input} {...attributes} onInput={(event) => onInput(event.currentTarget.value)} />
      )}
    />
  )
}

interface TickProps {
  name?: string
  label: string
  checked: boolean | undefined
  onChange(checked: boolean): void
}

export function Tick({ name, label, checked, onChange }: TickProps): VNode {
  const id = useId()
  const error = useError(name, label)
  return (
    <div class="field">
      {error && (
        <p id={id} class="field-error small">
          {error}
        </p>
      )}
      <div>
        <label class="tick">
          <input
            type="checkbox"
            name={name}
            checked={checked}
            aria-invalid={Boolean(error)}
            aria-describedby={error && id}
            onChange={(event) => onChange(event.currentTarget.checked)}
          />
          <span>{label}</span>
        </label>
      </div>
    </div>
  )
}

interface ButtonProps {
  /** Without it, the button submits its form. */
  onClick?(): unknown
  look?: 'primary' | 'secondary' | 'destructive' | 'link'
  busy?: boolean
  /** For a button whose words alone do not say what it acts on. */
  about?: string
  children: string
}

/** Never disabled: a press that cannot work gets an explanation instead. */
export function Button({
  onClick,
  look = onClick ? 'secondary' : 'primary',
  busy,
  about,
  children,
}: ButtonProps): VNode {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={look === 'link' ? look : `button ${look}`}
      aria-busy={busy}
      aria-label={about && `${children}: ${about}`}
      onClick={onClick}
    >
      {children}
    </button>
  )
}
