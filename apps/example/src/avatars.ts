import { Storage } from '@facade/storage'
import { Refusal } from './refusal.ts'

export const LARGEST_AVATAR = 1024 * 1024

/** The shop has no accounts, and so one customer. */
const DIRECTORY = 'customer'

export async function uploadAvatar(file: File): Promise<void> {
  if (file.size > LARGEST_AVATAR) throw new Refusal('Choose a picture of at most 1 MB.')
  const name = `avatar.${await extensionOf(file)}`
  const avatars = Storage.disk('avatars')
  const path = await avatars.putFileAs(DIRECTORY, file, name)
  await avatars.delete((await avatars.files(DIRECTORY)).filter((other) => other !== path))
}

export async function avatarPath(): Promise<string | undefined> {
  return (await Storage.disk('avatars').files(DIRECTORY))[0]
}

/** By the first bytes, because the name and the type are whatever the browser says. */
async function extensionOf(file: File): Promise<string> {
  const start = Buffer.from(await file.slice(0, 4).arrayBuffer()).toString('hex')
  if (start === '89504e47') return 'png'
  if (start.startsWith('ffd8ff')) return 'jpg'
  throw new Refusal('Choose a PNG or JPEG picture.')
}
