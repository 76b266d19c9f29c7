document.querySelector('[name=avatar]').addEventListener('change', ({ target }) => target.form.submit())

const activity = () => document.querySelector('#activity')
let shown

while ('busy' in activity().dataset) {
  await new Promise((resolve) => setTimeout(resolve, 400))
  const response = await fetch('/activity')
  const latest = await response.text()
  if (response.ok && latest !== shown) activity().outerHTML = shown = latest
}
