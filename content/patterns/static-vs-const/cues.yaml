names: [static readonly]
words: constant class level difference associated top module define declare
errors:
  - all:
      - ^E0435|expected item, found keyword `let`
    why: Only constants and statics exist outside a function's run
