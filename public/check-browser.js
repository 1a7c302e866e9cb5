// It stands outside the bundle and keeps to ES5, so that a browser that cannot read the app still runs it.
(function () {
  // Each came with the oldest version of one browser that works: Chrome, Firefox and Safari.
  var isRecent =
    window.CSS &&
    CSS.supports('color', 'color-mix(in srgb, red, red)') &&
    CSS.supports('selector(:has(a))') &&
    window.CompressionStream;
  if (isRecent) return;

  var notice = document.createElement('div');
  notice.setAttribute('role', 'alert');
  notice.style.cssText = 'padding: 16px; background: #fdf6e3; color: #17202b; font-size: 16px';
  notice.textContent =
    'This browser is too old for Bestcorner, which may not start or may go wrong. It needs at least ' +
    'Chrome or Edge 111, Firefox 121, or Safari or iOS 16.4. Update the browser, or on an iPhone ' +
    'or iPad update iOS. ';

  // Work that is stored here must stay within reach, so the app is still tried.
  var hide = notice.appendChild(document.createElement('button'));
  hide.textContent = 'Hide this';
  hide.style.cssText = 'border: 1px solid; border-radius: 6px; background: none';
  hide.addEventListener('click', function () {
    document.body.removeChild(notice);
  });
  document.body.insertBefore(notice, document.body.firstChild);
})();
