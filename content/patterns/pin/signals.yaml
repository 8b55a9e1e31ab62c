strong:
  phrases: [unpin, pinning, pin_project, phantompinned, cannot be unpinned, pin mut, pin projection, use pin, pin_mut]
medium:
  phrases: [pin, implement future, poll, immovable, moved in memory]
  code:
    parameter: '^(mut )?self ?: ?Pin<'
    scoped_identifier: '^Pin::'
    macro_invocation: '^(\w+::)*pin(_mut)?!'
weak:
  phrases: [future, self referential, address, stream]
