import '../ui/prepare-browser.ts'
import { mount } from '../ui/page.tsx'
import { App } from './app.tsx'

mount(App)
