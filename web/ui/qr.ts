import { qrModules } from '../../shared/core/qr.ts'

/** A PNG data URL. */
export function qrImage(payload: string, pixelsPerModule = 10): string {
  const { data, size } = qrModules(payload)
  const canvas = document.createElement('canvas')
  canvas.width = canvas.height = size * pixelsPerModule
  const context = canvas.getContext('2d') as CanvasRenderingContext2D
  context.scale(pixelsPerModule, pixelsPerModule)
  context.fillStyle = '#fff'
  context.fillRect(0, 0, size, size)
  context.fillStyle = '#000'
  for (const [y, row] of data.entries()) {
    for (const [x, dark] of row.entries()) {
      if (dark) {
        context.fillRect(x, y, 1, 1)
      }
    }
  }
  return canvas.toDataURL('image/png')
}
