// Printing: the whole page, or only the part that holds a button with data-print.

function printAlone(part) {
  document.body.classList.add('printing-part');
  part.classList.add('printed');
  print();
}

addEventListener('beforeprint', () => {
  printing = true;
  drawAll();
});
addEventListener('afterprint', () => {
  printing = false;
  document.body.classList.remove('printing-part');
  document.querySelector('.printed')?.classList.remove('printed');
  drawAll();
});
document.addEventListener('click', ({ target }) => {
  const button = target.closest?.('button[data-print]');
  if (button) printAlone(button.closest('article, section'));
});
