import { mount } from '../ui/page.tsx'
import { App } from './app.tsx'

// Another fragment is another person's link.
addEventListener('hashchange', () => location.reload())
mount(App)
