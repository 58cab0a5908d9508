import { renderSVG } from 'uqr'

/** A photo of an invented ID card, as a hand takes it: tilted, in perspective and out of focus. */
export async function photoOfCard(page, { idNumber, name, address }) {
  const code = renderSVG(`${idNumber}||${name}|01011990|Nam|${address}|15082021`, {
    border: 2,
    whiteColor: '#dfe9df',
    blackColor: '#222',
  })
  await page.setViewportSize({ width: 2_000, height: 1_500 })
  await page.setContent(`<body style="margin: 0; height: 100vh; display: grid; place-items: center; perspective: 3000px; background: #765">
    <div style="width: 1400px; height: 880px; padding: 50px; font: 56px serif; border-radius: 50px;
      background: linear-gradient(120deg, #cdc, #f4f4e4, #bcc); transform: rotate(11deg) rotateY(14deg) rotateX(8deg); filter: blur(1.3px)">
      <div style="float: right; width: 270px">${code}</div>
      <p>THẺ HƯ CẤU<p>${idNumber}<p>${name}
    </div>`)
  return {
    name: 'the.jpg',
    mimeType: 'image/jpeg',
    buffer: await page.screenshot({ type: 'jpeg', quality: 70 }),
  }
}
