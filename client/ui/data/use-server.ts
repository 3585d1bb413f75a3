import { useQuery, useQueryClient } from '@tanstack/react-query'
import type * as z from 'zod/mini'
import type { ServerError } from '#client/sync/transport.ts'
import { ACCOUNT_ROUTES, signInOptionsSchema } from '#shared/protocol/accounts.ts'
import { useSession } from './session-context.ts'

const RETRY_MS = 3000

type Answer<T> = { value?: T; failure?: ServerError }

export const isOffline = (failure: { kind: string } | null | undefined) =>
  failure?.kind === 'unreachable' || failure?.kind === 'timeout'

/** For the few things that only the server knows. It keeps the last answer, and keeps asking while offline or told to wait. */
export function useServer<T>(path: string, schema: z.ZodMiniType<T>) {
  const { session } = useSession()
  const queries = useQueryClient()
  const { data, refetch } = useQuery({
    queryKey: [path],
    // A failure is data, since React Query forgets an error for the length of each new try.
    queryFn: ({ client, queryKey }): Promise<Answer<T>> =>
      session.call(path, { schema }).then(
        (value) => ({ value }),
        (failure) => ({ ...client.getQueryData<Answer<T>>(queryKey), failure }),
      ),
    refetchInterval: ({ state: { data } }) =>
      isOffline(data?.failure) ? RETRY_MS : (data?.failure?.waitMs ?? 0) || false,
    gcTime: 0,
  })
  // On its own, `refetch` settles for a first answer that is still on its way, and that may predate a write.
  return { ...data, refetch: () => queries.cancelQueries({ queryKey: [path] }).then(() => refetch()) }
}

export const useSignInOptions = () => useServer(ACCOUNT_ROUTES.options, signInOptionsSchema).value
