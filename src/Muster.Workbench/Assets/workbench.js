'use strict';

// The first click of a double click may put another button under the pointer. The second must not press that one.
addEventListener('click', click => {
  if (click.detail > 1 && click.target.closest('[data-once]')) {
    click.preventDefault();
    click.stopImmediatePropagation();
  }
}, true);

// Within a box of text, these keys keep their usual meaning.
addEventListener('keydown', press => {
  const key = press.key?.toLowerCase();
  if (!(press.ctrlKey || press.metaKey) || press.altKey || (key !== 'z' && key !== 'y')) return;
  if (press.target.matches('textarea, input:not([type=range], [type=checkbox], [type=radio])')) return;
  press.preventDefault();
  document.getElementById(key === 'y' || press.shiftKey ? 'redo' : 'undo')?.click();
});
