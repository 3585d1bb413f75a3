/** The favicon is the one drawing of the logo. */
export const Logo = ({ size = 20 }: { size?: number }) => (
  <img src="/favicon.svg" alt="" width={size} height={size} />
)
