import { parseMarkdown } from './parse-markdown.ts'

addEventListener('message', ({ data }: MessageEvent<string>) => postMessage(parseMarkdown(data)))
postMessage('ready')
