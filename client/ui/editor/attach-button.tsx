import { IconPaperclip } from '@tabler/icons-react'
import { useRef } from 'react'

export function AttachButton({ onPick }: { onPick(files: File[]): void }) {
  const input = useRef<HTMLInputElement>(null)
  return (
    <>
      <button
        type="button"
        aria-label="Attach files"
        title="Attach files. You can also paste or drop them."
        onClick={() => input.current?.click()}
      >
        <IconPaperclip size={15} />
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onPick([...(currentTarget.files ?? [])])
          // Or picking the same file again would be no change.
          currentTarget.value = ''
        }}
      />
    </>
  )
}
