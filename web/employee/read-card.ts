import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader'
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url'
import { type IdCard, readIdCard } from '../../shared/vietnam/id-card.ts'

// Left alone, the library would fetch its code from another site.
prepareZXingModule({ overrides: { locateFile: () => wasmUrl } })

/** Each size blurs a picture differently, and a phone has no memory for the largest photos whole. */
const LONGEST_SIDES = [2_000, 3_200, 1_400, 2_600, 1_000]

function pixelsOf(image: HTMLImageElement, longestSide: number): ImageData {
  const scale = longestSide / Math.max(image.naturalWidth, image.naturalHeight)
  const canvas = document.createElement('canvas')
  canvas.width = Math.ceil(image.naturalWidth * scale)
  canvas.height = Math.ceil(image.naturalHeight * scale)
  const context = canvas.getContext('2d') as CanvasRenderingContext2D
  context.fillStyle = '#fff'
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, 0, 0, canvas.width, canvas.height)
  return context.getImageData(0, 0, canvas.width, canvas.height)
}

/** The picture never leaves the phone. Undefined if it shows no card's code. */
export async function readCard(picture: Blob): Promise<IdCard | undefined> {
  const image = new Image()
  image.src = URL.createObjectURL(picture)
  const isPicture = await image.decode().then(
    () => true,
    () => false,
  )
  URL.revokeObjectURL(image.src)
  for (const side of isPicture ? LONGEST_SIDES : []) {
    const codes = await readBarcodes(pixelsOf(image, side), {
      formats: ['QRCode'],
      tryHarder: true,
    })
    // The code is UTF-8 but does not say so, and a guess garbles it.
    const card = codes.map(({ bytes }) => readIdCard(new TextDecoder().decode(bytes))).find(Boolean)
    if (card) {
      return card
    }
  }
  return undefined
}
