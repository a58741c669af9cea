/** @return {!HTMLInputElement} */
function field(/** string */ id) {
  return /** @type {!HTMLInputElement} */ (document.getElementById(id));
}
const list = document.createElement('ul');
field('task').addEventListener('change', () => {
  const item = document.createElement('li');
  item.textContent = field('task').value.trim();
  list.appendChild(item.textContent);
});
