const SMALL_BYTES = 500_000
const MAX_PIXELS = 3_000_000
const QUALITY = 0.82

/**
 * A picture in base 64, light enough for a poor connection. A JPEG is drawn again however small it is, which
 * drops the place where a photo was taken. Rejects if the browser cannot read the file.
 */
export async function shrinkPicture(file: File): Promise<string> {
  const original = await readAsDataUrl(file)
  const image = Object.assign(new Image(), { src: original })
  await image.decode()
  const isFit = file.size <= SMALL_BYTES && /^image\/(png|gif|webp)$/.test(file.type)
  const url = isFit ? original : drawAsJpeg(image)
  return url.slice(url.indexOf(',') + 1)
}

/** Bounded by area and not by its longer side, so that a screenshot of a long page stays readable. */
function drawAsJpeg(image: HTMLImageElement) {
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / (image.width * image.height)))
  const size = { width: Math.ceil(image.width * scale), height: Math.ceil(image.height * scale) }
  const canvas = Object.assign(document.createElement('canvas'), size)
  const context = canvas.getContext('2d')
  if (!context) throw new Error('The browser cannot draw.')
  // JPEG would turn what is transparent black.
  context.fillStyle = 'white'
  context.fillRect(0, 0, size.width, size.height)
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, 0, 0, size.width, size.height)
  return canvas.toDataURL('image/jpeg', QUALITY)
}

const readAsDataUrl = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result))
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(file)
  })
