// Runs before the first paint, so that a page never flashes in the other scheme. Mantine takes over from here.
{
  let scheme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
  try {
    const chosen = localStorage.getItem('mantine-color-scheme-value')
    if (chosen === 'light' || chosen === 'dark') scheme = chosen
  } catch {
    // Where storage is blocked, nothing can have been chosen.
  }
  document.documentElement.dataset.mantineColorScheme = scheme
}
