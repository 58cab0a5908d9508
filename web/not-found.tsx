import { t } from './ui/language.ts'
import { common } from './ui/messages.ts'
import { mount, Page, Title } from './ui/page.tsx'

mount(() => (
  <Page brand="esop-vn" width="narrow">
    <Title>{t(common.notFound)}</Title>
    <p>{t(common.notFoundAdvice)}</p>
    <a href="/">{t(common.home)}</a>
  </Page>
))
