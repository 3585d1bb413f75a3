import type { Root } from 'hast'
import { memo } from 'react'
import ReactMarkdown, { type Components } from 'react-markdown'
import { IssueReference } from './issue-reference.tsx'
import { LinkedImage } from './linked-image.tsx'
import { Mention } from './mention.tsx'
import { TaskBox } from './tasks.tsx'

/** react-markdown empties an address whose protocol could run script. What is left of the link is its text. */
const COMPONENTS: Components = {
  a({ node, href, children, ...rest }) {
    const issue = node?.properties.dataIssue
    if (issue) return <IssueReference numberOrId={String(issue)} />
    const handle = node?.properties.dataMention
    if (handle) return <Mention handle={String(handle)} />
    if (!href) return <span>{children}</span>
    const away = !href.startsWith('#') && { target: '_blank', rel: 'noopener noreferrer nofollow ugc' }
    return (
      <a href={href} {...rest} {...away}>
        {children}
      </a>
    )
  },
  img: ({ src, alt, title }) => (src ? <LinkedImage key={src} src={src} alt={alt} title={title} /> : alt),
  input: ({ node }) => (
    <TaskBox offset={Number(node?.properties.dataOffset)} label={String(node?.properties.ariaLabel)} />
  ),
}

/** The worker has done the parsing, so react-markdown is handed its tree in place of a text. */
export const MarkdownTree = memo(({ tree }: { tree: Root }) => (
  <ReactMarkdown rehypePlugins={[() => () => tree]} components={COMPONENTS} />
))
