import './styles/tools.css'
import type { ComponentChildren, VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { Text } from '../../shared/core/language.ts'
import { numberReadings } from '../../shared/tables/numbers.ts'
import { Button, Field, type FieldProps, TextField } from './form.tsx'
import { figure, language, t } from './language.ts'
import { tools } from './tool-messages.ts'

export type Choice<Value extends string = string> = readonly [value: Value, label: string]

export function choicesFrom<Value extends string>(labels: Record<Value, Text>): Choice<Value>[] {
  return (Object.entries(labels) as [Value, Text][]).map(([value, label]) => [value, t(label)])
}

interface SelectProps<Value extends string> extends FieldProps {
  value: Value | '' | undefined
  choices: readonly Choice<Value>[]
  /** The words for choosing nothing. Without them, something must be chosen. */
  blank?: string
  onChange(value: Value): void
}

export function Select<Value extends string>({
  value = '',
  choices,
  blank,
  onChange,
  ...field
}: SelectProps<Value>): VNode {
  return (
    <Field
      {...field}
      control={(attributes) => (
        <select
          {...attributes}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value as Value)}
        >
          {blank !== undefined && <option value="">{blank}</option>}
          {choices.map(([each, label]) => (
            <option key={each} value={each}>
              {label}
            </option>
          ))}
        </select>
      )}
    />
  )
}

interface NumberFieldProps extends FieldProps {
  value: number | null | undefined
  /**
   * Undefined for a blank, and NaN for what is not a number, so that neither passes for a figure.
   */
  onChange(value: number | undefined): void
}

function readTyped(typed: string): number | undefined {
  if (typed.trim() === '') {
    return undefined
  }
  const readings = numberReadings(typed.trim())
  // `1.234` is read as the page's language writes numbers.
  const reading =
    language() === 'vi' ? (readings[','] ?? readings['.']) : (readings['.'] ?? readings[','])
  return Number(reading)
}

export function NumberField({ value, onChange, ...field }: NumberFieldProps): VNode {
  const [typed, setTyped] = useState<string>()
  const typedIsCurrent = typed !== undefined && Object.is(readTyped(typed), value ?? undefined)
  const emptied = typed?.trim() === '' && !value
  const formatted = typeof value === 'number' && !Number.isNaN(value) ? figure(value) : ''
  const shown = typedIsCurrent || emptied ? typed : formatted
  function type(text: string): void {
    setTyped(text)
    onChange(readTyped(text))
  }
  return (
    <TextField
      {...field}
      inputMode="decimal"
      value={shown}
      onInput={type}
      onBlur={() => Number.isFinite(value) && !emptied && setTyped(undefined)}
      error={Number.isNaN(value) ? t(tools.notANumber) : field.error}
    />
  )
}

export function TextArea({
  value,
  onInput,
  rows = 2,
  ...field
}: FieldProps & { value: string; rows?: number; onInput(value: string): void }): VNode {
  return (
    <Field
      {...field}
      control={(attributes) => (
        <textarea
          {...attributes}
          rows={rows}
          spellcheck={false}
          value={value}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      )}
    />
  )
}

export function FileButton({
  label,
  primary,
  onFile,
}: {
  label: string
  primary?: boolean
  onFile(file: File): void
}): VNode {
  function take(input: HTMLInputElement): void {
    const file = input.files?.[0]
    if (file) {
      onFile(file)
    }
    // So that choosing the same file again, after mending it, counts as a change.
    input.value = ''
  }
  return (
    <label class={primary ? 'button primary' : 'button'}>
      {label}
      <input type="file" class="unseen" onChange={(event) => take(event.currentTarget)} />
    </label>
  )
}

interface LineItemsProps<Item> {
  items: readonly Item[]
  onChange(items: Item[]): void
  addLabel: string
  newItem(): Item
  children(item: Item, update: (changes: Partial<Item>) => void, index: number): ComponentChildren
}

/** Rows of fields that can be added and removed. */
export function LineItems<Item extends object>({
  items,
  onChange,
  addLabel,
  newItem,
  children,
}: LineItemsProps<Item>): VNode {
  return (
    <div class="tight line-items">
      {items.map((item, index) => (
        <div class="row" key={index}>
          {children(item, (changes) => onChange(items.with(index, { ...item, ...changes })), index)}
          <Button
            look="link"
            about={String(index + 1)}
            onClick={() => onChange(items.toSpliced(index, 1))}
          >
            {t(tools.remove)}
          </Button>
        </div>
      ))}
      <div>
        <Button onClick={() => onChange([...items, newItem()])}>{addLabel}</Button>
      </div>
    </div>
  )
}

interface FoldProps {
  title: string
  note?: string
  /** Whether it starts open. */
  open?: boolean
  children: ComponentChildren
}

/** A section that is drawn only once it is opened, since a rule document has hundreds of fields. */
export function Fold({ title, note, open = false, children }: FoldProps): VNode {
  const [isOpen, setOpen] = useState(open)
  return (
    <details class="part" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {title} {note && <span class="muted small">· {note}</span>}
      </summary>
      {isOpen && <div class="stack">{children}</div>}
    </details>
  )
}

export function Tabs({
  label,
  tabs,
}: {
  label: string
  tabs: readonly { href: string; label: string; current: boolean; group?: string }[]
}): VNode {
  return (
    <nav class="tabs" aria-label={label}>
      {[...Map.groupBy(tabs, ({ group }) => group)].map(([group, members]) => (
        <div key={group}>
          {group && <small>{group}</small>}
          {members.map(({ href, label: name, current }) => (
            <a key={name} href={href} aria-current={current ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </div>
      ))}
    </nav>
  )
}

export type Tone = 'plain' | 'good' | 'warning' | 'error'

export function Badge({ tone = 'plain', children }: { tone?: Tone; children: string }): VNode {
  return <span class={`badge ${tone}`}>{children}</span>
}

export function Stats({
  stats,
}: {
  stats: readonly (readonly [label: Text, value: number | string, alarming?: boolean])[]
}): VNode {
  return (
    <dl class="stats">
      {stats.map(([label, value, alarming]) => (
        <div key={label.en}>
          <dt>{t(label)}</dt>
          <dd class={alarming ? 'danger' : undefined}>
            {typeof value === 'number' ? figure(value) : value}
          </dd>
        </div>
      ))}
    </dl>
  )
}
