const keyOf = (name: string) => `cairn.1.report-draft/${name}`

/** Where storage is blocked or full, a draft lasts as long as the page. */
const unstored = new Map<string, string>()

function readDraft(name: string): string {
  try {
    return unstored.get(name) ?? localStorage.getItem(keyOf(name)) ?? ''
  } catch {
    return ''
  }
}

export function writeDraft(name: string, text: string) {
  unstored.delete(name)
  try {
    if (text) localStorage.setItem(keyOf(name), text)
    else localStorage.removeItem(keyOf(name))
  } catch {
    unstored.set(name, text)
  }
}

/** Puts text back without overwriting what has been typed since. Returns the whole. */
export function addToDraft(name: string, text: string) {
  const whole = `${text}\n\n${readDraft(name)}`.trim()
  writeDraft(name, whole)
  return whole
}

/** Fills a control with its draft, and saves each keystroke. */
export function drafted<Control extends HTMLInputElement | HTMLTextAreaElement>(
  name: string,
  control: Control,
) {
  control.value = readDraft(name)
  control.addEventListener('input', () => writeDraft(name, control.value))
  return control
}
