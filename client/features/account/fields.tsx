import { TextInput, type TextInputProps } from '@mantine/core'
import { PASSWORD_CHARS } from '#shared/protocol/accounts.ts'

const Field = (props: TextInputProps) => <TextInput required withAsterisk={false} {...props} />

export const NameField = (props: TextInputProps) => (
  <Field label="Name" name="name" autoComplete="name" dir="auto" {...props} />
)

export const EmailField = (props: TextInputProps) => (
  <Field label="Email" name="email" type="email" autoComplete="username" {...props} />
)

export const PasswordField = (props: TextInputProps) => (
  <Field label="Password" name="password" type="password" autoComplete="current-password" {...props} />
)

export const NewPasswordField = (props: TextInputProps) => (
  <PasswordField
    label="New password"
    name="new-password"
    autoComplete="new-password"
    placeholder={`At least ${PASSWORD_CHARS.min} characters`}
    minLength={PASSWORD_CHARS.min}
    {...props}
  />
)
