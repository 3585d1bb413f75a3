import type { Root } from 'hast'
import { memo } from 'react'
import ReactMarkdown, { type Components, defaultUrlTransform } from 'react-markdown'
import { Link } from 'react-router'
import { fileIdAt } from '#shared/files/file-links.ts'
import { AttachedImage } from '../files/attached-image.tsx'
import { FileLink } from '../files/file-link.tsx'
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
    const fileId = fileIdAt(href)
    if (fileId) return <FileLink id={fileId}>{children}</FileLink>
    if (!href) return <span>{children}</span>
    if (href.startsWith('/t/')) return <Link to={href}>{children}</Link>
    const away = !href.startsWith('#') && { target: '_blank', rel: 'noopener noreferrer nofollow ugc' }
    return (
      <a href={href} {...rest} {...away}>
        {children}
      </a>
    )
  },
  img({ src, alt, title }) {
    const fileId = fileIdAt(src)
    if (fileId) return <AttachedImage key={src} id={fileId} alt={alt} />
    return src ? <LinkedImage key={src} src={src} alt={alt} title={title} /> : alt
  },
  input: ({ node }) => (
    <TaskBox offset={Number(node?.properties.dataOffset)} label={String(node?.properties.ariaLabel)} />
  ),
}

const safeAddress = (address: string) => (fileIdAt(address) ? address : defaultUrlTransform(address))

/** The worker has done the parsing, so react-markdown is handed its tree in place of a text. */
export const MarkdownTree = memo(({ tree }: { tree: Root }) => (
  <ReactMarkdown rehypePlugins={[() => () => tree]} components={COMPONENTS} urlTransform={safeAddress} />
))
