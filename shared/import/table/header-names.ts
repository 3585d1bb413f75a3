import type { Property } from '../options.ts'
import { wordKeys } from '../values/vocabulary.ts'

const NUMBERED = ['issue', 'bug', 'ticket', 'task', 'defect', 'item', 'case', 'request']
  .flatMap((thing) => ['#', 'no', 'nr', 'num', 'number', 'id'].map((word) => `${thing} ${word}`))
  .join()

/** What trackers and people call each property. Of two columns that could be one property, the earlier name wins. */
const NAMES: Partial<Record<Property, string>> = {
  key: `issue key, work item key, clé de ticket, clé du ticket, clé de demande, vorgangsschlüssel, clave de incidencia,
    chave da item, chave do item, chiave ticket, ключ проблемы, ключ задачи, 課題キー, 问题关键字, 이슈 키, key, iid, number, #,
    issue number, issue #, issue id, bug id, ticket id, ticket #, ticket number, task id, defect id, id, no, nr, n°, ref,
    clé, schlüssel, clave, chave, numéro, nummer, número, номер, 番号, 编号, 번호, ${NUMBERED}`,
  title: `title, summary, subject, short desc, short short desc, résumé, sujet, titre, zusammenfassung, titel, thema,
    betreff, resumen, asunto, título, resumo, assunto, riepilogo, oggetto, titolo, samenvatting, onderwerp, podsumowanie,
    temat, tytuł, тема, заголовок, название, 題名, 件名, 要約, タイトル, 概要, 主题, 标题, 제목, 요약, issue title, bug title, task title,
    task name, issue name, card name, short description, headline, task, issue, bug, ticket, problem, name, item, tâche,
    aufgabe, tarea, tarefa, задача`,
  body: `description, body, beschreibung, descripción, descrição, descrizione, beschrijving, omschrijving, opis, описание,
    説明, 内容, 詳細, 描述, 설명, issue description, bug description, task description, card description, desc, details, content, notes`,
  status: `status, bug status, état, statut, estado, situação, stato, статус, ステータス, 状態, 状态, 상태, issue status, task status,
    stage, list name, section/column`,
  state: `state, status category, catégorie d'état, statuskategorie, categoría de estado, categoria do status,
    categoria di stato, категория статуса, ステータス カテゴリ, 状态类别, 상태 범주`,
  priority:
    'priority, priorité, priorität, prioridad, prioridade, priorità, prioriteit, priorytet, приоритет, 優先度, 优先级, 우선순위, prio',
  labels: `labels, label, tags, tag, keywords, étiquettes, stichwörter, etiquetas, etichette, etykiety, метки, ラベル, タグ, 标签, 레이블`,
  assignees: `assignees, assignee, assigned to, assigned, personne assignée, assigné à, zugewiesene person, zugewiesen an,
    bearbeiter, persona asignada, asignado a, responsável, atribuído para, assegnatario, assegnato a, toegewezen aan,
    przypisany do, исполнитель, назначена, 担当者, 担当, 经办人, 指派给, 담당자, responsable, verantwortlich, responsible, owner, members`,
  milestone: `milestone, target milestone, project milestone, fix version/s, fix versions, fix version, target version, jalon,
    version cible, versions corrigées, meilenstein, zielversion, lösungsversion(en), lösungsversionen, hito, versión prevista,
    versiones corregidas, versões corrigidas, 対象バージョン, 修正バージョン, マイルストーン, 目标版本, 목표버전`,
  due: `due, due date, due on, deadline, target date, date d'échéance, échéance, fälligkeitsdatum, fällig, abgabedatum,
    fecha de vencimiento, fecha límite, fecha fin, data limite, data de entrega, data prevista, scadenza, data di scadenza,
    срок исполнения, срок завершения, срок, 期日, 期限, 到期日, 计划完成日期, 완료기한, 기한`,
  parent: `parent key, clé parent, clé du parent, übergeordneter schlüssel, clave principal, chave pai, parent, parent issue,
    parent task, parent id, tâche parente, übergeordnet, übergeordnetes ticket, übergeordnete aufgabe, principal, tarea padre,
    tarefa pai, pai, родительская задача, 親チケット, 親, 父任务, 父级, 상위 일감, 상위 키, 상위 항목`,
  author: `author, reporter, rapporteur, auteur, autor, informador, relator, richiedente, autore, автор, 報告者, 作成者, 起票者, 报告人,
    作者, 저자, 보고자, reported by, created by, opened by, submitted by, raised by, requester, creator, créateur, ersteller, creador, criador`,
  created: `created, created at, created at (UTC), created on, created date, date created, creation date, creation time, created time,
    opened, open date, date opened, reported, date reported, reported on, submitted, création, créé, date de création, erstellt,
    erstellt am, angelegt, creada, creado, fecha de creación, criado, criado em, creato, aangemaakt, utworzono, создано,
    作成日, 登録日, 起票日, 创建日期, 创建于, 已创建, 등록, 만듦, 생성일, criado(a), date raised, raised, raised on, date logged, logged on,
    date found, date submitted, submitted at, submitted on, opened at, opened on, date added, added on, timestamp`,
  updated: `updated, updated at, updated at (UTC), updated on, updated date, last updated, modified, last modified, changed,
    changed date, last change time, mise à jour, mis à jour, aktualisiert, geändert, actualizada, actualizado, atualizado,
    alterado em, aggiornato, bijgewerkt, обновлено, 更新日, 更新于, 已更新, 변경, 업데이트, 업데이트됨, atualizado(a), date updated, date modified`,
  closed: `closed, closed at, closed at (UTC), closed on, closed date, date closed, resolved, resolved at, resolved date,
    resolution date, completed, completed at, completed on, done, résolu, fermé, erledigt, geschlossen, geschlossen am, resuelta,
    cerrada, resolvido, concluído, risolto, chiuso, решено, дата решения, закрыта, 終了日, 完了日, 解決日, 已解决, 结束日期,
    해결됨, resolvido(a), date fixed, fixed on, date resolved, resolved on, date completed, completed date, completion date`,
  comments: `comment, comments, last notes, commentaire, commentaires, dernières notes, kommentar, kommentare, letzte kommentare,
    comentario, comentarios, comentar, commento, комментарий, コメント, 最新のコメント, 评论, 댓글`,
  blocks: 'blocks, blocking',
  blockedBy: 'blocked by, depends on',
  duplicateOf: 'duplicate of, dupe of',
  related:
    'related to, related, related issues, demandes liées, zugehörige tickets, peticiones relacionadas, 関連するチケット',
}

export const HEADER_KEYS = Object.fromEntries(
  Object.entries(NAMES).map(([property, names]) => [property, wordKeys(names)]),
) as Partial<Record<Property, string[]>>

const MEANINGS = new Map(
  Object.entries(HEADER_KEYS).flatMap(([property, keys]) =>
    keys.map((key) => [key, { property: property as Property, rank: keys.indexOf(key) }]),
  ),
)

export const meaningOf = (headerKey: string) => MEANINGS.get(headerKey)

/** Only a closed issue has one. */
export const RESOLUTION_KEYS = wordKeys(
  'resolution, lösung, resolución, resolução, risoluzione, резолюция, 解決状況, 解决结果, 해결',
)
