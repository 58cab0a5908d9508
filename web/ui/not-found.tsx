import { t } from './language.ts'
import { common } from './messages.ts'
import { mount, Page, Title } from './page.tsx'

mount(() => (
  <Page brand="esop-vn" width="narrow">
    <Title>{t(common.notFound)}</Title>
    <p>{t(common.notFoundAdvice)}</p>
    <a href="/">{t(common.home)}</a>
  </Page>
))
