strong:
  phrases: ["'static bound", "'static lifetime", "be 'static", E0310, E0521, "borrowed for 'static", "outlive 'static",
    "t 'static", valid for static lifetime, "is 'static"]
medium:
  phrases: ["'static", static lifetime, borrowed data escapes, may not live long enough, does not outlive, box leak,
    entire program, non static, must outlive, owned data]
  code:
    trait_bounds: '''static'
weak:
  phrases: [does not live long enough, outlive, thread spawn, lifetime, E0597, E0373]
  code:
    parameter: '&''static'
