import '../ui/prepare-browser.ts'
import './console.css'
import { mount } from '../ui/page.tsx'
import { App } from './app.tsx'

mount(App)
