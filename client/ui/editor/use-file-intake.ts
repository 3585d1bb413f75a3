import { type ClipboardEvent, type DragEvent, use, useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { addFile } from '#client/store/files/add-file.ts'
import { fileLink } from '#shared/files/file-links.ts'
import { useTracker } from '../data/workspace-context.ts'
import { messageOf, showError } from '../show-error.ts'
import type { FieldProps } from './growing-field.tsx'
import { AddingFilesContext } from './use-files-in-progress.ts'

const hasFiles = (data: DataTransfer) => data.types.includes('Files')

/** Office programs put a picture of the copied text beside the text itself. */
const isRichText = (data: DataTransfer) =>
  ['text/plain', 'text/html'].every((type) => data.types.includes(type))

/** Stores the files that are pasted, dropped or picked in an editor, and links to each at the caret. */
export function useFileIntake(field: Pick<FieldProps, 'value' | 'onChange'>, showField: () => void) {
  const { replica, tracker } = useTracker()
  const editor = useRef<HTMLDivElement>(null)
  const [problems, setProblems] = useState<string[]>([])
  const [adding, setAdding] = useState<File[]>([])
  const tellForm = use(AddingFilesContext)
  const [isOver, setOver] = useState(false)
  // Storing takes a moment, in which typing goes on.
  const latest = useRef(field)
  useLayoutEffect(() => {
    latest.current = field
  })

  /** False if the editor has closed. The new text is drawn before this returns, so a form that waits saves all of it. */
  function insert(link: string) {
    const textarea = editor.current?.querySelector('textarea')
    if (!textarea) {
      showError('The editor closed before the file was added. Attach it again.')
      return false
    }
    flushSync(showField)
    const { value, selectionEnd: at } = textarea
    const text = `${at === 0 || value[at - 1] === '\n' ? '' : '\n'}${link}\n`
    textarea.focus()
    textarea.setSelectionRange(at, at)
    flushSync(() => {
      // Nothing else edits a textarea and keeps its undo history.
      const isEditable = document.activeElement === textarea && !textarea.readOnly
      if (isEditable && document.execCommand('insertText', false, text)) return
      latest.current.onChange(value.slice(0, at) + text + value.slice(at))
    })
    return true
  }

  /** Resolves with whether every file was added. */
  async function addAll(files: File[]) {
    setProblems([])
    setAdding((earlier) => [...earlier, ...files])
    let added = 0
    for (const file of files) {
      try {
        if (insert(fileLink(await addFile(replica, tracker.id, file)))) added++
      } catch (error) {
        setProblems((earlier) => [...earlier, messageOf(error)])
      }
      setAdding((earlier) => earlier.filter((other) => other !== file))
    }
    return added === files.length
  }

  const take = (files: Iterable<File>) => tellForm(addAll([...files]))

  const editorProps = {
    ref: editor,
    'data-drop': isOver || undefined,
    onPaste(event: ClipboardEvent) {
      if (!hasFiles(event.clipboardData) || isRichText(event.clipboardData)) return
      event.preventDefault()
      take(event.clipboardData.files)
    },
    onDragOver(event: DragEvent) {
      if (!hasFiles(event.dataTransfer)) return
      event.preventDefault()
      setOver(true)
    },
    onDragLeave: () => setOver(false),
    onDrop(event: DragEvent) {
      if (!hasFiles(event.dataTransfer)) return
      event.preventDefault()
      setOver(false)
      take(event.dataTransfer.files)
    },
  }
  if (problems.length > 0 && !field.value && latest.current.value) setProblems([])
  return { editorProps, take, adding, problem: problems.join(' ') }
}
