import { v5 } from 'uuid'
import { cleanText } from '../text/clean-text.ts'

/** Changing this, or the parts that callers pass, would make every repeated import add its issues again. */
const NAMESPACE = '6f0f6b52-3c1e-4f0b-9a57-c41b7e5d2a90'

/** The same id on every device and in every run, so that importing twice adds nothing twice. */
export const deriveId = (...parts: string[]) => v5(cleanText(parts.join('\n')), NAMESPACE)
