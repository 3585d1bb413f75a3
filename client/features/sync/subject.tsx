const SUBJECT_CHARS = 80

/** The name of an issue or a tracker, as a notice quotes it. */
export function Subject({ text }: { text: string }) {
  return <bdi>“{text.length > SUBJECT_CHARS ? `${text.slice(0, SUBJECT_CHARS)}…` : text}”</bdi>
}
