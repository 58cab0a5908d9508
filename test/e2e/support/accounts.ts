import { createClient } from '../../../shared/api/client.ts'
import { sessionApi, staffApi } from '../../../shared/api/staff.ts'

export const PASSWORD = 'một mật khẩu đủ dài'
export const ADMIN = { name: 'Quản Trị Mẫu', email: 'admin@example.com', role: 'admin' }
export const HR = { name: 'Nhân Sự Mẫu', email: 'hr@example.com', role: 'hr' }
export const ACCOUNTANT = { name: 'Kế Toán Mẫu', email: 'ketoan@example.com', role: 'accountant' }
export const VIEWER = { name: 'Người Xem Mẫu', email: 'xem@example.com', role: 'viewer' }

function cookieOf(header, url) {
  const [, name, value] = /^([^=]+)=([^;]*)/.exec(header)
  return { name, value, domain: new URL(url).hostname, path: '/' }
}

/** Makes a staff account. `call` uses the API as that person, and `profile` signs a page in. */
export async function signedInAccount(product, user) {
  let cookies = []
  const call = createClient({
    origin: product.origin,
    async fetch(url, init) {
      init.headers.set('Cookie', cookies.map(({ name, value }) => `${name}=${value}`).join('; '))
      const response = await fetch(url, init)
      const headers = response.headers.getSetCookie()
      if (headers.length > 0) {
        cookies = headers.map((header) => cookieOf(header, url))
      }
      return response
    },
  })
  const { url } = await product.call(staffApi.inviteUser, { body: user })
  const token = url.split('/').at(-1)
  await call(sessionApi.setPassword, { body: { token, password: PASSWORD } })
  await call(sessionApi.signIn, { body: { email: user.email, password: PASSWORD } })
  return { origin: product.origin, call, profile: { storageState: { cookies, origins: [] } } }
}
