import { checkOut } from './actions'

export default function Checkout() {
  return <form action={checkOut} />
}
