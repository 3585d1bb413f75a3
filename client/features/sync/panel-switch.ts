import { Observable } from '#client/store/observable.ts'

class Switch extends Observable<boolean> {
  readonly open = () => this.set(true)
  readonly close = () => this.set(false)
}

/** Whether the sync panel is open. The status and the banners both open it. */
export const panelSwitch = new Switch(false)
