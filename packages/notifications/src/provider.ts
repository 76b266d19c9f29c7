import { ServiceProvider } from '@facade/core'
import { registerTask } from '@facade/core/support'
import { Channels, channelsKey } from './channels.ts'
import { notificationsKey, Notifier } from './notifier.ts'
import { Post } from './post.ts'

/** Makes the `Notification` facade work, on the channels of `config.notifications`. */
export class NotificationServiceProvider extends ServiceProvider {
  #post: Post | undefined

  override register(): void {
    const post = new Post(this.app, this.app.instance(channelsKey, new Channels(this.app)))
    this.#post = post
    this.app.singleton(notificationsKey, () => new Notifier(post))
    registerTask(this.app, post.task)
    // For what other providers send as they stop. It runs just before the channels close.
    this.app.terminating(() => post.drain())
  }

  override async drain(): Promise<void> {
    await this.#post?.drain()
  }
}
