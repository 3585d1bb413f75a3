import { expect, test } from 'vitest'
import { mapImport } from './map-import.ts'
import { encode, imported, readFiles } from './testing/import-files.ts'

test.each([
  ['windows-1252', 'Don’t close the café'],
  ['windows-1252', 'Le bouton « Créer » reste grisé après l’arrêt, même à côté de la fenêtre déjà ouverte'],
  ['windows-1252', 'Größe der Schaltfläche für Änderungen'],
  ['macintosh', 'Größe der Schaltfläche für Änderungen prüfen'],
  ['windows-1250', 'Błąd: nie można zapisać zgłoszenia, gdy treść jest zbyt długa, proszę sprawdzić'],
  [
    'windows-1251',
    'Кнопка сохранения не работает после обновления страницы, если пользователь вышел из системы',
  ],
  ['windows-1253', 'Το κουμπί της αποθήκευσης δεν λειτουργεί μετά την ανανέωση της σελίδας από τον χρήστη'],
  ['shift_jis', 'ログイン画面で表示が崩れる'],
  ['gb18030', '用户在登录页面输入密码以后不能进入系统，我们需要在下一个版本中解决这个问题'],
  ['big5', '使用者在登入頁面輸入密碼以後不能進入系統，我們需要在下一個版本中解決這個問題'],
  ['euc-kr', '사용자가 로그인 화면에서 비밀번호를 입력하면 오류가 발생하고 다음 화면으로 이동하지 않습니다'],
])('tells %s from “%s”, and says so', async (encoding, title) => {
  const data = await imported(encode(`Title,Status\n"${title}",Todo\n`, encoding))
  expect(data).toMatchObject({ encoding, issues: [{ title }] })
  expect(data.warnings[0]).toContain('is not in Unicode')
})

test.each([
  ['windows-1251', 'Нет данных'],
  ['gb18030', '登录'.repeat(30)],
])('asks where a little text in %s could be another encoding', async (encoding, title) => {
  const file = encode(`Title\n${title}\n`, encoding)
  const [question] = mapImport(await readFiles(file)).questions
  expect(question.message).toContain('line 2')
  expect(question.answers).toContainEqual(
    expect.objectContaining({ value: encoding, example: title.slice(0, 25) }),
  )
  await expect(imported(file)).rejects.toThrow('more than one encoding')
  expect((await imported(file, { encoding })).issues).toMatchObject([{ title }])
})

test.each([
  ['windows-1251', 'Тема\nНет\n'],
  ['windows-1253', 'Summary,Σ Time Spent\nOne,\n'],
])('a known header settles %s', async (encoding, text) => {
  expect(mapImport(await readFiles(encode(text, encoding)))).toMatchObject({ encoding, questions: [] })
})

test('a backslash inside a Shift_JIS character does not break JSON', async () => {
  const { issues } = await imported(encode('[{"number":1,"title":"種別表スイッチ"}]', 'shift_jis'))
  expect(issues).toMatchObject([{ title: '種別表スイッチ' }])
})
