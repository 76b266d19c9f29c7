// The application for `facade-queue work --app src/worker.ts`.

import { createShop } from './app.ts'

export default await createShop(process.env)
