const first = await
load()
const second = promise.await
