import type { VNode } from 'preact'
import type { Rules } from '../../../shared/rules/schema.ts'
import { Button } from '../form.tsx'
import { t } from '../language.ts'
import { saveFile } from '../save.ts'
import { words } from './messages.ts'

export function ExportRules({ rules }: { rules: Rules }): VNode {
  return (
    <Button onClick={() => saveFile(JSON.stringify(rules, null, 2), 'quy-tac.json')}>
      {t(words.export)}
    </Button>
  )
}
