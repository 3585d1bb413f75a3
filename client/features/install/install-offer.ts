import { Observable } from '#client/store/observable.ts'

type InstallPrompt = Event & { prompt(): Promise<unknown> }

declare global {
  interface WindowEventMap {
    beforeinstallprompt: InstallPrompt
  }
}

/** The browser's offer to install the app. It comes once, perhaps before anything is drawn, and can be used once. */
class InstallOffer extends Observable<InstallPrompt | null> {
  constructor() {
    super(null)
    addEventListener('beforeinstallprompt', (offer) => {
      offer.preventDefault()
      this.set(offer)
    })
    addEventListener('appinstalled', () => this.set(null))
  }

  async accept() {
    const offer = this.get()
    this.set(null)
    await offer?.prompt()
  }
}

export const installOffer = new InstallOffer()
