// A row of buttons that belong to a step, and each lead to another one.
function drawJumps(box) {
  const jumps = JSON.parse(box.content);
  // Buttons are reused, so that the one with the keyboard's focus keeps it.
  while (box.children.length > jumps.length) box.lastChild.remove();
  jumps.forEach(([text, index], position) => {
    const button = box.children[position] ?? box.appendChild(document.createElement("button"));
    button.textContent = text;
    button.onclick = () => {
      box.stepper?.jump(index);
      box.component.setTriggerValue("chosen", index);
    };
  });
}

export default function (component) {
  const box = mount(component, drawJumps);
  box.classList.add("jumps");
  box.setAttribute("role", "group");
  box.setAttribute("aria-label", component.data.label);
}
