import type { Priority } from '../../model/issue.ts'
import type { StatusCategory } from '../../model/tracker.ts'
import { vocabulary, wordKey } from './vocabulary.ts'

/** The statuses that trackers come with, in the languages that they are most used in. */
const namedCategory = vocabulary<StatusCategory>({
  backlog: `backlog, product backlog, triage, icebox, idea, ideas, later, someday, deferred, postponed, unconfirmed, draft`,
  todo: `to do, open, opened, new, reopened, confirmed, ready, planned, not started, unstarted, pending, next, unresolved,
    selected for development, à faire, ouvert, ouverte, nouveau, rouvert, offen, neu, zu erledigen, aufgaben,
    por hacer, tareas por hacer, abierto, abierta, nueva, nuevo, pendiente, a fazer, tarefas pendentes, itens pendentes,
    aberto, aberta, nova, novo, pendente, da fare, da completare, aperto, nuovo, te doen, nieuw, do zrobienia, nowy,
    к выполнению, сделать, новая, открыта, открыт, 新規, 未着手, 未対応, オープン, 新建, 待办, 신규, 해야 할 일`,
  started: `in progress, doing, started, active, assigned, ongoing, wip, in development, review, in review, code review,
    testing, in testing, qa, blocked, on hold, waiting, feedback, en cours, commentaire, in arbeit, in bearbeitung,
    wird ausgeführt, en curso, en progreso, comentarios, em andamento, em progresso, in corso, in uitvoering, w toku,
    в работе, обратная связь, 進行中, 対応中, 処理中, フィードバック, 进行中, 正在进行, 反馈, 진행, 진행 중`,
  done: `done, closed, resolved, fixed, complete, completed, finished, verified, released, shipped, deployed, merged,
    archived, solved, closed complete, terminé, terminée, terminé(e), fini, fait, fermé, fermée, résolu, résolue, clos, clôturé, fertig,
    erledigt, geschlossen, gelöst, abgeschlossen, hecho, listo, finalizado, finalizada, cerrado, cerrada, resuelto,
    resuelta, completado, completada, terminado, concluído, concluída, itens concluídos, feito, fechado, fechada,
    resolvido, resolvida, fatto, completato, chiuso, risolto, gereed, klaar, gesloten, opgelost, gotowe, zamknięty,
    rozwiązany, готово, выполнено, закрыт, закрыта, решена, решено, 完了, 終了, 解決, 解決済み, クローズ, 完成, 已完成, 已关闭,
    已解决, 완료, 해결`,
  cancelled: `cancelled, canceled, rejected, declined, duplicate, invalid, won't do, won't fix, will not fix, not planned,
    not a bug, not a defect, not an issue, not a problem, cannot reproduce, can't reproduce, could not reproduce,
    unable to reproduce, not reproducible, works for me, works as designed, works as intended, as designed, by design,
    out of scope, withdrawn, closed incomplete, closed skipped,
    obsolete, abandoned, dropped, annulé, annulée, rejeté, abgebrochen, abgelehnt, abgewiesen, storniert, cancelado,
    cancelada, rechazado, rechazada, rejeitado, rejeitada, annullato, rifiutato, geannuleerd, afgewezen, odrzucony,
    отменено, отклонена, 却下, 中止, 已拒绝, 已取消, 거절`,
})

const QUALIFIER = /[-–—:,/([]/
const STILL_TO_COME =
  /^\s*(awaiting|waiting|pending|needs?|ready|to be|not (yet|verified|tested|deployed|released))\b/i

/** A status can be qualified, as in “Closed (fixed)”. “Fixed - awaiting QA” says both things, and so neither. */
export function categoryOf(status: string): StatusCategory | undefined {
  const whole = namedCategory(status)
  if (whole || !QUALIFIER.test(status)) return whole
  const [head = '', ...rest] = status.split(QUALIFIER).filter((part) => /\p{L}/u.test(part))
  const category = namedCategory(head)
  if (category !== 'done') return category
  const qualifiers = rest.map(namedCategory)
  if (qualifiers.includes('cancelled')) return 'cancelled'
  const isUnfinished =
    qualifiers.some((other) => other === 'todo' || other === 'started') ||
    rest.some((part) => STILL_TO_COME.test(part))
  return isUnfinished ? undefined : 'done'
}

const namedPriority = vocabulary<Priority>({
  none: 'none, no priority, undefined, unspecified, unprioritized, not set',
  low: `low, lowest, very low, minor, trivial, bas, basse, faible, la plus basse, mineur, mineure, niedrig, gering,
    niedrigste, sehr niedrig, baja, más baja, baixa, mais baixa, bassa, laag, niski, низкий, 低, 低め, 最低, 낮음`,
  medium: `medium, med, normal, moderate, moyen, moyenne, normale, mittel, media, normaal, gemiddeld, normalny, средний,
    нормальный, 中, 通常, 普通, 보통`,
  high: `high, major, important, haut, haute, élevée, majeur, majeure, hoch, alta, hoog, wysoki, высокий, 高, 高め, 높음`,
  urgent: `urgent, highest, very high, critical, blocker, immediate, immédiat, la plus haute, critique, bloquant, dringend,
    sofort, höchste, sehr hoch, kritisch, urgente, inmediata, imediata, más alta, mais alta, crítica, pilny, срочный,
    немедленный, 最高, 急いで, 今すぐ, 緊急, 紧急, 立刻, 긴급, 즉시`,
})

const SCALE: Priority[] = ['urgent', 'high', 'medium', 'low', 'low', 'low']

/** Reads the words of a column. Its scale begins at P0 if it has one, and otherwise at P1. Bare digits count alike. */
export function priorityReader(values: string[]) {
  const onScale = values.every((value) => /^\d$/.test(value)) ? /^\d$/ : /^p\d$/i
  const top = values.some((value) => wordKey(value) === 'p0' || (value === '0' && onScale.test(value)))
    ? 0
    : 1
  return (value: string): Priority | undefined => {
    const [, step, word = value] = /^p?(\d)(.*)$/.exec(wordKey(value)) ?? []
    return namedPriority(word) ?? (onScale.test(value) ? SCALE[Number(step) - top] : undefined)
  }
}

const answerOf = vocabulary({
  yes: 'yes, y, true, x, oui, vrai, ja, wahr, sí, verdadero, sim, tak, да, истина, はい, 是, 예',
  no: 'no, n, false, non, faux, nein, nee, falsch, falso, não, nie, нет, ложь, いいえ, 否, 아니오',
})

export function readBoolean(value: string): boolean | undefined {
  const answer = /^[✓✔✅☑]/.test(value) ? 'yes' : answerOf(value)
  return answer && answer === 'yes'
}

/** What tools and people write where they have nothing to say. */
export const isBlank = (value: string) => /^(-+|[–—]|#?n\/a|nan|null|\{\}|\[\])$/i.test(value)
