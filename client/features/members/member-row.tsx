import { Button, Menu, Text } from '@mantine/core'
import { IconCheck, IconChevronDown } from '@tabler/icons-react'
import { Avatar } from '#client/ui/avatar.tsx'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { ROLE_WORDS } from '#client/ui/role-words.ts'
import { Row } from '#client/ui/rows.tsx'
import { type Actor, ROLES, type Role } from '#shared/model/person.ts'
import classes from './members.module.css'

export type CurrentMember = Actor & { role: Role }

type Props = { member: CurrentMember; onRole(role: Role): void; onRemove(): void }

export function MemberRow({ member, onRole, onRemove }: Props) {
  const { replica, role } = useTracker()
  const isOwn = member.id === replica.actor.id
  const roleName = ROLE_WORDS[member.role].name
  const title = (
    <>
      <bdi>{member.name}</bdi> {isOwn && replica.syncs && <span className={classes.aside}>(you)</span>}
    </>
  )
  return (
    <Row icon={<Avatar name={member.name} size={24} />} title={title}>
      {role === 'owner' && replica.syncs ? (
        <Menu position="bottom-end" width={264}>
          <Menu.Target>
            <Button
              variant="subtle"
              color="gray"
              c="var(--cairn-text-soft)"
              size="xs"
              aria-label={`Role of ${member.name}: ${roleName}`}
              rightSection={<IconChevronDown size={13} />}
            >
              {roleName}
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {ROLES.map((choice) => (
              <Menu.Item
                key={choice}
                rightSection={choice === member.role && <IconCheck size={14} />}
                onClick={() => choice !== member.role && onRole(choice)}
              >
                {ROLE_WORDS[choice].name}
                <Text size="xs" c="dimmed">
                  {ROLE_WORDS[choice].can}
                </Text>
              </Menu.Item>
            ))}
            {!isOwn && (
              <>
                <Menu.Divider />
                <Menu.Item c="var(--cairn-danger)" onClick={onRemove}>
                  Remove from tracker
                </Menu.Item>
              </>
            )}
          </Menu.Dropdown>
        </Menu>
      ) : (
        <span className={classes.aside} title={ROLE_WORDS[member.role].can}>
          {roleName}
        </span>
      )}
    </Row>
  )
}
