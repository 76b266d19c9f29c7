'use server'

import { redirect } from 'next/navigation'
import startApp from '@/lib/facade'
import { placeOrder } from '@/lib/shop'

export async function checkOut() {
  await startApp()
  redirect(`/checkout?done=${encodeURIComponent(await placeOrder('action'))}`)
}
