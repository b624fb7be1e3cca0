// Whether a page that has loaded will stay until a person acts: it asks for a password, or has nothing that could lead on.
() =>
  [...document.querySelectorAll('input[type="password"]')].some((field) => field.getClientRects().length > 0) ||
  !document.querySelector('script, meta[http-equiv="refresh" i], [onload]')
